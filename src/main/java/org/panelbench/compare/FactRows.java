package org.panelbench.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panelbench.spec.Fact;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;

/** A row per subject in a list of facts. "Vibration" and "Vibration, in carton" are one subject. */
final class FactRows {
    private FactRows() {}

    static List<Measure> rows(List<Panel> panels, String path, Function<Panel, List<Fact>> facts) {
        Map<String, String> subjects = new LinkedHashMap<>();
        panels.stream()
                .flatMap(panel -> facts.apply(panel).stream())
                .map(FactRows::subject)
                .forEach(subject -> subjects.putIfAbsent(Names.plain(subject), subject));
        return subjects.values().stream()
                .map(subject -> Measure.of(subject, panel -> read(facts.apply(panel), subject, path)))
                .toList();
    }

    private static Reading read(List<Fact> all, String subject, String path) {
        List<Fact> facts = all.stream()
                .filter(fact -> Names.plain(subject(fact)).equals(Names.plain(subject)))
                .toList();
        if (facts.isEmpty()) {
            return Reading.notStated().noted("The spec lists nothing under this name.");
        }
        return Reading.of(
                facts.stream().map(FactRows::text).collect(Collectors.joining("\n")),
                Reading.State.STATED,
                facts.stream().map(Fact::source).distinct().collect(Collectors.joining("; ")),
                path + "." + facts.get(0).name());
    }

    private static String subject(Fact fact) {
        return fact.name()
                .split(", ", 2)[0]
                .replaceFirst("(?i)^high[ -]temperature", "Hot")
                .replaceFirst("(?i)^low[ -]temperature", "Cold");
    }

    private static String text(Fact fact) {
        String[] name = fact.name().split(", ", 2);
        return name.length == 1 ? fact.text() : "(" + name[1] + ") " + fact.text();
    }
}
