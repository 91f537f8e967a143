package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.measure.Stretch;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;

/** Judges one row of a sequence table that runs from one edge to another. */
final class IntervalCheck {
    private static final double MS = 1000;

    private final Interval row;
    private final Edge from;
    private final Edge to;
    private final Probed source;
    private final Probed target;
    private final Outcome.Subject subject;

    private IntervalCheck(Interval row, Probed source, Probed target) {
        this.row = row;
        this.source = source;
        this.target = target;
        from = Edge.of(row.from());
        to = end(row);
        subject = subject(row);
    }

    /** @param next the cycle that follows, if the capture holds one */
    static Outcome of(Interval row, Map<String, Probed> probed, PowerCycle cycle, @Nullable PowerCycle next) {
        if (!row.hasEdges()) {
            return new Outcome.Subject(row.label(), "edges unknown", "ms", row.ms())
                    .without(Verdict.NOT_MEASURABLE, "It is not known between which edges it lies.");
        }
        String first = Edge.of(row.from()).signal();
        String second = Edge.of(row.to()).signal();
        Probed source = probed.get(first);
        Probed target = probed.get(second);
        if (source == null || target == null) {
            String missing = Stream.of(first, second)
                    .distinct()
                    .filter(signal -> !probed.containsKey(signal))
                    .collect(Collectors.joining(" or "));
            return subject(row).without(Verdict.NOT_PROBED, "No channel shows " + missing + ".");
        }
        return new IntervalCheck(row, source, target).in(cycle, next);
    }

    /** Empty where the datasheet states the edges. */
    static String basis(Interval row) {
        return row.basis() == Interval.Basis.STATED
                ? ""
                : "The edges are " + Names.of(row.basis()) + ", not stated by the datasheet.";
    }

    private static Edge end(Interval row) {
        Edge edge = Edge.of(row.to());
        return new Edge(edge.signal(), edge.point(), row.nextCycle());
    }

    private static Outcome.Subject subject(Interval row) {
        return new Outcome.Subject(
                row.label(), Edge.of(row.from()).title() + " to " + end(row).title(), "ms", row.ms());
    }

    private boolean isRamp() {
        return from.signal().equals(to.signal()) && from.isOfRail() && from.phase() == to.phase();
    }

    private Outcome in(PowerCycle cycle, @Nullable PowerCycle next) {
        if (isRamp() && source.isLogic()) {
            return subject.without(Verdict.NOT_MEASURABLE, "A logic channel does not show a ramp.");
        }
        EdgeTime start = cycle.time(source, from);
        if (row.nextCycle()) {
            return between(start, next == null ? EdgeTime.after(target.channel().endS()) : next.time(target, to));
        }
        List<Outcome> all = new ArrayList<>(List.of(between(start, cycle.time(target, to))));
        if (!from.isOfRail() && !to.isOfRail() && from.goesHigh() == to.goesHigh() && from.phase() == to.phase()) {
            all.addAll(repeats(cycle));
        }
        return Collections.max(all, Outcome.MILDEST_FIRST);
    }

    /** Where the outer signal stops and starts again within a cycle, the inner one must make way each time. */
    private List<Outcome> repeats(PowerCycle cycle) {
        boolean up = from.rises();
        List<Stretch> outers = cycle.stretches(up ? source : target);
        List<Stretch> inners = cycle.stretches(up ? target : source);
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 1; i < outers.size(); i++) {
            Stretch outer = outers.get(up ? i : i - 1);
            inners.stream()
                    .filter(outer::overlaps)
                    .reduce((earlier, later) -> up ? earlier : later)
                    .ifPresent(inner -> outcomes.add(between(
                            PowerCycle.time(source, up ? outer : inner, from),
                            PowerCycle.time(target, up ? inner : outer, to))));
        }
        return outcomes;
    }

    private Outcome between(EdgeTime start, EdgeTime end) {
        double leastMs = MS * (end.earliestS() - start.latestS());
        double mostMs = MS * (end.latestS() - start.earliestS());
        Verdict verdict = subject.verdict(isRamp() ? Math.max(0, leastMs) : leastMs, mostMs);
        Finding.Moment when =
                new Finding.Moment(Math.min(start.seconds(), end.seconds()), Math.max(start.seconds(), end.seconds()));
        String code = mostMs < 0 ? "capture.order" : mostMs < row.ms().low() ? "capture.too-short" : "capture.too-long";
        String order = mostMs < 0 ? "Wrong order: " + to.title() + " comes before " + from.title() + ". " : "";
        if (start.isCaptured() && end.isCaptured()) {
            Measured.Reading reading = new Measured.Reading(
                    (leastMs + mostMs) / 2,
                    (mostMs - leastMs) / 2,
                    when,
                    source.channel().name(),
                    target.channel().name());
            Outcome outcome = subject.judge(reading, verdict, code, (order + caveats()).strip());
            return mostMs < 0 && row.ms().min() == null
                    ? outcome.with(Finding.warning(code, subject.title() + " is negative. " + order.strip())
                            .at(when))
                    : outcome;
        }
        String missing = Stream.of(start.isCaptured() ? "" : from.title(), end.isCaptured() ? "" : to.title())
                .filter(title -> !title.isEmpty())
                .collect(Collectors.joining(" or ", "The capture does not show ", "."));
        if (verdict != Verdict.VIOLATED) {
            return subject.without(
                    Verdict.NOT_CAPTURED, missing + (leastMs > 0 ? " It is at least " + ms(leastMs) + "." : ""));
        }
        String bound = Double.isFinite(leastMs) ? "at least " + ms(leastMs) : "at most " + ms(mostMs);
        String why = (order + missing + " " + caveats()).strip();
        return subject.without(verdict, "It is " + bound + ". " + why)
                .with(Finding.error(
                                code,
                                "%s is %s; the limit is %s. %s"
                                        .formatted(
                                                subject.title(), bound, row.ms().limits("ms"), why))
                        .at(when));
    }

    private String caveats() {
        return (source.isRailOnLogic() || target.isRailOnLogic()
                        ? "The supply is timed at the logic threshold, not at 10 % or 90 %. "
                        : "")
                + basis(row);
    }

    private static String ms(double value) {
        return Numbers.rounded(value, Math.abs(value) < 10 ? 3 : 1) + " ms";
    }
}
