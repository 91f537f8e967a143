package org.panelbench.sequence;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.panelbench.sequence.Bounds.Rule;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;

/** Fills in a network's edge times. Each step gives way to those called before it. */
final class Solver {
    /** The margin beyond a minimum where a tenth of it would be less, and the length of a span with no limit. */
    private static final double LEAST_MARGIN_MS = 10;

    private final Network network;
    private final Bounds bounds;
    private final List<List<Rule>> conflicts = new ArrayList<>();

    /** Starts from what no plan can change: the order of each signal's own edges. */
    Solver(Network network) {
        this.network = network;
        bounds = new Bounds(network.edges());
        pairs((one, other) -> {
            if (one.signal().equals(other.signal()) && one.rank() < other.rank()) {
                bounds.add(Rule.atLeast(one, other, 0));
            }
        });
    }

    /** Holds the values that the user has set, legal or not. */
    Solver set(Map<Span, Double> valuesMs) {
        valuesMs.forEach((span, ms) -> {
            String setting = span.label() + " (" + span.place().title() + ") cannot be " + Numbers.text(ms, "ms");
            if (Math.abs(ms) > Schedule.MAX_MS) {
                throw new BadInput(span.label() + " cannot be planned beyond one hour (3600000 ms).");
            }
            if (span.place() instanceof Span.Between between) {
                if (!bounds.hold(between.from(), between.to(), ms)) {
                    boolean ownOrder = ms < 0
                            && between.from().signal().equals(between.to().signal());
                    throw new BadInput(setting
                            + (ownOrder ? ": it cannot end before it starts." : ": the other values rule that out."));
                }
            } else if (ms < 0) {
                throw new BadInput(setting + ": it cannot end before it starts.");
            }
        });
        return this;
    }

    /** Keeps these spans as long as they were. */
    Solver keep(List<Span> spans, Map<Edge, Double> timesMs) {
        for (Span span : spans) {
            if (span.place() instanceof Span.Between between) {
                keep(between.from(), between.to(), timesMs);
            }
        }
        return this;
    }

    /** Keeps all spans as long as they were, and each edge where it was within its phase. */
    Solver keep(Map<Edge, Double> timesMs) {
        keep(network.spans(), timesMs);
        Map<Edge.Phase, Edge> anchors = new EnumMap<>(Edge.Phase.class);
        for (Edge edge : network.edges()) {
            if (timesMs.containsKey(edge)) {
                keep(anchors.computeIfAbsent(edge.phase(), phase -> edge), edge, timesMs);
            }
        }
        return this;
    }

    /** Obeys the datasheets. */
    Solver limits() {
        between((span, place) -> {
            Limit longest = span.limits().stream()
                    .max(Comparator.comparingDouble(limit -> limit.ms().low()))
                    .orElseThrow();
            Limit shortest = span.limits().stream()
                    .min(Comparator.comparingDouble(limit -> limit.ms().high()))
                    .orElseThrow();
            if (longest.ms().min() != null) {
                require(new Rule(place.from(), place.to(), longest.ms().low(), longest, false));
            }
            if (shortest.ms().max() != null) {
                require(new Rule(place.to(), place.from(), -shortest.ms().high(), shortest, true));
            }
        });
        // With no minimum stated, the edges still keep the order in which they are named, where they can.
        between((span, place) -> {
            if (span.ms().min() == null) {
                bounds.add(Rule.atLeast(place.from(), place.to(), 0));
            }
        });
        // The host cannot hurry the panel, so it allows for the slowest one.
        between((span, place) -> span.limits().stream()
                .filter(limit -> span.isResponse() && limit.ms().max() != null)
                .forEach(limit ->
                        bounds.add(new Rule(place.from(), place.to(), limit.ms().high(), limit, false))));
        return customs(0);
    }

    /** Prefers a typical value, then the middle of a range, then a tenth more than a minimum. */
    Solver margins() {
        between((span, place) -> {
            Range ms = span.ms();
            double low = ms.min() == null ? Math.min(0, ms.high()) : ms.low();
            Double typical = span.limits().get(0).ms().typ();
            double wanted = typical != null && ms.allows(typical)
                    ? typical
                    : round(ms.max() == null ? low + Math.max(LEAST_MARGIN_MS, low / 10) : (low + ms.high()) / 2);
            bounds.add(Rule.atLeast(place.from(), place.to(), ms.allows(wanted) ? wanted : (low + ms.high()) / 2));
            if (ms.max() != null && ms.allows(wanted)) {
                bounds.add(Rule.atLeast(place.to(), place.from(), -wanted));
            }
        });
        return customs(LEAST_MARGIN_MS);
    }

    /** Keeps this share clear of each limit, or takes the middle of a range that is too narrow for that. */
    Solver margins(double percent) {
        between((span, place) -> {
            Range ms = span.ms();
            double low = ms.min() == null ? Math.min(0, ms.high()) : ms.low();
            double middle = (low + ms.high()) / 2;
            double clear = low == 0 && percent > 0 ? LEAST_MARGIN_MS : Math.abs(low) * percent / 100;
            double shortest = Math.min(middle, low + clear);
            if (percent > 0 && low <= ms.high()) {
                bounds.add(Rule.atLeast(place.from(), place.to(), shortest));
                if (ms.max() != null) {
                    double longest = Math.max(middle, ms.high() - Math.abs(ms.high()) * percent / 100);
                    bounds.add(Rule.atLeast(place.to(), place.from(), -longest));
                }
            }
        });
        return customs(percent > 0 ? LEAST_MARGIN_MS : 0);
    }

    private Solver customs(double leastMs) {
        network.customs().forEach(order -> bounds.add(Rule.atLeast(order.from(), order.to(), leastMs)));
        return this;
    }

    List<Rule> longestChainTo(Edge edge) {
        return bounds.longestPathTo(edge);
    }

    /** Each set of limits that cannot all be met, as a closed chain. */
    List<List<Rule>> conflicts() {
        return conflicts;
    }

    Map<Edge, Double> timesMs() {
        pairs((one, other) -> {
            if (one.phase().compareTo(other.phase()) < 0) {
                bounds.add(Rule.atLeast(one, other, one.phase() == Edge.Phase.UP ? Schedule.RUNNING_MS : 0));
            }
        });
        return bounds.earliestMs();
    }

    private void keep(Edge from, Edge to, Map<Edge, Double> timesMs) {
        Double start = timesMs.get(from);
        Double end = timesMs.get(to);
        if (start != null && end != null) {
            bounds.hold(from, to, end - start);
        }
    }

    private void require(Rule rule) {
        if (!bounds.allows(rule)) {
            List<Rule> chain = bounds.path(rule.later(), rule.earlier());
            chain.add(rule);
            conflicts.add(chain);
        }
        bounds.add(rule);
    }

    private void between(BiConsumer<Span, Span.Between> action) {
        for (Span span : network.spans()) {
            if (span.place() instanceof Span.Between place) {
                action.accept(span, place);
            }
        }
    }

    private void pairs(BiConsumer<Edge, Edge> action) {
        network.edges().forEach(one -> network.edges().forEach(other -> action.accept(one, other)));
    }

    private static double round(double ms) {
        return Double.isFinite(ms)
                ? BigDecimal.valueOf(ms)
                        .round(new MathContext(2, RoundingMode.HALF_UP))
                        .doubleValue()
                : ms;
    }
}
