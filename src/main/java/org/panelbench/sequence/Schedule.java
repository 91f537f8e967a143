package org.panelbench.sequence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/**
 * A time for every edge of a network, legal or not. Zero is the first supply's 10 % point.
 *
 * @param offAxisMs by place id: values given for dips and for intervals whose edges are unknown
 */
public record Schedule(Network network, Map<Edge, Double> timesMs, Map<String, Double> offAxisMs) {
    /** The panel runs for as long as it likes; this stands for that time, so that all edges share one axis. */
    public static final double RUNNING_MS = 1000;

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
        return new Schedule(
                network, new Solver(network).keep(known).limits().margins().timesMs(), saved.offAxisMs());
    }

    public Plan savedIn(Plan plan) {
        Map<String, Double> edgesMs = new TreeMap<>();
        timesMs.forEach((edge, ms) -> network.names(edge).forEach(name -> edgesMs.put(name, ms)));
        return plan.with(SequencePlan.KEY, new SequencePlan(edgesMs, new TreeMap<>(offAxisMs), network.strapsOpen()));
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

    public List<Edge> inOrder() {
        return network.edges().stream()
                .sorted(Comparator.comparing(Edge::phase).thenComparingDouble(this::ms))
                .toList();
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
        Map<Span, Double> set = Map.of(span, valueMs);
        List<Span> broken = network.spans().stream()
                .filter(other -> breach(other).isPresent())
                .toList();
        Solver solver =
                new Solver(network).set(set).keep(broken, timesMs).limits().keep(timesMs);
        return new Schedule(network, solver.timesMs(), offAxis(offAxisMs, set));
    }

    /** Moves one edge alone. It may break limits, but stays in its phase and in its own signal's order. */
    public Schedule moved(Edge edge, double toMs) {
        double earliest = -MAX_MS;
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
        Map<Edge, Double> moved = new LinkedHashMap<>(timesMs);
        moved.put(edge, Bounds.exact(Math.max(earliest, Math.min(latest, toMs))));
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
