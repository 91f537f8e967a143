package org.panelbench.importer.pdf;

import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.panelbench.drawing.Box;

/** Runs a page's drawing commands and notes its glyphs and straight lines. It decodes no image or colour profile. */
final class PageScanner extends PDFGraphicsStreamEngine {
    private static final double THICKEST_RULE = 3.5;

    private final Marks marks;
    private final List<List<Point2D>> path = new ArrayList<>();
    private final List<Box> sides = new ArrayList<>();
    private final List<Box> backgrounds = new ArrayList<>();
    private final Map<PDFont, Map<Integer, String>> characters = new HashMap<>();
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
        if (!Greys.apply(operator, operands, getGraphicsState(), getResources())) {
            super.processOperator(operator, operands);
        }
    }

    @Override
    public void showTransparencyGroup(PDTransparencyGroup group) throws IOException {
        // A faint group is a watermark, though its own content is opaque.
        if (getGraphicsState().getNonStrokeAlphaConstant() > 0.6) {
            super.showTransparencyGroup(group);
        }
    }

    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector advance) throws IOException {
        String text = characters
                .computeIfAbsent(font, key -> new HashMap<>())
                .computeIfAbsent(code, key -> Characters.of(font, code));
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
        if (Math.abs(angle - direction) < 0.03
                && size > 1
                && !Greys.isWatermarkOrHidden(getGraphicsState(), size)
                && standsOut(matrix)) {
            Box origin = new Turn(-direction).of(new Box(matrix.getTranslateX(), -matrix.getTranslateY(), 0, 0));
            marks.glyph(direction, new Glyph(text, origin.x(), origin.x() + width, origin.y(), size, afterSpace));
        }
        afterSpace = false;
    }

    /** White text shows only on something painted. */
    private boolean standsOut(Matrix matrix) {
        PDGraphicsState state = getGraphicsState();
        return !Greys.isWhite(state.getNonStrokingColor())
                || state.getTextState().getRenderingMode().isStroke()
                || backgrounds.stream().anyMatch(box -> box.contains(matrix.getTranslateX(), -matrix.getTranslateY()));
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
        if (!Greys.isWhite(getGraphicsState().getStrokingColor())) {
            sides.forEach(marks::rule);
        }
        endPath();
    }

    @Override
    public void fillPath(int windingRule) {
        noteFills();
        endPath();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        noteFills();
        strokePath();
    }

    private void noteFills() {
        PDGraphicsState state = getGraphicsState();
        boolean white = Greys.isWhite(state.getNonStrokingColor());
        for (List<Point2D> shape : path) {
            Box box = bounds(shape);
            // A shape with more corners is a letter or a part of a figure.
            if (!white && shape.size() <= 7) {
                noteIfThin(box);
            }
            if (!white && Math.min(box.width(), box.height()) > THICKEST_RULE) {
                backgrounds.add(box.grown(2));
            }
        }
        boolean opaque = state.getNonStrokeAlphaConstant() == 1
                && state.getSoftMask() == null
                && state.getBlendMode().equals(BlendMode.NORMAL);
        if (white
                && opaque
                && path.size() == 1
                && sides.size() >= 3
                && path.get(0).size() <= 6) {
            List<Path2D> clips = state.getCurrentClippingPaths();
            marks.whiteOut(bounds(path.get(0)), box -> clips.stream()
                    .allMatch(clip -> clip.contains(box.centerX(), -box.centerY())));
        }
    }

    private static Box bounds(List<Point2D> shape) {
        return Boxes.around(shape.stream().map(point -> span(point, point)));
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
        backgrounds.add(box);
        // Distillers draw dotted borders as masks one pixel high.
        if (image.isStencil() || Math.min(image.getWidth(), image.getHeight()) == 1) {
            noteIfThin(box);
        }
    }

    @Override
    public void clip(int windingRule) {
        // Only a white patch is clipped: what a cell's edge cuts off was still meant to be read.
        GeneralPath outline = new GeneralPath(windingRule);
        for (List<Point2D> shape : path) {
            outline.moveTo(shape.get(0).getX(), shape.get(0).getY());
            shape.forEach(point -> outline.lineTo(point.getX(), point.getY()));
        }
        getGraphicsState().intersectClippingPath(outline);
    }

    @Override
    public void shadingFill(COSName name) {
        backgrounds.add(paper(getPage()));
    }
}
