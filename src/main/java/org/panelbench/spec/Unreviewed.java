package org.panelbench.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Imported values that nobody has confirmed. A pin table or a sequence table has one mark for all its rows. */
public final class Unreviewed {
    public static final String CODE = "datasheet.unreviewed";

    private static final String STATUS = Names.of(Remark.Status.UNREVIEWED);

    private Unreviewed() {}

    public static int count(Panel panel) {
        return countIn(panel);
    }

    /** One line for the head of a sheet or a file; empty where everything is reviewed. */
    public static String notice(List<Panel> panels) {
        String counts = panels.stream()
                .filter(panel -> count(panel) > 0)
                .map(panel -> Numbers.count(count(panel), "imported value") + " of the " + panel.model())
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "" : "Unreviewed, and may be wrong: " + counts + ".";
    }

    public static Optional<Finding> finding(Panel panel) {
        return Optional.of(notice(List.of(panel)))
                .filter(notice -> !notice.isEmpty())
                .map(notice -> Finding.note(CODE, notice).of(panel));
    }

    /** The JSON pointers of all that is marked in a spec. */
    public static List<String> pointers(JsonNode spec) {
        List<String> found = new ArrayList<>();
        collect(spec, "", found);
        return found;
    }

    /** Whether a mark covers the value at a pointer, or a part of it. */
    public static boolean isMarked(JsonNode spec, String pointer) {
        return pointers(spec).stream().anyMatch(mark -> overlap(mark, pointer));
    }

    /** Whether two pointers name the same value, or one a part of the other. */
    public static boolean overlap(String one, String other) {
        return (one + "/").startsWith(other + "/") || (other + "/").startsWith(one + "/");
    }

    /** Takes away the marks that cover a value or a part of it. Sources, notes and other statuses stay. */
    public static void accept(ObjectNode spec, String pointer) {
        accept(spec, "", pointer);
    }

    private static void accept(JsonNode node, String at, String pointer) {
        if (node instanceof ObjectNode section && section.get("about") instanceof ObjectNode about) {
            for (String key : markedKeys(section)) {
                if (overlap(pointerOf(at, key), pointer)) {
                    about.withObjectProperty(key).remove("status");
                    if (about.path(key).isEmpty()) {
                        about.remove(key);
                    }
                }
            }
            if (about.isEmpty()) {
                section.remove("about");
            }
        }
        children(node).forEach((name, child) -> accept(child, at + "/" + name, pointer));
    }

    private static void collect(JsonNode node, String at, List<String> found) {
        markedKeys(node).forEach(key -> found.add(pointerOf(at, key)));
        children(node).forEach((name, child) -> collect(child, at + "/" + name, found));
    }

    private static String pointerOf(String section, String key) {
        return section + "/" + key.replace('.', '/');
    }

    private static List<String> markedKeys(JsonNode section) {
        return section.path("about").properties().stream()
                .filter(remark -> remark.getValue().path("status").asText().equalsIgnoreCase(STATUS))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<String, JsonNode> children(JsonNode node) {
        Map<String, JsonNode> children = new LinkedHashMap<>();
        node.properties().forEach(member -> children.put(member.getKey(), member.getValue()));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            children.put(Integer.toString(i), node.get(i));
        }
        return children;
    }

    /** As many as the review lists under one mark. */
    private static int valuesIn(@Nullable Object marked) {
        if (marked instanceof List<?> rows
                && rows.stream().anyMatch(row -> row instanceof Pin || row instanceof Interval)) {
            return rows.size();
        }
        if (marked instanceof Logic || marked instanceof Optics.Chromaticity) {
            return (int) Records.members(marked).values().stream()
                    .filter(member -> member instanceof Range range && !range.isEmpty())
                    .count();
        }
        return 1;
    }

    private static int countIn(@Nullable Object part) {
        if (part instanceof List<?> items) {
            return items.stream().mapToInt(Unreviewed::countIn).sum();
        }
        if (!(part instanceof Section || part instanceof Panel)) {
            return 0;
        }
        Map<String, @Nullable Object> members = Records.members(part);
        int own = part instanceof Section section
                ? section.about().entrySet().stream()
                        .filter(remark -> remark.getValue().status() == Remark.Status.UNREVIEWED)
                        .mapToInt(remark -> valuesIn(members.get(remark.getKey())))
                        .sum()
                : 0;
        return own + members.values().stream().mapToInt(Unreviewed::countIn).sum();
    }
}
