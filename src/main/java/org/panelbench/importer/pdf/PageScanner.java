package org.panelbench.importer.pdf;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDPattern;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.panelbench.drawing.Box;

/** Runs a page's drawing commands and notes its glyphs and straight lines. It decodes no image or colour profile. */
final class PageScanner extends PDFGraphicsStreamEngine {
    private static final double THICKEST_RULE = 3.5;
    private static final double WHITE = 0.97;

    private final Marks marks;
    private final List<List<Point2D>> path = new ArrayList<>();
    private final List<Box> sides = new ArrayList<>();
    private Point2D pen = new Point2D.Float();
    private boolean afterSpace;
    private double lastSize = 10;

    private PageScanner(PDPage page) {
        super(page);
        marks = new Marks(paper(page));
    }

    static Page scan(PDPage page, int number) throws IOException {
        PageScanner scanner = new PageScanner(page);
        scanner.processPage(page);
        return scanner.marks.page(number, page.getRotation() / 90);
    }

    /** Like all that is noted here, in the PDF's coordinates with y negated. */
    static Box paper(PDPage page) {
        PDRectangle crop = page.getCropBox();
        return new Box(crop.getLowerLeftX(), -crop.getUpperRightY(), crop.getWidth(), crop.getHeight());
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        PDGraphicsState state = getGraphicsState();
        switch (operator.getName()) {
            case "g", "rg", "k" -> state.setNonStrokingColor(grey(operands));
            case "G", "RG", "K" -> state.setStrokingColor(grey(operands));
            case "cs" ->
                state.setNonStrokingColorSpace(isPlain(operands) ? PDDeviceGray.INSTANCE : new PDPattern(null));
            case "CS" -> state.setStrokingColorSpace(isPlain(operands) ? PDDeviceGray.INSTANCE : new PDPattern(null));
            case "sc", "scn" ->
                state.setNonStrokingColor(
                        grey(state.getNonStrokingColorSpace() instanceof PDPattern ? List.of() : operands));
            case "SC", "SCN" ->
                state.setStrokingColor(grey(state.getStrokingColorSpace() instanceof PDPattern ? List.of() : operands));
            default -> super.processOperator(operator, operands);
        }
    }

    /** Whether the named colour space is grey, RGB or CMYK. Spot colours, palettes and patterns count as black. */
    private boolean isPlain(List<COSBase> operands) {
        COSDictionary spaces = getResources().getCOSObject().getCOSDictionary(COSName.COLORSPACE);
        COSBase space = operands.isEmpty() ? null : operands.get(0);
        if (spaces != null && space instanceof COSName name && spaces.containsKey(name)) {
            space = spaces.getDictionaryObject(name);
        }
        if (space instanceof COSArray array && array.size() > 0) {
            space = array.getObject(0);
        }
        return space instanceof COSName name && name.getName().matches("Device(Gray|RGB|CMYK)|Cal.*|ICCBased");
    }

    private static PDColor grey(List<COSBase> operands) {
        float[] parts = new float[4];
        for (int i = 0; i < Math.min(4, operands.size()); i++) {
            parts[i] = operands.get(i) instanceof COSNumber number ? number.floatValue() : 0;
        }
        float mean = (parts[0] + parts[1] + parts[2]) / 3;
        float lightness =
                switch (operands.size()) {
                    case 1 -> parts[0];
                    case 3 -> mean;
                    case 4 -> (1 - mean) * (1 - parts[3]);
                    default -> 0;
                };
        return new PDColor(new float[] {lightness}, PDDeviceGray.INSTANCE);
    }

    private static double lightness(PDColor colour) {
        return colour.getComponents()[0];
    }

    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector advance) throws IOException {
        String text = Characters.of(font, code);
        if (text.isBlank()) {
            afterSpace = true;
            return;
        }
        double angle = Math.atan2(-matrix.getShearY(), matrix.getScaleX()) / (Math.PI / 2);
        double width = Math.abs(advance.getX()) * Math.hypot(matrix.getScaleX(), matrix.getShearY());
        double size = Math.hypot(matrix.getShearX(), matrix.getScaleY());
        if (font instanceof PDType3Font && (size < 0.8 * width || size > 5 * width)) {
            // Such a font may have any unit, so its nominal size can mean nothing.
            size = Math.max(width, Math.min(lastSize, 4 * width));
        }
        lastSize = size;
        int direction = (int) Math.round(angle);
        if (Math.abs(angle - direction) < 0.03 && size > 1 && !isWatermarkOrHidden(size)) {
            Box origin = new Turn(-direction).of(new Box(matrix.getTranslateX(), -matrix.getTranslateY(), 0, 0));
            marks.glyph(direction, new Glyph(text, origin.x(), origin.x() + width, origin.y(), size, afterSpace));
        }
        afterSpace = false;
    }

    private boolean isWatermarkOrHidden(double size) {
        PDGraphicsState state = getGraphicsState();
        RenderingMode mode = state.getTextState().getRenderingMode();
        double lightness = lightness(mode.isFill() ? state.getNonStrokingColor() : state.getStrokingColor());
        double alpha = mode.isFill() ? state.getNonStrokeAlphaConstant() : state.getAlphaConstant();
        boolean pale = lightness > 0.6 && size > (lightness < WHITE ? 16 : 30);
        return !(mode.isFill() || mode.isStroke()) || size > 54 || pale || alpha < (size > 16 ? 0.9 : 0.45);
    }

    @Override
    public void appendRectangle(Point2D p0, Point2D p1, Point2D p2, Point2D p3) {
        moveTo((float) p0.getX(), (float) p0.getY());
        for (Point2D corner : List.of(p1, p2, p3, p0)) {
            lineTo((float) corner.getX(), (float) corner.getY());
        }
    }

    @Override
    public void moveTo(float x, float y) {
        path.add(new ArrayList<>());
        reach(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        Box side = span(pen, new Point2D.Float(x, y));
        if (Math.min(side.width(), side.height()) < 1) {
            sides.add(side);
        }
        reach(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        reach(x3, y3);
    }

    private void reach(float x, float y) {
        pen = new Point2D.Float(x, y);
        if (!path.isEmpty()) {
            path.get(path.size() - 1).add(pen);
        }
    }

    private static Box span(Point2D a, Point2D b) {
        return new Box(
                Math.min(a.getX(), b.getX()),
                -Math.max(a.getY(), b.getY()),
                Math.abs(a.getX() - b.getX()),
                Math.abs(a.getY() - b.getY()));
    }

    @Override
    public Point2D getCurrentPoint() {
        return pen;
    }

    @Override
    public void closePath() {
        if (!path.isEmpty()) {
            Point2D start = path.get(path.size() - 1).get(0);
            lineTo((float) start.getX(), (float) start.getY());
        }
    }

    @Override
    public void endPath() {
        path.clear();
        sides.clear();
    }

    @Override
    public void strokePath() {
        if (lightness(getGraphicsState().getStrokingColor()) < WHITE) {
            sides.forEach(marks::rule);
        }
        endPath();
    }

    @Override
    public void fillPath(int windingRule) {
        noteThinFills();
        endPath();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        noteThinFills();
        strokePath();
    }

    private void noteThinFills() {
        if (lightness(getGraphicsState().getNonStrokingColor()) < WHITE) {
            for (List<Point2D> shape : path) {
                // A shape with more corners is a letter or a part of a figure.
                if (shape.size() <= 7) {
                    noteIfThin(Boxes.around(shape.stream().map(point -> span(point, point))));
                }
            }
        }
    }

    private void noteIfThin(Box box) {
        if (Math.min(box.width(), box.height()) <= THICKEST_RULE) {
            marks.rule(box);
        }
    }

    @Override
    public void drawImage(PDImage image) {
        Box box = span(transformedPoint(0, 0), transformedPoint(1, 1));
        marks.picture();
        // Distillers draw dotted borders as masks one pixel high.
        if (image.isStencil() || Math.min(image.getWidth(), image.getHeight()) == 1) {
            noteIfThin(box);
        }
    }

    @Override
    public void clip(int windingRule) {
        // A cell's clipping path hides nothing that its author did not mean to be read.
    }

    @Override
    public void shadingFill(COSName name) {
        // Shading makes no rule.
    }
}
