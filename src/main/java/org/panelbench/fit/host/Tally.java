package org.panelbench.fit.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;

/** Collects what the rules find. An aspect that no rule spoke of counts as unchecked. */
final class Tally {
    final Panel panel;
    final Host host;

    private final Map<Aspect, Outcome> outcomes = new EnumMap<>(Aspect.class);
    private final Map<Aspect, List<String>> gaps = new EnumMap<>(Aspect.class);
    private final List<Finding> findings = new ArrayList<>();
    private final List<HostFit.Setting> settings = new ArrayList<>();

    Tally(Panel panel, Host host) {
        this.panel = panel;
        this.host = host;
    }

    void passed(Aspect aspect) {
        mark(aspect, Outcome.PASSED);
    }

    void notApplicable(Aspect aspect) {
        mark(aspect, Outcome.NOT_APPLICABLE);
    }

    void add(Aspect aspect, Finding finding) {
        findings.add(finding.of(panel));
        if (finding.severity() != Finding.Severity.NOTE) {
            mark(aspect, finding.severity() == Finding.Severity.ERROR ? Outcome.FAILED : Outcome.WARNING);
        }
    }

    void unchecked(Aspect aspect, String sentence) {
        mark(aspect, Outcome.UNCHECKED);
        gaps.computeIfAbsent(aspect, key -> new ArrayList<>()).add(sentence);
        add(aspect, Finding.note("host.unchecked", "Not checked (" + aspect.noun() + "): " + sentence));
    }

    /** True where both sides state a thing. Otherwise it records which does not. */
    boolean stated(Aspect aspect, String what, boolean byHost, boolean byPanel) {
        if (!byHost || !byPanel) {
            String who = byHost
                    ? "The panel's spec does not state "
                    : byPanel ? "The host does not state " : "Neither states ";
            unchecked(aspect, who + what + ".");
        }
        return byHost && byPanel;
    }

    void set(String name, String value) {
        settings.add(new HostFit.Setting(name, value));
    }

    List<HostFit.Setting> settings() {
        return List.copyOf(settings);
    }

    List<Finding> findings() {
        return findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
    }

    List<Check> checks() {
        return Stream.of(Aspect.values())
                .map(aspect -> outcomes.containsKey(aspect)
                        ? new Check(aspect, outcomes.get(aspect), List.copyOf(gaps.getOrDefault(aspect, List.of())))
                        : new Check(aspect, Outcome.UNCHECKED, List.of("It depends on a check above.")))
                .toList();
    }

    /** "3.3 or 5". */
    static String anyOf(List<? extends Number> numbers) {
        return numbers.stream()
                .map(number -> Numbers.text(number.doubleValue()))
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " or ");
    }

    private void mark(Aspect aspect, Outcome outcome) {
        outcomes.merge(aspect, outcome, (old, now) -> old.compareTo(now) <= 0 ? old : now);
    }
}
