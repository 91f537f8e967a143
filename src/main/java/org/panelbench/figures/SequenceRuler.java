package org.panelbench.figures;

import static org.panelbench.figures.SequenceFigure.HEADER_HEIGHT;
import static org.panelbench.figures.SequenceFigure.LEAD_IN;
import static org.panelbench.figures.SequenceFigure.NAMES_WIDTH;
import static org.panelbench.figures.SequenceFigure.SMALL;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Numbers;

/** What tells the time on the waveforms: the phases above them and the ticks below. */
record SequenceRuler(Schedule schedule, List<Edge> edges, SequenceAxis axis, double width) {
    private static final double LEAST_TICK_GAP = 48;

    private record Tick(double x, String label) {}

    /** Names the two halves, and breaks the traces between them, where the panel runs for any length of time. */
    void drawPhases(Sketch sketch, List<SequenceTrace> traces) {
        double lastUp = edges.stream()
                .filter(edge -> edge.phase() == Edge.Phase.UP)
                .mapToDouble(edge -> x(edge))
                .max()
                .orElse(Double.NaN);
        double firstDown = edges.stream()
                .filter(edge -> edge.phase() != Edge.Phase.UP)
                .mapToDouble(edge -> x(edge))
                .min()
                .orElse(Double.NaN);
        double middle = Double.isNaN(lastUp) ? NAMES_WIDTH : Double.isNaN(firstDown) ? width : (lastUp + firstDown) / 2;
        boolean restarts = edges.stream().anyMatch(Edge::nextCycle);
        drawHeader(sketch, NAMES_WIDTH, Math.min(width, middle - 3), Edge.Phase.UP.title());
        drawHeader(
                sketch,
                Math.max(NAMES_WIDTH, middle + 3),
                width,
                Edge.Phase.DOWN.title() + (restarts ? " and restart" : ""));
        if (lastUp < firstDown && SequenceFigure.isWithin(middle, width)) {
            for (SequenceTrace trace : traces) {
                double top = trace.box().y() - 3;
                double bottom = trace.box().bottom() + 3;
                List<Point> gap = List.of(
                        new Point(middle, top),
                        new Point(middle - 6, bottom),
                        new Point(middle, bottom),
                        new Point(middle + 6, top));
                sketch.polygon(gap, Ink.PAPER, null);
                sketch.polyline(gap.subList(0, 2), Pen.of(Ink.LINE, 1));
                sketch.polyline(gap.subList(2, 4), Pen.of(Ink.LINE, 1));
            }
        }
    }

    private static void drawHeader(Sketch sketch, double left, double right, String title) {
        if (right - left > LEAD_IN) {
            sketch.rounded(new Box(left, 0, right - left, HEADER_HEIGHT - 6), 3, Ink.SHADE, null);
            TextStyle style = SMALL.strong().centered();
            sketch.text((left + right) / 2, HEADER_HEIGHT / 2 - 3, style.clipped(title, right - left), style);
        }
    }

    /** Compressed, each edge has its time; to scale, the ticks are regular. */
    void drawTimes(Sketch sketch, double y) {
        Pen pen = Pen.of(Ink.LINE, 0.8);
        sketch.line(NAMES_WIDTH, y, width, y, pen);
        sketch.text(0, y + 12, axis.caption(), SMALL);
        double free = NAMES_WIDTH;
        for (Tick tick : ticks()) {
            double half = SMALL.width(tick.label()) / 2;
            sketch.line(tick.x(), y, tick.x(), y + 4, pen);
            if (tick.x() - half >= free && tick.x() + half <= width) {
                sketch.text(tick.x(), y + 12, tick.label(), SMALL.centered());
                free = tick.x() + half + 4;
            }
        }
    }

    private List<Tick> ticks() {
        Stream<Tick> ticks = axis.isToScale()
                ? edges.stream().collect(Collectors.groupingBy(edge -> edge.phase() == Edge.Phase.UP)).values().stream()
                        .flatMap(this::regularTicks)
                : edges.stream().map(this::tick);
        return ticks.filter(tick -> SequenceFigure.isWithin(tick.x(), width))
                .sorted(Comparator.comparingDouble(Tick::x))
                .toList();
    }

    /** Power-up and power-down each count from their own zero. */
    private Stream<Tick> regularTicks(List<Edge> half) {
        Edge first = half.get(0);
        Edge last = half.get(half.size() - 1);
        if (x(last) - x(first) < 1) {
            return Stream.of(tick(first));
        }
        double zeroMs = schedule.ms(first) - schedule.msInPhase(first);
        double stepMs = roundUp(LEAST_TICK_GAP * (schedule.ms(last) - schedule.ms(first)) / (x(last) - x(first)));
        double fromMs = Math.max(schedule.ms(first), axis.ms(NAMES_WIDTH)) - zeroMs;
        double toMs = Math.min(schedule.ms(last), axis.ms(width)) - zeroMs;
        return LongStream.rangeClosed((long) Math.ceil(fromMs / stepMs - 1e-6), (long) Math.floor(toMs / stepMs + 1e-6))
                .mapToObj(i -> new Tick(axis.x(zeroMs + i * stepMs), Numbers.rounded(i * stepMs, 6)));
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static double roundUp(double ms) {
        double decade = Math.pow(10, Math.floor(Math.log10(ms)));
        return decade
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * decade >= ms)
                        .findFirst()
                        .orElse(10);
    }

    private Tick tick(Edge edge) {
        return new Tick(x(edge), Numbers.rounded(schedule.msInPhase(edge), 3));
    }

    private double x(Edge edge) {
        return axis.x(schedule.ms(edge));
    }
}
