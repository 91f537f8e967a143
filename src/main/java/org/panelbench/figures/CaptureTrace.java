package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Extremes;
import org.panelbench.capture.Times;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Sketch;

/**
 * One channel's samples. Each pixel column is filled from its lowest sample to its highest, so no glitch is lost, and
 * the cost goes with the width rather than with the number of samples.
 *
 * @param y of a value
 */
record CaptureTrace(Channel channel, CaptureRuler ruler, DoubleUnaryOperator y, Ink ink) {
    private static final double THICKNESS = 1.5;
    private static final double PIXELS_FOR_DOTS = 10;

    void draw(Sketch sketch) {
        int first = channel.times().indexFrom(ruler.zoom().startS());
        int end = channel.times().indexFrom(ruler.zoom().endS());
        drawColumns(sketch, first);
        if (channel.kind() == Channel.Kind.ANALOG
                && (end - first) * PIXELS_FOR_DOTS <= ruler.plot().width()) {
            for (int i = first; i < end; i++) {
                if (!Float.isNaN(channel.values().get(i))) {
                    Box dot = new Box(
                            ruler.x(channel.times().secondsAt(i)),
                            y.applyAsDouble(channel.values().get(i)),
                            0,
                            0);
                    sketch.rect(dot.grown(2), ink, null);
                }
            }
        }
    }

    private void drawColumns(Sketch sketch, int first) {
        List<Box> boxes = new ArrayList<>();
        int columns = (int) ruler.plot().width();
        int from = first;
        int count = 0;
        int drawn = first;
        double entering = valueAt(ruler.zoom().startS(), from);
        for (int column = 0; column < columns; column++) {
            double x = ruler.plot().x() + column;
            double endS = ruler.secondsAt(x + 1);
            boolean last = column == columns - 1;
            int to = from + count;
            int cut = to - to % Extremes.FAN;
            double leaving;
            if (!last && endsDenseColumn(cut, count, endS)) {
                // The last block's middle joins the columns as well as a sample would, and is in the cache.
                Extremes.Band block = channel.extremes().of(cut - Extremes.FAN, cut);
                leaving = ((double) block.low() + block.high()) / 2;
            } else {
                // The last column takes a sample that lies on its far side.
                to = indexFrom(last ? endS + ruler.pixelS() / 100 : endS, to);
                count = to - from;
                leaving = valueAt(endS, to);
                cut = last ? to : blockStart(to, endS, drawn);
            }
            Extremes.Band band = channel.extremes().of(drawn, cut);
            drawn = cut;
            double low = lesser(leaving, lesser(entering, band.low()));
            double high = -lesser(-leaving, lesser(-entering, -band.high()));
            if (low > high) {
                sketch.columns(boxes, ink);
                boxes.clear();
            } else {
                extend(boxes, x, y.applyAsDouble(high) - THICKNESS / 2, y.applyAsDouble(low) + THICKNESS / 2);
            }
            from = to;
            entering = leaving;
        }
        sketch.columns(boxes, ink);
    }

    /** Whether a column of many blocks may end at this one, within an eighth of a pixel. */
    private boolean endsDenseColumn(int cut, int count, double endS) {
        return channel.kind() == Channel.Kind.ANALOG
                && count >= 8 * Extremes.FAN
                && cut < channel.size()
                && Math.abs(endS - channel.times().secondsAt(cut)) < ruler.pixelS() / 8;
    }

    /** Whole blocks are read fastest, so samples within an eighth of a pixel of the next column may go to it. */
    private int blockStart(int index, double endS, int least) {
        int start = index - index % Extremes.FAN;
        boolean near = start >= least && start < index && endS - channel.times().secondsAt(start) < ruler.pixelS() / 8;
        return near ? start : index;
    }

    /** Most records are evenly sampled, so a good guess saves a search through memory that no cache holds. */
    private int indexFrom(double seconds, int guess) {
        Times times = channel.times();
        for (int index = Math.max(1, guess - 1); index <= guess + 1 && index < times.size(); index++) {
            if (times.secondsAt(index - 1) < seconds && times.secondsAt(index) >= seconds) {
                return index;
            }
        }
        return times.indexFrom(seconds);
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

    /** A level stretch becomes one box, which keeps a saved figure small. */
    private static void extend(List<Box> boxes, double x, double exactTop, double exactBottom) {
        // A thin line needs parts of a pixel to look smooth; a band does not, and is painted faster without.
        double parts = exactBottom - exactTop < 2 * THICKNESS ? 4 : 1;
        double top = Math.rint(exactTop * parts) / parts;
        double height = Math.rint(exactBottom * parts) / parts - top;
        Box last = boxes.isEmpty() ? null : boxes.get(boxes.size() - 1);
        if (last != null && last.y() == top && last.height() == height) {
            boxes.set(boxes.size() - 1, new Box(last.x(), top, last.width() + 1, height));
        } else {
            boxes.add(new Box(x, top, 1, height));
        }
    }
}
