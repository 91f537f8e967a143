package org.panelbench.sequence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Range;

/**
 * One stretch of time, with every panel's limit on it.
 *
 * @param label unique in its network: the panels' own labels, with the model where those alone would mislead
 */
public record Span(String label, Place place, List<Limit> limits) {
    public sealed interface Place {
        /** Stays the same whatever the labels. */
        String id();

        String title();
    }

    public record Between(Edge from, Edge to) implements Place {
        @Override
        public String id() {
            return from.name() + ">" + to.name();
        }

        @Override
        public String title() {
            return from.title() + " to " + to.title();
        }
    }

    public record Dip(String rail) implements Place {
        @Override
        public String id() {
            return rail + ".dip";
        }

        @Override
        public String title() {
            return "longest dip of " + rail;
        }
    }

    /** Its edges are not known, so it cannot be matched with another panel's. */
    public record Unknown(String panelKey, String label) implements Place {
        @Override
        public String id() {
            return panelKey + ":" + label;
        }

        @Override
        public String title() {
            return "edges unknown";
        }
    }

    /** None where it lies off the axis. */
    Stream<Edge> edges() {
        return place instanceof Between between ? Stream.of(between.from(), between.to()) : Stream.empty();
    }

    /** Whether it is the panel's own delay, which the host cannot shorten. */
    public boolean isResponse() {
        return place instanceof Between between
                && between.to().isResponse()
                && between.to().phase() == Edge.Phase.UP;
    }

    /** What all panels allow. The minimum exceeds the maximum where they conflict. */
    public Range ms() {
        return limits.stream().map(Limit::ms).reduce(Range.NONE, Range::intersect);
    }

    /** "0.4 to 30 ms", or why there is no such range. */
    public String limitsText(String unit) {
        Range ms = ms();
        if (ms.low() > ms.high()) {
            return new Range(ms.min(), null, null).limits(unit) + " and "
                    + new Range(null, null, ms.max()).limits(unit);
        }
        if (limits.stream().noneMatch(Limit::applies)) {
            return "void";
        }
        return limits.stream()
                .map(Limit::remark)
                .filter(remark -> remark.status() != null)
                .findFirst()
                .map(remark -> ms.hasLimit() ? remark.mark(ms.limits(unit)) : remark.absence())
                .orElse(ms.limits(unit));
    }

    /** The least certain among the panels. */
    public Interval.Basis basis() {
        return limits.stream()
                .map(limit -> limit.interval().basis())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public String basisText() {
        return Names.of(basis());
    }

    public Optional<String> breach(double valueMs) {
        return Limit.breach(ms(), valueMs);
    }

    /** The panels whose limits are the tightest: "min: A, B; max: B", or only the models where those are the same. */
    public String setBy() {
        Range ms = ms();
        String min = models(limits.stream()
                .filter(limit -> ms.min() != null && limit.ms().low() == ms.low())
                .toList());
        String max = models(limits.stream()
                .filter(limit -> ms.max() != null && limit.ms().high() == ms.high())
                .toList());
        return min.isEmpty() ? max : max.isEmpty() || max.equals(min) ? min : "min: " + min + "; max: " + max;
    }

    /** The panels whose limit this value breaks; empty where there are none. */
    public String brokenFor(double valueMs) {
        List<String> models = limits.stream()
                .filter(limit -> limit.breach(valueMs).isPresent())
                .map(limit -> limit.panel().model())
                .distinct()
                .toList();
        return models.size() > 1 ? models.size() + " panels" : String.join("", models);
    }

    /** Its edges, then a line for each panel's limit. */
    public String details() {
        return limits.stream()
                .map(Limit::details)
                .collect(Collectors.joining("\n", label + ": " + place.title() + "\n", ""));
    }

    private String models(List<Limit> some) {
        List<String> models =
                some.stream().map(limit -> limit.panel().model()).distinct().toList();
        return models.size() > 2 && models.size() == limits.size()
                ? models.size() + " panels alike"
                : String.join(", ", models);
    }
}
