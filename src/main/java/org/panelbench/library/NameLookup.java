package org.panelbench.library;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;

/** Finds a thing by a typed name. Case, spaces and punctuation do not matter, and a unique prefix is enough. */
public record NameLookup<T>(String noun, Function<T, String> shortName, Function<T, String> fullName) {
    private static final int MOST_LISTED = 8;

    public T find(String typed, List<T> candidates) {
        String wanted = Names.plain(typed);
        List<T> matches = matching(candidates, wanted::equals);
        if (matches.isEmpty() && !wanted.isEmpty()) {
            matches = matching(candidates, name -> name.startsWith(wanted));
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (matches.isEmpty()) {
            throw new BadInput("There is no " + noun + " \"" + typed + "\"." + suggestion(wanted, candidates));
        }
        String names = matches.stream().limit(MOST_LISTED).map(fullName).collect(Collectors.joining(", "));
        throw new BadInput("\"%s\" could be %s: %s%s."
                .formatted(
                        typed,
                        Numbers.count(matches.size(), noun),
                        names,
                        matches.size() > MOST_LISTED ? " and more" : ""));
    }

    private List<T> matching(List<T> candidates, Predicate<String> test) {
        return candidates.stream()
                .filter(each ->
                        test.test(Names.plain(shortName.apply(each))) || test.test(Names.plain(fullName.apply(each))))
                .toList();
    }

    private String suggestion(String wanted, List<T> candidates) {
        ToIntFunction<T> distance = each -> Math.min(
                editsToPrefix(wanted, Names.plain(shortName.apply(each))),
                editsToPrefix(wanted, Names.plain(fullName.apply(each))));
        return candidates.stream()
                .min(Comparator.comparingInt(distance))
                .filter(nearest -> distance.applyAsInt(nearest) <= wanted.length() / 2)
                .map(nearest -> " Did you mean " + shortName.apply(nearest) + "?")
                .orElse("");
    }

    /** The Levenshtein distance from the typed text to the name's nearest prefix. */
    private static int editsToPrefix(String typed, String name) {
        int[] row = IntStream.rangeClosed(0, name.length()).toArray();
        for (int i = 1; i <= typed.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= name.length(); j++) {
                int replaced = diagonal + (typed.charAt(i - 1) == name.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return Arrays.stream(row).min().orElseThrow();
    }
}
