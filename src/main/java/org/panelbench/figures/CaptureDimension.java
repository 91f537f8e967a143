package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.MeasuredText;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Range;

/** A measured interval under the lanes: an arrow, the window in which it may end, and its value and verdict. */
final class CaptureDimension {
    static final double HEIGHT = 19;

    private static final TextStyle VALUE = TextStyle.of(11).strong();
    private static final TextStyle REST = TextStyle.of(11);
    private static final double GAP = 9;

    /** How far a window without an end is drawn past the arrow or its own start. */
    private static final double OPEN_END = 24;

    private final Measured measured;
    private final Measured.Reading reading;
    private final CaptureRuler ruler;
    private final String value;
    private final String rest;
    private final double fromX;
    private final double toX;
    private final double opensX;
    private final double closesX;
    private final double textWidth;
    private final double textX;
    private int row;

    private CaptureDimension(Measured measured, Measured.Reading reading, CaptureRuler ruler) {
        this.measured = measured;
        this.reading = reading;
        this.ruler = ruler;
        Range ms = measured.limits();
        value = VALUE.clipped(measured.label(), 70) + ": "
                + MeasuredText.of(measured).value();
        rest = (ms.hasLimit() ? " (" + ms.limits("") + ")" : "")
                + (measured.verdict() == Verdict.WITHIN
                        ? " OK"
                        : " " + measured.verdict().title());
        textWidth = VALUE.width(value) + REST.width(rest);
        // A negative interval runs backwards from its first edge.
        double originS = reading.value() < 0 ? latestS() : earliestS();
        fromX = ruler.x(originS);
        toX = ruler.x(reading.value() < 0 ? earliestS() : latestS());
        double minX = ruler.x(originS + ms.low() / 1000);
        double maxX = ruler.x(originS + ms.high() / 1000);
        opensX = !ms.hasLimit() ? toX : ms.min() == null ? Math.min(fromX, maxX) : minX;
        closesX = !ms.hasLimit() ? toX : ms.max() == null ? Math.max(toX, minX) + OPEN_END : maxX;
        textX = textPlace();
    }

    /** Those in view, each in the highest row where it touches no other. */
    static List<CaptureDimension> arrange(List<Measured> intervals, CaptureRuler ruler) {
        List<CaptureDimension> placed = new ArrayList<>();
        for (Measured measured : intervals) {
            if (measured.reading() == null || isAbsentDip(measured.reading())) {
                continue;
            }
            CaptureDimension next = new CaptureDimension(measured, measured.reading(), ruler);
            if (next.latestS() >= ruler.zoom().startS()
                    && next.earliestS() <= ruler.zoom().endS()) {
                while (placed.stream().anyMatch(next::touches)) {
                    next.row++;
                }
                placed.add(next);
            }
        }
        return placed;
    }

    /** "No dip" is 0 ms over the whole time that the rail is up, which an arrow would misstate. */
    private static boolean isAbsentDip(Measured.Reading reading) {
        return reading.value() == 0
                && 1000 * (reading.when().endS() - reading.when().startS()) > 2 * reading.uncertainty();
    }

    static int rows(List<CaptureDimension> dimensions) {
        return dimensions.stream().mapToInt(each -> each.row + 1).max().orElse(0);
    }

    /** From each edge's lane down to the arrow. */
    void drawGuides(Sketch sketch, List<CaptureLane> lanes, String selected) {
        Pen pen = measured.label().equals(selected) ? Pen.of(Ink.ACCENT, 1) : Pen.of(Ink.LINE.faded(0.7), 1);
        for (CaptureLane lane : lanes) {
            String name = lane.channel().name();
            if (name.equals(reading.fromChannel()) && ruler.shows(fromX)) {
                sketch.line(fromX, lane.box().y() + 2, fromX, y() + 5, pen);
            }
            if (name.equals(reading.toChannel()) && ruler.shows(toX)) {
                sketch.line(toX, lane.box().y() + 2, toX, y() + 5, pen);
            }
        }
    }

    void draw(Sketch sketch, String selected) {
        double y = y();
        Ink ink = CaptureFigure.ink(measured.verdict());
        Box text = new Box(textX - 3, y - 7, textWidth + 6, 14);
        drawWindow(sketch, y);
        if (toX < opensX) {
            // What is missing.
            sketch.line(
                    ruler.clamped(toX),
                    y,
                    ruler.clamped(opensX),
                    y,
                    Pen.of(ink, 1).dashed(2));
        }
        drawArrow(sketch, y, Pen.of(ink, 1.2));
        sketch.rounded(text, 3, Ink.PAPER, null);
        Box whole = new Box(left() - 3, y - HEIGHT / 2 + 0.5, right() - left() + 6, HEIGHT - 1);
        if (measured.label().equals(selected)) {
            sketch.rounded(whole, 4, null, Pen.of(Ink.ACCENT, 1));
        }
        sketch.text(textX, y, value, VALUE.in(ink));
        sketch.text(textX + VALUE.width(value), y, rest, REST.in(ink == Ink.TEXT ? Ink.MUTED : ink));
        sketch.hit(
                whole,
                CaptureFigure.id(measured),
                (value + rest + "\n" + measured.meaning() + "\n" + measured.remark()).strip());
    }

    private void drawWindow(Sketch sketch, double y) {
        double start = ruler.clamped(opensX);
        double end = ruler.clamped(closesX);
        if (end > start) {
            sketch.rect(new Box(start, y - 7, end - start, 14), Ink.OK.faded(0.2), null);
        }
        if (measured.limits().min() != null && ruler.shows(opensX)) {
            sketch.line(opensX, y - 7, opensX, y + 7, Pen.of(Ink.OK, 1));
        }
        if (measured.limits().max() != null && ruler.shows(closesX)) {
            sketch.line(closesX, y - 7, closesX, y + 7, Pen.of(Ink.OK, 1));
        }
    }

    /** An end that lies out of view has no arrowhead. */
    private void drawArrow(Sketch sketch, double y, Pen pen) {
        if (ruler.shows(fromX) && ruler.shows(toX)) {
            sketch.dimension(fromX, y, toX, y, pen);
            return;
        }
        sketch.line(ruler.clamped(fromX), y, ruler.clamped(toX), y, pen);
        if (ruler.shows(fromX)) {
            sketch.arrowhead(fromX, y, fromX - toX, 0, pen.paint());
        } else if (ruler.shows(toX)) {
            sketch.arrowhead(toX, y, toX - fromX, 0, pen.paint());
        }
    }

    /** On the arrow where it fits, else after it and its window, else before. */
    private double textPlace() {
        double start = ruler.clamped(Math.min(fromX, toX));
        double end = ruler.clamped(Math.max(fromX, toX));
        if (end - start >= textWidth + 3 * GAP) {
            return (start + end - textWidth) / 2;
        }
        double after = (closesX > end + textWidth ? end : Math.max(end, closesX)) + GAP;
        return after + textWidth <= ruler.plot().right() ? after : Math.max(4, start - GAP - textWidth);
    }

    private boolean touches(CaptureDimension other) {
        return row == other.row && left() < other.right() + GAP && other.left() < right() + GAP;
    }

    private double left() {
        return Math.min(textX, ruler.clamped(Math.min(opensX, Math.min(fromX, toX))));
    }

    private double right() {
        return Math.max(textX + textWidth, ruler.clamped(Math.max(closesX, Math.max(fromX, toX))));
    }

    private double y() {
        return ruler.plot().bottom() + 3 + (row + 0.5) * HEIGHT;
    }

    private double earliestS() {
        return Math.min(reading.when().startS(), reading.when().endS());
    }

    private double latestS() {
        return Math.max(reading.when().startS(), reading.when().endS());
    }
}
