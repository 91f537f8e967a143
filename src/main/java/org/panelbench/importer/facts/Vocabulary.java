package org.panelbench.importer.facts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbench.spec.Resources;

/** The wordings in vocabulary.txt, which explains its own syntax. */
final class Vocabulary {
    private static final Map<String, Term> TERMS = load();

    private Vocabulary() {}

    private record Term(List<List<Pattern>> wordings, List<Pattern> exclusions) {}

    static boolean says(String term, String text) {
        Term known = Objects.requireNonNull(TERMS.get(term), term);
        String key = text.toLowerCase(Locale.ROOT);
        Predicate<Pattern> found = pattern -> pattern.matcher(key).find();
        return known.wordings().stream().anyMatch(parts -> parts.stream().allMatch(found))
                && known.exclusions().stream().noneMatch(found);
    }

    /** The names of the terms of one family: "lvds" and "edp" for "link". */
    static List<String> family(String family) {
        return TERMS.keySet().stream()
                .filter(term -> term.startsWith(family + " "))
                .map(term -> term.substring(family.length() + 1))
                .toList();
    }

    /** A resource's lines, without comments and blank lines. */
    static List<String> lines(String resource) {
        return Resources.lines(Vocabulary.class, resource).toList();
    }

    private static Map<String, Term> load() {
        Map<String, Term> terms = new LinkedHashMap<>();
        Term term = new Term(List.of(), List.of());
        for (String line : lines("vocabulary.txt")) {
            if (line.matches("\\[[\\w/ -]+\\]")) {
                term = new Term(new ArrayList<>(), new ArrayList<>());
                terms.put(line.substring(1, line.length() - 1), term);
            } else if (line.startsWith("! ")) {
                term.exclusions().add(Pattern.compile(line.substring(2)));
            } else {
                term.wordings()
                        .add(Stream.of(line.split(" & ", -1))
                                .map(Pattern::compile)
                                .toList());
            }
        }
        return terms;
    }
}
