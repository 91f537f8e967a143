package org.panelbench.ui.review;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a value through edits that add, remove and reorder the items of lists. */
final class Pointers {
    private Pointers() {}

    /** Where the value at a pointer of the first tree belongs now; nowhere if its list item has been removed. */
    static Optional<String> follow(JsonNode first, JsonNode now, String pointer) {
        StringBuilder path = new StringBuilder();
        JsonNode before = first;
        JsonNode after = now;
        for (String step : Stream.of(pointer.split("/")).skip(1).toList()) {
            if (before.isArray() && step.matches("\\d+") && before.has(Integer.parseInt(step))) {
                int index = Integer.parseInt(step);
                int moved = indexNow(names(before), names(after), index);
                if (moved < 0) {
                    return Optional.empty();
                }
                before = before.path(index);
                after = after.path(moved);
                path.append('/').append(moved);
            } else {
                before = before.path(step);
                after = after.path(step);
                path.append('/').append(step);
            }
        }
        return Optional.of(path.toString());
    }

    /** An item is known by its name; one that has been renamed, by the known item before it. */
    private static int indexNow(List<String> before, List<String> after, int index) {
        String name = before.get(index);
        if (after.contains(name)) {
            return after.indexOf(name);
        }
        int previous = IntStream.iterate(index - 1, i -> i >= 0, i -> i - 1)
                .map(i -> after.indexOf(before.get(i)))
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
        int place = before.size() == after.size() ? index : previous + 1;
        return place < after.size() && !before.contains(after.get(place)) ? place : -1;
    }

    /** Items of one name are told apart by their order. */
    private static List<String> names(JsonNode list) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (JsonNode item : list) {
            String name = item.path("number").asText()
                    + item.path("label").asText()
                    + item.path("name").asText();
            names.add(name + "#" + seen.merge(name, 1, Integer::sum));
        }
        return names;
    }
}
