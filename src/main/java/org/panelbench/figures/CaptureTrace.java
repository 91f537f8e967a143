package org.panelbench.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Extremes;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;

/**
 * One channel's samples. Each pixel column is filled from its lowest sample to its highest, so no glitch is lost, and
 * the cost goes with the width rather than with the number of samples.
 *
 * @param y of a value
 */
record CaptureTrace(Channel channel, CaptureRuler ruler, DoubleUnaryOperator y, Ink ink) {
    private static final double THICKNESS = 1.4;
    private static final double PIXELS_FOR_A_LINE = 3;
    private static final double PIXELS_FOR_DOTS = 10;

    void draw(Sketch sketch) {
        int first = channel.times().indexFrom(ruler.zoom().startS());
        int end = channel.times().indexFrom(ruler.zoom().endS());
        double pixelsPerSample = ruler.plot().width() / (end - first + 1);
        if (channel.kind() == Channel.Kind.ANALOG && pixelsPerSample >= PIXELS_FOR_A_LINE) {
            drawLine(sketch, first, end, pixelsPerSample >= PIXELS_FOR_DOTS);
        } else {
            drawColumns(sketch, first);
        }
    }

    private void drawLine(Sketch sketch, int first, int end, boolean dots) {
        Pen pen = Pen.of(ink, THICKNESS);
        List<Point> line = new ArrayList<>();
        for (int i = first - 1; i <= end; i++) {
            boolean side = i < first || i == end;
            double seconds = i < first
                    ? ruler.zoom().startS()
                    : i == end ? ruler.zoom().endS() : channel.times().secondsAt(i);
            double value = side
                    ? valueAt(seconds, Math.max(first, i))
                    : channel.values().get(i);
            if (Double.isNaN(value)) {
                sketch.polyline(line, pen);
                line.clear();
                continue;
            }
            Point point = new Point(ruler.x(seconds), y.applyAsDouble(value));
            if (!side && (dots || line.isEmpty())) {
                sketch.circle(point.x(), point.y(), dots ? 2 : THICKNESS / 2, ink, null);
            }
            line.add(point);
        }
        sketch.polyline(line, pen);
    }

    private void drawColumns(Sketch sketch, int first) {
        List<Point> upper = new ArrayList<>();
        List<Point> lower = new ArrayList<>();
        int columns = (int) ruler.plot().width();
        int from = first;
        double entering = valueAt(ruler.zoom().startS(), from);
        for (int column = 0; column < columns; column++) {
            double x = ruler.plot().x() + column;
            double endS = ruler.secondsAt(x + 1);
            // The last column takes a sample that lies on its far side.
            int to = channel.times().indexFrom(column == columns - 1 ? endS + ruler.pixelS() / 100 : endS);
            double leaving = valueAt(endS, to);
            Extremes.Band band = channel.extremes().of(from, to);
            double low = lesser(leaving, lesser(entering, band.low()));
            double high = -lesser(-leaving, lesser(-entering, -band.high()));
            if (low > high) {
                close(sketch, upper, lower);
            } else {
                extend(upper, x, y.applyAsDouble(high) - THICKNESS / 2);
                extend(lower, x, y.applyAsDouble(low) + THICKNESS / 2);
            }
            from = to;
            entering = leaving;
        }
        close(sketch, upper, lower);
    }

    /**
     * NaN outside the record, and beside a sample that has no value.
     *
     * @param next the first sample at or after that time
     */
    private double valueAt(double seconds, int next) {
        if (next == channel.size()) {
            return Double.NaN;
        }
        double nextS = channel.times().secondsAt(next);
        if (nextS == seconds) {
            return channel.values().get(next);
        }
        if (next == 0) {
            return Double.NaN;
        }
        double before = channel.values().get(next - 1);
        if (channel.kind() == Channel.Kind.LOGIC) {
            return before;
        }
        double beforeS = channel.times().secondsAt(next - 1);
        double share = Math.max(0, (seconds - beforeS) / (nextS - beforeS));
        return before + (channel.values().get(next) - before) * share;
    }

    /** Unlike Math.min, passes over a candidate that is NaN. */
    private static double lesser(double candidate, double known) {
        return candidate < known ? candidate : known;
    }

    /** Level stretches become one step, which keeps a saved figure small. */
    private static void extend(List<Point> side, double x, double exactY) {
        double level = Math.rint(exactY * 4) / 4;
        if (!side.isEmpty() && side.get(side.size() - 1).y() == level) {
            side.remove(side.size() - 1);
        } else {
            side.add(new Point(x, level));
        }
        side.add(new Point(x + 1, level));
    }

    private void close(Sketch sketch, List<Point> upper, List<Point> lower) {
        Collections.reverse(lower);
        upper.addAll(lower);
        sketch.polygon(upper, ink, null);
        upper.clear();
        lower.clear();
    }
}
