package org.panelbench.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;

/**
 * A time for every edge of a network, legal or not. Zero is the first supply's 10 % point.
 *
 * @param offAxisMs by place id: values given for dips and for intervals whose edges are unknown
 */
public record Schedule(Network network, Map<Edge, Double> timesMs, Map<String, Double> offAxisMs) {
    /** The panel runs for as long as it likes; this stands for that time, so that all edges share one axis. */
    public static final double RUNNING_MS = 1000;

    public static final double MAX_MARGIN_PERCENT = 1000;

    static final double MAX_MS = 3_600_000;

    /** Every edge as early as the limits allow, round the values that are set. */
    public static Schedule fastest(Network network, Map<Span, Double> setMs) {
        return new Schedule(network, new Solver(network).set(setMs).limits().timesMs(), offAxis(Map.of(), setMs));
    }

    /** A plan that keeps clear of the limits, round the values that are set. */
    public static Schedule withMargins(Network network, Map<Span, Double> setMs) {
        return new Schedule(
                network, new Solver(network).set(setMs).limits().margins().timesMs(), offAxis(Map.of(), setMs));
    }

    /** The fastest plan that stays this far from the limits, round the values that are set. */
    public static Schedule withMargin(Network network, Map<Span, Double> setMs, double percent) {
        if (!(percent >= 0 && percent <= MAX_MARGIN_PERCENT)) {
            throw new BadInput("A margin is 0 to " + Numbers.text(MAX_MARGIN_PERCENT, "%") + ".");
        }
        return new Schedule(
                network,
                new Solver(network).set(setMs).limits().margins(percent).timesMs(),
                offAxis(Map.of(), setMs));
    }

    /** The user's schedule for these panels. Edges that the plan does not hold are placed with margins. */
    public static Schedule of(List<Panel> panels, Plan plan) {
        SequencePlan saved = SequencePlan.in(plan);
        Network network = new Network(panels, saved.strapsOpen());
        Map<Edge, Double> known = new HashMap<>();
        for (Edge edge : network.edges()) {
            network.names(edge).stream()
                    .map(saved.edgesMs()::get)
                    .filter(ms -> ms != null && Double.isFinite(ms))
                    .findFirst()
                    .ifPresent(ms -> known.put(edge, ms));
        }
        Solver solver = new Solver(network).keep(known).limits();
        Double percent = saved.marginPercent();
        return new Schedule(
                network, (percent == null ? solver.margins() : solver.margins(percent)).timesMs(), saved.offAxisMs());
    }

    public Plan savedIn(Plan plan) {
        Map<String, Double> edgesMs = new TreeMap<>();
        timesMs.forEach((edge, ms) -> network.names(edge).forEach(name -> edgesMs.put(name, ms)));
        return plan.with(
                SequencePlan.KEY,
                new SequencePlan(
                        edgesMs,
                        new TreeMap<>(offAxisMs),
                        network.strapsOpen(),
                        SequencePlan.in(plan).marginPercent()));
    }

    public double ms(Edge edge) {
        return Objects.requireNonNull(timesMs.get(edge));
    }

    /** Empty for a span off the axis that has been given no value. */
    public Optional<Double> ms(Span span) {
        return span.place() instanceof Span.Between between
                ? Optional.of(Bounds.exact(ms(between.to()) - ms(between.from())))
                : Optional.ofNullable(offAxisMs.get(span.place().id()));
    }

    /** The time since power-up began or, for the edges that follow it, since power-down began. */
    public double msInPhase(Edge edge) {
        if (edge.phase() == Edge.Phase.UP) {
            return ms(edge);
        }
        return Bounds.exact(ms(edge)
                - network.edges().stream()
                        .filter(other -> other.phase() != Edge.Phase.UP)
                        .mapToDouble(this::ms)
                        .min()
                        .orElseThrow());
    }

    /** Edges that coincide keep the order in which the datasheets name them. */
    public List<Edge> inOrder() {
        List<Edge> waiting = new ArrayList<>(network.edges());
        waiting.sort(Comparator.comparing(Edge::phase).thenComparingDouble(this::ms));
        List<Edge> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Edge first = waiting.get(0);
            List<Edge> tied = waiting.stream()
                    .filter(edge -> edge.phase() == first.phase() && ms(edge) == ms(first))
                    .toList();
            Edge next = tied.stream()
                    .filter(edge -> tied.stream().noneMatch(other -> network.leadsTo(other, edge)))
                    .findFirst()
                    .orElse(first);
            waiting.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    /** Where an edge may go while all others stay. The minimum exceeds the maximum where it is nowhere legal. */
    public Range legalWindow(Edge edge) {
        Range reach = reach(edge);
        double low = reach.low();
        double high = reach.high();
        for (Span span : network.spans()) {
            if (span.place() instanceof Span.Between between && !between.from().equals(between.to())) {
                if (between.to().equals(edge)) {
                    low = Math.max(low, ms(between.from()) + span.ms().low());
                    high = Math.min(high, ms(between.from()) + span.ms().high());
                } else if (between.from().equals(edge)) {
                    low = Math.max(low, ms(between.to()) - span.ms().high());
                    high = Math.min(high, ms(between.to()) - span.ms().low());
                }
            }
        }
        return range(low, high);
    }

    /** "50 ms short"; empty where no limit is broken. */
    public Optional<String> breach(Span span) {
        return ms(span).flatMap(span::breach);
    }

    /** The span's state in a few words. Only a value that was held against a limit is "OK". */
    public String verdict(Span span) {
        if (ms(span).isEmpty()) {
            return "not checked";
        }
        return breach(span).orElse(span.ms().hasLimit() ? "OK" : "nothing to check");
    }

    /** Gives one span this value. The others stay as long as they are, or else give way within their limits. */
    public Schedule with(Span span, double valueMs) {
        return with(Map.of(span, valueMs));
    }

    public Schedule with(Map<Span, Double> set) {
        List<Span> broken = network.spans().stream()
                .filter(other -> breach(other).isPresent())
                .toList();
        Solver solver =
                new Solver(network).set(set).keep(broken, timesMs).limits().keep(timesMs);
        return new Schedule(network, solver.timesMs(), offAxis(offAxisMs, set));
    }

    /** Moves one edge alone. It may break limits, but stays in its phase and in its own signal's order. */
    public Schedule moved(Edge edge, double toMs) {
        Range reach = reach(edge);
        Map<Edge, Double> moved = new LinkedHashMap<>(timesMs);
        moved.put(edge, Bounds.exact(Math.max(Math.max(-MAX_MS, reach.low()), Math.min(reach.high(), toMs))));
        return new Schedule(network, moved, offAxisMs);
    }

    /** These spans, and those that a move of one of their edges may have broken. */
    public List<Span> withBrokenNeighbours(List<Span> spans) {
        List<Edge> edges = spans.stream().flatMap(Span::edges).toList();
        return network.spans().stream()
                .filter(span -> spans.contains(span)
                        || (breach(span).isPresent() && span.edges().anyMatch(edges::contains)))
                .toList();
    }

    public List<Finding> findings() {
        return SequenceCheck.findings(this, network.spans());
    }

    private Range reach(Edge edge) {
        double earliest = Double.NEGATIVE_INFINITY;
        double latest = Double.POSITIVE_INFINITY;
        for (Edge other : network.edges()) {
            int order = other.signal().equals(edge.signal())
                    ? Integer.compare(other.rank(), edge.rank())
                    : other.phase().compareTo(edge.phase());
            if (order < 0) {
                earliest = Math.max(earliest, ms(other));
            } else if (order > 0) {
                latest = Math.min(latest, ms(other));
            }
        }
        return range(earliest, latest);
    }

    private static Range range(double low, double high) {
        return new Range(
                Double.isFinite(low) ? Bounds.exact(low) : null,
                null,
                Double.isFinite(high) ? Bounds.exact(high) : null);
    }

    private static Map<String, Double> offAxis(Map<String, Double> before, Map<Span, Double> setMs) {
        Map<String, Double> values = new HashMap<>(before);
        setMs.forEach((span, ms) -> {
            if (!(span.place() instanceof Span.Between)) {
                values.put(span.place().id(), ms);
            }
        });
        return values;
    }
}
