package org.panelbench.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Signal;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Numbers;

/** The waveforms of a schedule, with a dimension arrow for each of the given spans that has edges. */
public final class SequenceFigure {
    static final double NAMES_WIDTH = 112;
    static final double LEAD_IN = 44;
    static final double HEADER_HEIGHT = 24;
    private static final double RAIL_HEIGHT = 26;
    private static final double LOGIC_HEIGHT = 16;
    private static final double TRACE_GAP = 4;
    private static final TextStyle NAME = TextStyle.of(12).strong();
    static final TextStyle SMALL = TextStyle.of(11).in(Ink.MUTED);

    private record Drawn(Span span, Edge from, Edge to) {}

    private final Schedule schedule;
    private final List<Drawn> spans = new ArrayList<>();
    private final List<Edge> edges;
    private final List<String> signalNames;
    private final List<Signal> signals;

    public SequenceFigure(Schedule schedule, List<Span> shown) {
        this.schedule = schedule;
        for (Span span : shown) {
            if (span.place() instanceof Span.Between between) {
                spans.add(new Drawn(span, between.from(), between.to()));
            }
        }
        edges = spans.stream()
                .flatMap(between -> Stream.of(between.from(), between.to()))
                .distinct()
                .sorted(Comparator.comparingDouble(schedule::ms))
                .toList();
        signals = schedule.network().signals().stream()
                .filter(signal -> edges.stream().anyMatch(edge -> edge.signal().equals(signal.name())))
                .toList();
        signalNames = signals.stream().map(Signal::name).toList();
    }

    /** The id of a span's hit. */
    public static String id(Span span) {
        return "span:" + span.place().id();
    }

    /** The id of an edge's hit. */
    public static String id(Edge edge) {
        return "edge:" + edge.name();
    }

    /** The nearest x at which an edge can still be seen. */
    public static double withinTraces(double x, double width) {
        return Math.max(NAMES_WIDTH + 4, Math.min(width - 4, x));
    }

    public boolean isEmpty() {
        return edges.isEmpty();
    }

    public Optional<Edge> edge(String hitId) {
        return edges.stream().filter(edge -> id(edge).equals(hitId)).findFirst();
    }

    /** Those that are drawn, in order. */
    public List<Edge> edges() {
        return schedule.inOrder().stream().filter(edges::contains).toList();
    }

    /** Where x lies in the view, as {@link SequenceZoom} counts. */
    public static double share(double x, double width) {
        return (x - NAMES_WIDTH - LEAD_IN) / axisLength(width);
    }

    public SequenceAxis axis(double width) {
        return axis(width, SequenceZoom.WHOLE);
    }

    public SequenceAxis axis(double width, SequenceZoom zoom) {
        return SequenceAxis.of(schedule, edges, zoom, NAMES_WIDTH + LEAD_IN, NAMES_WIDTH + LEAD_IN + axisLength(width));
    }

    public Drawing draw(double width) {
        return draw(width, axis(width), Ink.BLUE, SequenceMarks.of(schedule.network()));
    }

    public Drawing draw(double width, SequenceAxis axis, Paint ink, SequenceMarks marks) {
        if (isEmpty()) {
            return Drawing.EMPTY;
        }
        SequenceBands bands = bands(width, axis);
        List<SequenceTrace> traces = new ArrayList<>();
        double y = HEADER_HEIGHT + TRACE_GAP;
        for (Signal signal : signals) {
            Map<Edge, Double> edgesX = new LinkedHashMap<>();
            edges.stream()
                    .filter(edge -> edge.signal().equals(signal.name()))
                    .forEach(edge -> edgesX.put(edge, x(axis, edge)));
            unplannedEnd(signal).ifPresent(end -> edgesX.putIfAbsent(Edge.of(signal.name() + ".off"), x(axis, end)));
            Box box = new Box(NAMES_WIDTH, y, width - NAMES_WIDTH, signal.isRail() ? RAIL_HEIGHT : LOGIC_HEIGHT);
            y = box.bottom() + 2 * TRACE_GAP + bands.rows(traces.size()) * SequenceDimension.HEIGHT;
            traces.add(new SequenceTrace(signal, box, edgesX, schedule.network().isNegative(signal)));
        }
        Sketch sketch = new Sketch();
        Box plot = new Box(NAMES_WIDTH, HEADER_HEIGHT - 4, width - NAMES_WIDTH, y - HEADER_HEIGHT + 4);
        List<Edge> visible =
                edges.stream().filter(edge -> isWithin(x(axis, edge), width)).toList();
        marks.drawWindow(sketch, schedule, axis, plot);
        for (Edge edge : visible) {
            Point point = traces.get(trace(edge)).point(edge);
            sketch.line(point.x(), point.y(), point.x(), y, Pen.of(Ink.GRID.faded(0.6), 0.7));
        }
        traces.forEach(trace -> drawTrace(sketch, trace, ink));
        SequenceRuler ruler = new SequenceRuler(schedule, edges, axis, width);
        ruler.drawPhases(sketch, traces);
        drawDimensions(sketch, bands, traces, plot, marks);
        marks.drawCursors(sketch, axis, plot);
        for (Edge edge : visible) {
            Point point = traces.get(trace(edge)).point(edge);
            boolean held = edge.equals(marks.held());
            sketch.circle(
                    point.x(),
                    point.y(),
                    held ? 5 : 3.2,
                    held ? Ink.ACCENT : Ink.PAPER,
                    Pen.of(held ? Ink.TEXT : ink, 1.5));
            String tip = edge.title() + ": " + Numbers.text(schedule.msInPhase(edge), "ms");
            sketch.hit(new Box(point.x() - 8, point.y() - 10, 16, 20), id(edge), tip);
        }
        ruler.drawTimes(sketch, y);
        return sketch.finish(
                width,
                SequenceLegend.draw(sketch, spans.stream().map(Drawn::span).toList(), marks, width, y + 22));
    }

    /** The edge with which one of the panel's own signals ends, though no interval times that. */
    private Optional<Edge> unplannedEnd(Signal signal) {
        String end =
                switch (signal.name()) {
                    case "black" -> "picture.on";
                    case "picture" -> "video.off";
                    case "hpd" ->
                        spans.stream()
                                .filter(drawn -> drawn.to().signal().equals("hpd")
                                        && drawn.from().isOfRail())
                                .map(drawn -> drawn.from().signal() + ".fall90")
                                .findFirst()
                                .orElse("");
                    default -> "";
                };
        return edges.stream().filter(edge -> edge.name().equals(end)).findFirst();
    }

    private SequenceBands bands(double width, SequenceAxis axis) {
        SequenceBands bands = new SequenceBands(width);
        // Those with the least choice of band go first.
        spans.stream()
                .sorted(Comparator.comparingInt(drawn -> Math.abs(trace(drawn.from()) - trace(drawn.to()))))
                .forEach(drawn -> {
                    double from = Math.max(NAMES_WIDTH, Math.min(width, x(axis, drawn.from())));
                    double to = Math.max(NAMES_WIDTH, Math.min(width, x(axis, drawn.to())));
                    if (from != to || (from > NAMES_WIDTH && from < width)) {
                        bands.add(
                                SequenceDimension.of(schedule, drawn.span(), from, to),
                                trace(drawn.from()),
                                trace(drawn.to()));
                    }
                });
        return bands;
    }

    private static void drawTrace(Sketch sketch, SequenceTrace trace, Paint ink) {
        Signal signal = trace.signal();
        if (signal.isRail()) {
            trace.drawLevels(sketch, SMALL);
        }
        sketch.text(0, trace.box().centerY(), NAME.clipped(signal.title(), NAMES_WIDTH - 4), NAME);
        trace.draw(sketch, ink);
    }

    private void drawDimensions(
            Sketch sketch, SequenceBands bands, List<SequenceTrace> traces, Box plot, SequenceMarks marks) {
        String selectedId = marks.selectedId();
        for (SequenceBands.Placed placed : bands.placed()) {
            SequenceDimension dimension = placed.dimension();
            double y = y(placed, traces);
            if (dimension.span().place() instanceof Span.Between between) {
                for (Edge edge : List.of(between.from(), between.to())) {
                    Point point = traces.get(trace(edge)).point(edge);
                    Pen pen = Pen.of(dimension.broken() ? Ink.ERROR : Ink.LINE, 0.8);
                    if (isWithin(point.x(), plot.right())) {
                        sketch.line(point.x(), point.y(), point.x(), y + Math.copySign(5, y - point.y()), pen);
                    }
                }
            }
            if (marks.critical().contains(dimension.span())) {
                sketch.line(dimension.left(), y, dimension.right(), y, SequenceMarks.CRITICAL);
            }
            dimension.drawArrow(sketch, y, plot, id(dimension.span()).equals(selectedId));
        }
        for (SequenceBands.Placed placed : bands.placed()) {
            SequenceDimension dimension = placed.dimension();
            dimension.drawText(
                    sketch,
                    placed.textX(),
                    y(placed, traces),
                    id(dimension.span()).equals(selectedId));
        }
    }

    private static double y(SequenceBands.Placed placed, List<SequenceTrace> traces) {
        return traces.get(placed.band()).box().bottom() + TRACE_GAP + (placed.row() + 0.5) * SequenceDimension.HEIGHT;
    }

    private static double axisLength(double width) {
        return Math.max(LEAD_IN, width - NAMES_WIDTH - 2 * LEAD_IN);
    }

    static boolean isWithin(double x, double width) {
        return x >= NAMES_WIDTH && x <= width;
    }

    private int trace(Edge edge) {
        return signalNames.indexOf(edge.signal());
    }

    private double x(SequenceAxis axis, Edge edge) {
        return axis.x(schedule.ms(edge));
    }
}
