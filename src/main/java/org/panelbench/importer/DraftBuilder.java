package org.panelbench.importer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Remark;

/** Collects what the readers find. Whatever is read is marked unreviewed in the section that holds it. */
public final class DraftBuilder {
    /** A pointer's section and its field there. A pin or an interval is marked as "pins" or "intervals". */
    private static final Pattern FIELD = Pattern.compile("(/optics/stereo|/\\w+(?:/\\d+)?)/(\\w+).*");

    private final ObjectNode spec = Json.MAPPER
            .createObjectNode()
            .put("format", Panel.FORMAT)
            .put("maker", "Unknown maker")
            .put("model", "Unknown model");
    private final List<Draft.Reading> readings = new ArrayList<>();
    private final List<Draft.Gap> gaps = new ArrayList<>();

    /**
     * Puts a value that the user is to review.
     *
     * @param value anything that Jackson can write: a number, a Range, an enum, a tree
     * @param source as {@code Passage.source} gives it
     */
    public void put(Draft.Reading reading, Object value, String source) {
        set(reading.pointer(), value);
        readings.add(reading);
        Matcher field = FIELD.matcher(reading.pointer());
        if (field.matches()) {
            ObjectNode section = spec.withObject(field.group(1));
            if (!section.has("source")) {
                section.put("source", source);
            }
            ObjectNode remark = remark(reading.pointer(), "").put("status", Names.of(Remark.Status.UNREVIEWED));
            if (!source.equals(section.get("source").asText())
                    && !reading.pointer().matches(".*/\\d+")) {
                remark.put("source", source);
            }
        }
    }

    /** Puts a value that needs no review of its own, such as a name. Objects and lists on the way are created. */
    public void set(String pointer, Object value) {
        int slash = pointer.lastIndexOf('/');
        String parent = pointer.substring(0, slash);
        String name = pointer.substring(slash + 1);
        JsonNode node = whole(Json.MAPPER.valueToTree(value));
        if (name.matches("\\d+")) {
            ArrayNode list = spec.withArray(parent);
            int index = Integer.parseInt(name);
            if (index < list.size()) {
                list.set(index, node);
            } else {
                list.add(node);
            }
        } else {
            (parent.isEmpty() ? spec : spec.withObject(parent)).set(name, node);
        }
    }

    /** Says how a field was read, or under what condition it holds. */
    public void note(String pointer, String note) {
        remark(pointer, "").put("note", note);
    }

    /** @param bound "min", "typ" or "max" of the range at the pointer */
    public void tbd(String pointer, String bound) {
        remark(pointer, "." + bound).put("status", Names.of(Remark.Status.TBD));
    }

    /** Records what was left out. The first reason given for a pointer stands. */
    public void gap(String pointer, String label, String why, @Nullable Place place) {
        if (gaps.stream()
                .noneMatch(gap -> gap.pointer().equals(pointer) && gap.label().equals(label))) {
            gaps.add(new Draft.Gap(pointer, label, why, place));
        }
    }

    /** What has been put so far; a missing node where nothing has. */
    public JsonNode at(String pointer) {
        return spec.at(pointer);
    }

    public boolean has(String pointer) {
        return !at(pointer).isMissingNode();
    }

    public List<Draft.Reading> readings() {
        return List.copyOf(readings);
    }

    public Draft build() {
        Set<String> read = readings.stream().map(Draft.Reading::pointer).collect(Collectors.toSet());
        // A second statement may have filled what the first left open.
        return new Draft(
                spec.deepCopy(),
                readings(),
                gaps.stream()
                        .filter(gap -> !read.contains(gap.pointer())
                                || gap.pointer().matches("/(connectors|modes|sequences).*"))
                        .toList());
    }

    private ObjectNode remark(String pointer, String suffix) {
        Matcher field = FIELD.matcher(pointer);
        if (!field.matches()) {
            throw new IllegalArgumentException(pointer + " is in no section");
        }
        return spec.withObject(field.group(1) + "/about").withObjectProperty(field.group(2) + suffix);
    }

    /** Writes 12 rather than 12.0, as a person would. */
    private static JsonNode whole(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(member -> member.setValue(whole(member.getValue())));
        }
        return node.isDouble() && node.asDouble() == node.asInt()
                ? Json.MAPPER.getNodeFactory().numberNode(node.asInt())
                : node;
    }
}
