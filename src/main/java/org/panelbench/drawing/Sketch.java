package org.panelbench.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds a drawing, from back to front. */
public final class Sketch {
    private static final double ARROW_LENGTH = 6;
    private static final double ARROW_HALF_WIDTH = 2.4;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

    private final List<Mark> marks = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        polyline(List.of(new Point(x1, y1), new Point(x2, y2)), pen);
    }

    public void polyline(List<Point> points, Pen pen) {
        if (points.size() > 1) {
            marks.add(new Mark.Outline(List.copyOf(points), false, null, pen));
        }
    }

    public void polygon(List<Point> points, @Nullable Paint fill, @Nullable Pen pen) {
        if (points.size() > 1) {
            marks.add(new Mark.Outline(List.copyOf(points), true, fill, pen));
        }
    }

    public void columns(List<Box> boxes, Paint fill) {
        if (!boxes.isEmpty()) {
            marks.add(new Mark.Columns(List.copyOf(boxes), fill));
        }
    }

    public void rect(Box box, @Nullable Paint fill, @Nullable Pen pen) {
        rounded(box, 0, fill, pen);
    }

    public void rounded(Box box, double radius, @Nullable Paint fill, @Nullable Pen pen) {
        if (box.width() >= 0 && box.height() >= 0) {
            marks.add(new Mark.Block(box, Math.min(radius, Math.min(box.width(), box.height()) / 2), fill, pen));
        }
    }

    public void circle(double x, double y, double radius, @Nullable Paint fill, @Nullable Pen pen) {
        rounded(new Box(x - radius, y - radius, 2 * radius, 2 * radius), radius, fill, pen);
    }

    /** One line, whose middle is at y. */
    public void text(double x, double y, String text, TextStyle style) {
        if (!text.isBlank()) {
            marks.add(new Mark.Words(x, y, CONTROLS.matcher(text).replaceAll(" "), style));
        }
    }

    /** Wrapped text from the top down; returns the y below it. */
    public double paragraph(double x, double top, double width, String text, TextStyle style) {
        double y = top;
        for (String line : style.wrapped(text, width)) {
            text(x, y + style.lineHeight() / 2, line, style);
            y += style.lineHeight();
        }
        return y;
    }

    /** An arrowhead with its tip at the point, pointing along (dx, dy). */
    public void arrowhead(double x, double y, double dx, double dy, Paint paint) {
        double angle = Math.atan2(dy, dx);
        double baseX = x - ARROW_LENGTH * Math.cos(angle);
        double baseY = y - ARROW_LENGTH * Math.sin(angle);
        double sideX = ARROW_HALF_WIDTH * Math.sin(angle);
        double sideY = -ARROW_HALF_WIDTH * Math.cos(angle);
        polygon(
                List.of(
                        new Point(x, y),
                        new Point(baseX + sideX, baseY + sideY),
                        new Point(baseX - sideX, baseY - sideY)),
                paint,
                null);
    }

    /** A dimension line. Where it is too short for its arrowheads they point in from outside, as on a drawing. */
    public void dimension(double x1, double y1, double x2, double y2, Pen pen) {
        line(x1, y1, x2, y2, pen);
        double side = Math.hypot(x2 - x1, y2 - y1) < 2.5 * ARROW_LENGTH ? -1 : 1;
        double dx = x1 == x2 && y1 == y2 ? side : side * (x2 - x1);
        arrowhead(x1, y1, -dx, side * (y1 - y2), pen.paint());
        arrowhead(x2, y2, dx, side * (y2 - y1), pen.paint());
    }

    public void hit(Box box, String id, String tip) {
        hits.add(new Hit(box, id, tip));
    }

    public void place(Drawing drawing, double x, double y, double scale) {
        marks.add(new Mark.Inset(drawing, x, y, scale));
        drawing.hits().forEach(hit -> hit(hit.box().placed(x, y, scale), hit.id(), hit.tip()));
    }

    public Drawing finish(double width, double height) {
        return new Drawing(width, height, List.copyOf(marks), List.copyOf(hits));
    }
}
