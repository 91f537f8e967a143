package org.panelbench.ui.common;

import java.util.HashMap;
import java.util.List;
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
import org.panelbench.drawing.Point;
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
        if (outline.pen() != null && filledAsRule(outline.points(), outline.pen())) {
            return;
        }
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

    /** Plain rectangles are painted many times faster than a polygon with as many steps. */
    @Override
    public void columns(Mark.Columns columns) {
        out.setFill(color(columns.fill(), theme));
        columns.boxes().forEach(box -> out.fillRect(box.x(), box.y(), box.width(), box.height()));
    }

    @Override
    public void block(Mark.Block block) {
        Box box = block.box();
        double arc = 2 * block.radius();
        if (block.fill() != null) {
            out.setFill(color(block.fill(), theme));
            if (arc > 0) {
                out.fillRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
            } else {
                out.fillRect(box.x(), box.y(), box.width(), box.height());
            }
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

    /** A solid line along an axis is a rectangle, which needs no rasterising. */
    private boolean filledAsRule(List<Point> points, Pen pen) {
        if (points.size() != 2 || pen.dash() > 0) {
            return false;
        }
        double x = Math.min(points.get(0).x(), points.get(1).x());
        double y = Math.min(points.get(0).y(), points.get(1).y());
        double width = Math.abs(points.get(0).x() - points.get(1).x());
        double height = Math.abs(points.get(0).y() - points.get(1).y());
        if (width > 0 && height > 0) {
            return false;
        }
        out.setFill(color(pen.paint(), theme));
        if (width > 0) {
            out.fillRect(x, y - pen.width() / 2, width, pen.width());
        } else {
            out.fillRect(x - pen.width() / 2, y, pen.width(), height);
        }
        return true;
    }

    private void use(Pen pen) {
        out.setStroke(color(pen.paint(), theme));
        out.setLineWidth(pen.width());
        out.setLineCap(StrokeLineCap.BUTT);
        out.setLineJoin(StrokeLineJoin.ROUND);
        out.setLineDashes(pen.dash() > 0 ? new double[] {pen.dash()} : new double[0]);
    }
}
