package org.panelbench.ui.editor;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Section;

/** Finds places in a spec's tree, as JSON pointers. */
final class SpecPointers {
    private static final Pattern REFUSED_AT = Pattern.compile("([\\w.\\[\\]]+): ");
    private static final Pattern REFUSED_MEMBER = Pattern.compile("\"(\\w+)\" (?:must|is required)");

    /**
     * A member of a {@link Section}, which is what a remark is about.
     *
     * @param rest what the pointer names within it, such as "/min"
     */
    record Field(String section, String name, String rest) {
        String about() {
            return section + "/about";
        }
    }

    private SpecPointers() {}

    static Optional<Field> field(String pointer) {
        Field found = null;
        Type type = Panel.class;
        StringBuilder walked = new StringBuilder();
        for (JsonPointer step = JsonPointer.compile(pointer); !step.matches(); step = step.tail()) {
            String name = step.getMatchingProperty();
            if (type instanceof Class<?> holder && Section.class.isAssignableFrom(holder)) {
                found = new Field(walked.toString(), name, step.tail().toString());
            }
            type = member(type, name);
            walked.append('/').append(name);
        }
        return Optional.ofNullable(found).filter(field -> !field.name().equals("about"));
    }

    /** Empty where the finding points nowhere. */
    static String of(Finding.Target target, JsonNode spec) {
        if (target instanceof Finding.Value value) {
            return named(spec, value.path());
        }
        if (target instanceof Finding.Span span) {
            return items(spec, "/sequences")
                    .flatMap(sequence -> items(spec, sequence + "/intervals"))
                    .filter(interval -> spec.at(interval + "/label").asText().equals(span.label()))
                    .findFirst()
                    .orElse("/sequences");
        }
        if (target instanceof Finding.Pins pins) {
            return items(spec, "/connectors")
                    .filter(connector -> Names.oneLine(
                                    spec.at(connector + "/name").asText("Connector"))
                            .equals(pins.connector()))
                    .flatMap(connector -> items(spec, connector + "/pins"))
                    .filter(pin ->
                            pins.numbers().contains(spec.at(pin + "/number").asInt()))
                    .findFirst()
                    .orElse("/connectors");
        }
        return "";
    }

    /** The place that a refusal such as "supplies[0].name: this is required" names. */
    static String refused(String sentence) {
        Matcher path = REFUSED_AT.matcher(sentence);
        Matcher member = REFUSED_MEMBER.matcher(sentence);
        return (path.lookingAt() ? "/" + path.group(1).replace("]", "").replaceAll("[.\\[]", "/") : "")
                + (member.find() ? "/" + member.group(1) : "");
    }

    /** An item's name may hold dots, as in "modes.59.94 Hz.hTotal", so the longest name that fits is taken. */
    private static String named(JsonNode node, String path) {
        if (path.isEmpty()) {
            return "";
        }
        if (!node.isArray()) {
            String[] parts = path.split("\\.", 2);
            return "/" + parts[0] + (parts.length == 1 ? "" : named(node.path(parts[0]), parts[1]));
        }
        return IntStream.range(0, node.size())
                .boxed()
                .filter(index -> (path + ".").startsWith(name(node.path(index)) + "."))
                .max(Comparator.comparing(index -> name(node.path(index)).length()))
                .map(index -> "/" + index
                        + named(
                                node.path(index),
                                path.substring(Math.min(
                                        path.length(), name(node.path(index)).length() + 1))))
                .orElse("");
    }

    private static String name(JsonNode item) {
        return item.path(item.has("symbol") ? "symbol" : "name").asText("Default");
    }

    private static Stream<String> items(JsonNode spec, String list) {
        return IntStream.range(0, spec.at(list).size()).mapToObj(index -> list + "/" + index);
    }

    private static Type member(Type type, String name) {
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
            return generic.getActualTypeArguments()[0];
        }
        if (type instanceof Class<?> holder && holder.isRecord()) {
            for (RecordComponent component : holder.getRecordComponents()) {
                if (component.getName().equals(name)) {
                    return component.getGenericType();
                }
            }
        }
        return Object.class;
    }
}
