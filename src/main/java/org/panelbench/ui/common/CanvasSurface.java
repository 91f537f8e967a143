package org.panelbench.ui.common;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Mark;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Surface;
import org.panelbench.drawing.TextStyle;
import org.panelbench.drawing.Theme;
import org.panelbench.drawing.Typeface;

/** Renders drawings on the screen. */
public record CanvasSurface(GraphicsContext out, Theme theme) implements Surface<RuntimeException> {
    private static final Map<Double, Font> REGULAR = new HashMap<>();
    private static final Map<Double, Font> BOLD = new HashMap<>();

    public static Color color(Paint paint, Theme theme) {
        int rgb = paint.rgb(theme);
        return Color.rgb((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, paint.opacity());
    }

    public static Font font(TextStyle style) {
        return (style.bold() ? BOLD : REGULAR)
                .computeIfAbsent(
                        style.size(),
                        size -> Font.font(Typeface.FAMILY, style.bold() ? FontWeight.BOLD : FontWeight.NORMAL, size));
    }

    @Override
    public void outline(Mark.Outline outline) {
        int count = outline.points().size();
        double[] xs = new double[count];
        double[] ys = new double[count];
        for (int i = 0; i < count; i++) {
            xs[i] = outline.points().get(i).x();
            ys[i] = outline.points().get(i).y();
        }
        if (outline.fill() != null) {
            out.setFill(color(outline.fill(), theme));
            out.fillPolygon(xs, ys, count);
        }
        if (outline.pen() != null) {
            use(outline.pen());
            if (outline.closed()) {
                out.strokePolygon(xs, ys, count);
            } else {
                out.strokePolyline(xs, ys, count);
            }
        }
    }

    @Override
    public void block(Mark.Block block) {
        Box box = block.box();
        double arc = 2 * block.radius();
        if (block.fill() != null) {
            out.setFill(color(block.fill(), theme));
            out.fillRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
        }
        if (block.pen() != null) {
            use(block.pen());
            out.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
        }
    }

    @Override
    public void words(Mark.Words words) {
        TextStyle style = words.style();
        out.setFont(font(style));
        out.setFill(color(style.paint(), theme));
        double lead = style.lead(words.text());
        if (style.upward()) {
            out.save();
            out.translate(words.x(), words.y());
            out.rotate(-90);
            out.fillText(words.text(), -lead, style.baselineDrop());
            out.restore();
        } else {
            // Glyphs are sharp only on a whole baseline.
            out.fillText(words.text(), words.x() - lead, Math.rint(words.y() + style.baselineDrop()));
        }
    }

    @Override
    public void inset(Mark.Inset inset) {
        out.save();
        out.translate(inset.x(), inset.y());
        out.scale(inset.scale(), inset.scale());
        inset.drawing().renderOn(this);
        out.restore();
    }

    private void use(Pen pen) {
        out.setStroke(color(pen.paint(), theme));
        out.setLineWidth(pen.width());
        out.setLineCap(StrokeLineCap.BUTT);
        out.setLineJoin(StrokeLineJoin.ROUND);
        out.setLineDashes(pen.dash() > 0 ? new double[] {pen.dash()} : new double[0]);
    }
}
