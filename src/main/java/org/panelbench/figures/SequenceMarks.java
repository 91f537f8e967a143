package org.panelbench.figures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.CriticalPath;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Range;

/**
 * What is pointed out on the waveforms.
 *
 * @param selectedId the hit id of the span to highlight
 * @param held the edge whose legal window is shaded
 * @param cursorsMs none, or the two measuring cursors
 */
public record SequenceMarks(String selectedId, List<Span> critical, @Nullable Edge held, List<Double> cursorsMs) {
    static final Pen CRITICAL = Pen.of(Ink.ORANGE.faded(0.4), 5);

    private static final TextStyle FLAG = TextStyle.of(11).strong().centered();
    private static final double FLAG_SIZE = 18;

    /** Only the critical path. */
    public static SequenceMarks of(Network network) {
        return new SequenceMarks(
                "", CriticalPath.of(network).map(CriticalPath::spans).orElse(List.of()), null, List.of());
    }

    public static String cursorId(int index) {
        return "cursor:" + index;
    }

    void drawWindow(Sketch sketch, Schedule schedule, SequenceAxis axis, Box plot) {
        if (held == null) {
            return;
        }
        Range window = schedule.legalWindow(held);
        if (window.low() > window.high()) {
            return;
        }
        double left = window.min() == null ? plot.x() : axis.x(window.low());
        double right = window.max() == null ? plot.right() : axis.x(window.high());
        double start = Math.max(plot.x(), left);
        sketch.rect(
                new Box(start, plot.y(), Math.min(plot.right(), right) - start, plot.height()),
                Ink.OK.faded(0.14),
                null);
        for (double x : new double[] {left, right}) {
            if (x > plot.x() && x < plot.right()) {
                sketch.line(x, plot.y(), x, plot.bottom(), Pen.of(Ink.OK, 1.2));
            }
        }
    }

    void drawCursors(Sketch sketch, SequenceAxis axis, Box plot) {
        for (int i = 0; i < cursorsMs.size(); i++) {
            double x = axis.x(cursorsMs.get(i));
            if (x >= plot.x() && x <= plot.right()) {
                drawCursor(sketch, i, x, plot.bottom(), "drag it, or choose an edge and press ");
            }
        }
    }

    /** @param advice ends where the cursor's key is named */
    static void drawCursor(Sketch sketch, int index, double x, double bottom, String advice) {
        String name = index == 0 ? "A" : "B";
        Box flag = new Box(x - FLAG_SIZE / 2, 0, FLAG_SIZE, FLAG_SIZE);
        sketch.line(x, flag.bottom(), x, bottom, Pen.of(Ink.TEXT, 1).dashed(3));
        sketch.rounded(flag, 3, Ink.TEXT, null);
        sketch.text(x, flag.centerY(), name, FLAG.in(Ink.PAPER));
        sketch.hit(flag.grown(3), cursorId(index), "Cursor " + name + ": " + advice + name);
    }
}
