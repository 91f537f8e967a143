package org.panelbench.sequence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/**
 * Gives the panels' signals shared names. One maker's VDD is another's VCC, so rails are matched by what they feed,
 * then by name, then by voltage. A shared rail has the name that the first panel gives it.
 */
final class Signals {
    private final Map<Signal, Range> volts = new LinkedHashMap<>();
    private final Map<String, Map<String, Signal>> byPanel = new LinkedHashMap<>();

    Signals(List<Panel> panels) {
        panels.forEach(this::add);
    }

    List<Signal> all() {
        return volts.keySet().stream()
                .sorted(Comparator.comparing(Signal::kind))
                .toList();
    }

    boolean isNegative(Signal signal) {
        return volts.getOrDefault(signal, Range.NONE).high() < 0;
    }

    Edge shared(Panel panel, Edge own) {
        Signal signal = byPanel.getOrDefault(panel.key(), Map.of()).get(own.signal());
        return signal == null ? own : own.on(signal.name());
    }

    /** The panel's own names that differ from the shared ones, with those. */
    Map<String, String> renamed(Panel panel) {
        Map<String, String> renamed = new LinkedHashMap<>();
        byPanel.getOrDefault(panel.key(), Map.of()).forEach((own, shared) -> {
            if (!own.equals(shared.name())) {
                renamed.put(own, shared.name());
            }
        });
        return renamed;
    }

    private void add(Panel panel) {
        Map<String, Signal> own = new LinkedHashMap<>();
        panel.intervals()
                .flatMap(Signals::edges)
                .forEach(edge -> own.putIfAbsent(edge.signal(), Signal.of(panel, edge)));
        List<BiPredicate<Signal, Signal>> rules = List.of(
                Signal::equals,
                (mine, shared) -> mine.isRail() && overlap(volts(panel, mine), volts.getOrDefault(shared, Range.NONE)),
                (mine, shared) -> mine.isRail()
                        && isAlone(mine, own.values().stream())
                        && isAlone(shared, volts.keySet().stream()));
        Map<String, Signal> matched = new HashMap<>();
        for (BiPredicate<Signal, Signal> rule : rules) {
            for (Signal mine : own.values()) {
                volts.keySet().stream()
                        .filter(shared -> shared.kind() == mine.kind() && !matched.containsValue(shared))
                        .filter(shared -> rule.test(mine, shared))
                        .findFirst()
                        .ifPresent(shared -> matched.putIfAbsent(mine.name(), shared));
            }
        }
        for (Signal mine : List.copyOf(own.values())) {
            own.put(mine.name(), matched.computeIfAbsent(mine.name(), name -> adopt(panel, mine)));
        }
        byPanel.put(panel.key(), own);
    }

    private Signal adopt(Panel panel, Signal mine) {
        boolean taken = volts.keySet().stream().anyMatch(shared -> shared.name().equals(mine.name()));
        Signal shared = taken ? new Signal(mine.name() + " (" + panel.model() + ")", mine.kind()) : mine;
        volts.put(shared, volts(panel, mine));
        return shared;
    }

    private static Stream<Edge> edges(Interval interval) {
        if (interval.hasEdges()) {
            return Stream.of(Edge.of(interval.from()), Edge.of(interval.to()));
        }
        return interval.dipOf().isEmpty() ? Stream.empty() : Stream.of(railEdge(interval.dipOf()));
    }

    static Edge railEdge(String rail) {
        return new Edge(rail, "rise10", false);
    }

    private static boolean isAlone(Signal signal, Stream<Signal> among) {
        return among.filter(other -> other.kind() == signal.kind()).count() == 1;
    }

    private static Range volts(Panel panel, Signal rail) {
        Range stated = panel.supply(rail.name()).map(Supply::volts).orElse(Range.NONE);
        return stated.hasLimit() ? stated : new Range(stated.typ(), null, stated.typ());
    }

    private static boolean overlap(Range one, Range other) {
        return one.hasLimit() && other.hasLimit() && one.low() <= other.high() && other.low() <= one.high();
    }
}
