package org.panelbench.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Writes drawings as the pages of a vector PDF with searchable text. */
public final class Pdf implements Surface<IOException> {
    /** How far a Bézier curve's control points lie from its ends, to make a quarter circle. */
    private static final float KAPPA = 0.5523f;

    private final PDPageContentStream out;
    private final PdfFonts fonts;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
    private double opacity = 1;

    private Pdf(PDPageContentStream out, PdfFonts fonts) {
        this.out = out;
        this.fonts = fonts;
    }

    public static byte[] of(String title, List<Drawing> pages) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Panelbench");
            PdfFonts fonts = new PdfFonts(document);
            for (Drawing drawing : pages) {
                PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
                document.addPage(page);
                try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                    out.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
                    out.setLineJoinStyle(1);
                    drawing.renderOn(new Pdf(out, fonts));
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void outline(Mark.Outline outline) throws IOException {
        paint(outline.fill(), outline.pen(), () -> {
            List<Point> points = outline.points();
            out.moveTo((float) points.get(0).x(), (float) points.get(0).y());
            for (Point point : points.subList(1, points.size())) {
                out.lineTo((float) point.x(), (float) point.y());
            }
            if (outline.closed()) {
                out.closePath();
            }
        });
    }

    @Override
    public void block(Mark.Block block) throws IOException {
        float left = (float) block.box().x();
        float top = (float) block.box().y();
        float right = (float) block.box().right();
        float bottom = (float) block.box().bottom();
        float r = (float) block.radius();
        float k = r * (1 - KAPPA);
        paint(block.fill(), block.pen(), () -> {
            if (r == 0) {
                out.addRect(left, top, right - left, bottom - top);
                return;
            }
            out.moveTo(right - r, top);
            out.curveTo(right - k, top, right, top + k, right, top + r);
            out.lineTo(right, bottom - r);
            out.curveTo(right, bottom - k, right - k, bottom, right - r, bottom);
            out.lineTo(left + r, bottom);
            out.curveTo(left + k, bottom, left, bottom - k, left, bottom - r);
            out.lineTo(left, top + r);
            out.curveTo(left, top + k, left + k, top, left + r, top);
            out.closePath();
        });
    }

    @Override
    public void words(Mark.Words words) throws IOException {
        TextStyle style = words.style();
        float x = (float) words.x();
        float y = (float) words.y();
        float lead = (float) style.lead(words.text());
        float drop = (float) style.baselineDrop();
        out.setNonStrokingColor(use(style.paint()));
        out.beginText();
        out.setTextMatrix(
                style.upward()
                        ? new Matrix(0, -1, -1, 0, x + drop, y + lead)
                        : new Matrix(1, 0, 0, -1, x - lead, y + drop));
        for (PdfFonts.Run run : fonts.runs(words.text(), style.bold())) {
            out.setFont(run.font(), (float) style.size());
            if (run.shown().equals(run.text())) {
                out.showText(run.text());
            } else {
                // No font has these characters; search and copy still get the real ones.
                COSDictionary actual = new COSDictionary();
                actual.setString(COSName.ACTUAL_TEXT, run.text());
                out.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(actual));
                out.showText(run.shown());
                out.endMarkedContent();
            }
        }
        out.endText();
    }

    @Override
    public void inset(Mark.Inset inset) throws IOException {
        double before = opacity;
        out.saveGraphicsState();
        out.transform(
                new Matrix((float) inset.scale(), 0, 0, (float) inset.scale(), (float) inset.x(), (float) inset.y()));
        inset.drawing().renderOn(this);
        out.restoreGraphicsState();
        opacity = before;
    }

    private void paint(@Nullable Paint fill, @Nullable Pen pen, Tracing path) throws IOException {
        if (fill != null) {
            out.setNonStrokingColor(use(fill));
            path.trace();
            out.fill();
        }
        if (pen != null) {
            out.setStrokingColor(use(pen.paint()));
            out.setLineWidth((float) pen.width());
            out.setLineDashPattern(pen.dash() > 0 ? new float[] {(float) pen.dash()} : new float[0], 0);
            path.trace();
            out.stroke();
        }
    }

    /** Sets the paint's opacity and returns its colour. */
    private PDColor use(Paint paint) throws IOException {
        if (paint.opacity() != opacity) {
            opacity = paint.opacity();
            out.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(alpha.floatValue());
                state.setNonStrokingAlphaConstant(alpha.floatValue());
                return state;
            }));
        }
        int rgb = paint.rgb(Theme.LIGHT);
        return new PDColor(
                new float[] {((rgb >> 16) & 255) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f},
                PDDeviceRGB.INSTANCE);
    }

    private interface Tracing {
        void trace() throws IOException;
    }
}
