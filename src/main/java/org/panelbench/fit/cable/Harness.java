package org.panelbench.fit.cable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Kind;
import org.panelbench.fit.cable.Cable.Wire;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;

/** A cable while it is wired: how often each host pin is taken, and what is wrong at which of the panel's pins. */
final class Harness {
    private final List<End> sources;
    private final Map<End, Integer> uses = new HashMap<>();
    private final Map<Problem, List<Integer>> problems = new LinkedHashMap<>();

    private record Problem(Finding.Severity severity, String code, String connector, String text) {}

    Harness(Host host) {
        sources = ends(host.connectors());
    }

    /** Pins of one connector that have the same problem share a finding. */
    List<Finding> findings(Panel panel) {
        List<Finding> findings = new ArrayList<>();
        problems.forEach((problem, pins) -> findings.add(new Finding(
                problem.severity(),
                problem.code(),
                problem.connector() + " " + Numbers.pins(pins) + ": " + problem.text() + ".",
                panel.key(),
                new Finding.Pins(problem.connector(), pins))));
        return findings;
    }

    /** The least used pin that matches, so that current spreads over the host's contacts. */
    Optional<End> take(Predicate<Pin> wanted) {
        Optional<End> found = sources.stream()
                .filter(end -> wanted.test(end.pin()))
                .min(Comparator.comparingInt(end -> uses.getOrDefault(end, 0)));
        found.ifPresent(end -> uses.merge(end, 1, Integer::sum));
        return found;
    }

    Wire ground(End end, String note) {
        return take(pin -> pin.role() == Pin.Role.GROUND)
                .map(source -> new Wire(end, source, Kind.GROUND, note))
                .orElseGet(() -> flagged(end, Finding.Severity.ERROR, "cable.no-ground", "The host has no ground pin"));
    }

    Wire external(End end, String what) {
        return flagged(end, Finding.Severity.NOTE, "cable.external", what);
    }

    Wire byHand(End end, String why) {
        return flagged(end, Finding.Severity.WARNING, "cable.by-hand", why);
    }

    /** The detail goes on the wire alone, so that the pins still share one finding. */
    Wire byHand(End end, String why, String detail) {
        Wire plain = byHand(end, why);
        return detail.isBlank() ? plain : new Wire(end, null, Kind.LOOSE, "By hand: " + detail);
    }

    Wire flagged(End end, Finding.Severity severity, String code, String text) {
        flag(end, severity, code, text);
        return new Wire(end, null, Kind.LOOSE, text);
    }

    void flag(End end, Finding.Severity severity, String code, String text) {
        problems.computeIfAbsent(new Problem(severity, code, end.connector(), text), first -> new ArrayList<>())
                .add(end.pin().number());
    }

    static List<End> ends(List<Connector> connectors) {
        return connectors.stream()
                .flatMap(connector -> connector.pins().stream().map(pin -> new End(connector.name(), pin)))
                .toList();
    }

    static String volts(Range range) {
        return range.isEmpty() ? "level not stated" : range.hasLimit() ? range.limits("V") : range.text("V");
    }
}
