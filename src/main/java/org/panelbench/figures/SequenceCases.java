package org.panelbench.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Signal;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Sequence;

/** What a datasheet says of its sequence in words alone: a small diagram for each case, showing only the order. */
public final class SequenceCases {
    private static final double LEAST_WIDTH = 290;
    private static final double GAP = 28;
    private static final double NAMES_WIDTH = 96;
    private static final double TRACE_HEIGHT = 18;
    private static final double TRACE_PITCH = 32;
    private static final TextStyle TEXT = TextStyle.of(11);

    private SequenceCases() {}

    /** Whether there is something to say beyond the panel's intervals: it has cases, or it has no limits. */
    public static boolean applies(Panel panel) {
        return !cases(panel).isEmpty() || hasNoLimits(panel);
    }

    public static Drawing draw(Panel panel, Paint ink, double width) {
        Sketch sketch = new Sketch();
        List<Sequence.Case> cases = cases(panel);
        double y = sketch.paragraph(
                0, 0, width, panel.model(), TextStyle.of(13).strong().in(ink));
        y = sketch.paragraph(0, y + 2, width, explanation(panel), TextStyle.of(12));
        int columns = Math.max(1, Math.min(cases.size(), (int) ((width + GAP) / (LEAST_WIDTH + GAP))));
        double caseWidth = (width + GAP) / columns - GAP;
        double top = y;
        for (int i = 0; i < cases.size(); i++) {
            top = i % columns == 0 ? y + 14 : top;
            Drawing one = draw(panel, cases.get(i), ink, caseWidth);
            sketch.place(one, (i % columns) * (caseWidth + GAP), top, 1);
            y = Math.max(y, top + one.height());
        }
        return sketch.finish(width, y);
    }

    public static List<Sequence.Case> cases(Panel panel) {
        return panel.sequences().stream()
                .flatMap(table -> table.cases().stream())
                .toList();
    }

    private static boolean hasNoLimits(Panel panel) {
        return panel.intervals().noneMatch(interval -> interval.ms().hasLimit());
    }

    private static String explanation(Panel panel) {
        List<String> sentences = new ArrayList<>();
        if (hasNoLimits(panel)) {
            sentences.add("No sequence numbers are stated, so nothing is checked for this panel.");
        }
        if (!cases(panel).isEmpty()) {
            sentences.add("The diagrams show only the order of events.");
        }
        for (Sequence table : panel.sequences()) {
            sentences.addAll(table.notes());
            sentences.add(table.cases().isEmpty() ? "" : table.remark("cases").note());
        }
        return String.join(
                " ", sentences.stream().filter(text -> !text.isEmpty()).toList());
    }

    private static Drawing draw(Panel panel, Sequence.Case one, Paint ink, double width) {
        Sketch sketch = new Sketch();
        double y = sketch.paragraph(0, 0, width, one.name(), TextStyle.of(12).strong()) + 10;
        List<Edge> order = one.order().stream().map(Edge::of).toList();
        double step = (width - NAMES_WIDTH) / (order.size() + 0.6);
        Map<Edge, Point> points = new LinkedHashMap<>();
        for (Signal signal : order.stream()
                .map(edge -> Signal.of(panel, edge))
                .distinct()
                .sorted(Comparator.comparing(Signal::kind))
                .toList()) {
            Map<Edge, Double> edgesX = new LinkedHashMap<>();
            order.stream()
                    .filter(edge -> edge.signal().equals(signal.name()))
                    .forEach(edge -> edgesX.put(edge, NAMES_WIDTH + (order.indexOf(edge) + 0.7) * step));
            SequenceTrace trace = new SequenceTrace(
                    signal, new Box(NAMES_WIDTH, y, width - NAMES_WIDTH, TRACE_HEIGHT), edgesX, false);
            trace.draw(sketch, ink);
            sketch.text(0, trace.box().centerY(), TEXT.clipped(signal.title(), NAMES_WIDTH - 4), TEXT);
            edgesX.keySet().forEach(edge -> points.put(edge, trace.point(edge)));
            y += TRACE_PITCH;
        }
        if (one.delayFrames() != null && order.size() > 1) {
            List<Point> ends = order.subList(order.size() - 2, order.size()).stream()
                    .map(points::get)
                    .toList();
            for (Point end : ends) {
                sketch.line(end.x(), end.y(), end.x(), y + 2, Pen.of(Ink.LINE, 0.8));
            }
            sketch.dimension(ends.get(0).x(), y - 3, ends.get(1).x(), y - 3, Pen.of(Ink.TEXT, 1));
            double frames = one.delayFrames();
            String delay = "about " + Numbers.text(frames, frames == 1 ? "frame" : "frames");
            sketch.text(
                    Math.min(ends.get(0).x(), ends.get(1).x()) - 6,
                    y - 3,
                    delay,
                    TEXT.strong().ended());
        }
        return sketch.finish(width, sketch.paragraph(0, y + 8, width, one.description(), TEXT.in(Ink.MUTED)));
    }
}
