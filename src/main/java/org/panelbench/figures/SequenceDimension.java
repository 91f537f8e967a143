package org.panelbench.figures;

import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Numbers;

/** An interval's arrow, with its value above and its limits below. */
record SequenceDimension(Span span, String value, String limits, boolean broken, double fromX, double toX) {
    static final double HEIGHT = 32;

    private static final TextStyle VALUE = TextStyle.of(11.5).strong().centered();
    private static final TextStyle LIMITS = TextStyle.of(11).centered();
    private static final double MAX_TEXT_WIDTH = 210;
    /** Leaves room for arrowheads that point in from outside. */
    private static final double SIDE_GAP = 8;

    static SequenceDimension of(Schedule schedule, Span span, double fromX, double toX) {
        String value = Numbers.text(schedule.ms(span).orElseThrow(), "ms");
        String breach = schedule.breach(span).map(amount -> ": " + amount).orElse("");
        return new SequenceDimension(
                span,
                shortened(span.label()) + ": " + value,
                LIMITS.clipped(span.limitsText("") + breach, MAX_TEXT_WIDTH),
                !breach.isEmpty(),
                fromX,
                toX);
    }

    /** Of "MODEL:LABEL" the model gives way, since the label tells one arrow from the next. */
    private static String shortened(String label) {
        double room = MAX_TEXT_WIDTH / 2;
        int colon = Math.max(0, label.lastIndexOf(':'));
        String own = VALUE.clipped(label.substring(colon), colon == 0 ? room : room / 2);
        return (colon == 0 ? "" : VALUE.clipped(label.substring(0, colon), room - VALUE.width(own))) + own;
    }

    /** The less sure the edges, the more broken the line. */
    static Pen pen(Interval.Basis basis, Ink ink) {
        return Pen.of(ink, 1)
                .dashed(
                        switch (basis) {
                            case STATED -> 0;
                            case INFERRED -> 5;
                            case ASSUMED, UNKNOWN -> 1.5;
                        });
    }

    double left() {
        return Math.min(fromX, toX);
    }

    double right() {
        return Math.max(fromX, toX);
    }

    double textWidth() {
        return Math.max(VALUE.width(value), LIMITS.width(limits)) + 4;
    }

    /** Where the middle of the text may go, the best place first. */
    List<Double> textPlaces() {
        double half = textWidth() / 2;
        double middle = (fromX + toX) / 2;
        return 2 * half <= right() - left()
                ? List.of(middle, left() + half, right() - half)
                : List.of(middle, right() - half, left() + half, left() - half - SIDE_GAP, right() + half + SIDE_GAP);
    }

    /** An end that was cut off at the side of the plot has no arrowhead. */
    void drawArrow(Sketch sketch, double y, Box plot, boolean selected) {
        Pen pen = pen(span.basis(), ink(selected));
        if (left() > plot.x() && right() < plot.right()) {
            sketch.dimension(fromX, y, toX, y, pen);
            return;
        }
        sketch.line(fromX, y, toX, y, pen);
        if (left() > plot.x()) {
            sketch.arrowhead(left(), y, -1, 0, pen.paint());
        } else if (right() < plot.right()) {
            sketch.arrowhead(right(), y, 1, 0, pen.paint());
        }
    }

    void drawText(Sketch sketch, double x, double y, boolean selected) {
        double width = textWidth();
        Box text = new Box(x - width / 2, y - HEIGHT / 2 + 1, width, HEIGHT - 2);
        sketch.rect(new Box(x - VALUE.width(value) / 2 - 1, y - 15, VALUE.width(value) + 2, 12), Ink.PAPER, null);
        sketch.rect(new Box(x - LIMITS.width(limits) / 2 - 1, y + 3, LIMITS.width(limits) + 2, 12), Ink.PAPER, null);
        double start = Math.min(left(), text.x());
        Box whole = new Box(start, text.y(), Math.max(right(), text.right()) - start, text.height());
        if (selected || broken) {
            sketch.rounded(whole, 4, ink(selected).faded(0.1), selected ? Pen.of(ink(true), 1) : null);
        }
        sketch.text(x, y - 9, value, VALUE.in(ink(selected)));
        sketch.text(x, y + 9, limits, broken ? LIMITS.in(Ink.ERROR) : LIMITS.in(Ink.MUTED));
        sketch.hit(whole, SequenceFigure.id(span), span.details());
    }

    private Ink ink(boolean selected) {
        return broken ? Ink.ERROR : selected ? Ink.ACCENT : Ink.TEXT;
    }
}
