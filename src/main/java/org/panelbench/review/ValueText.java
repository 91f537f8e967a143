package org.panelbench.review;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Json;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Pin;
import org.panelbench.spec.PinSymbols;

/** One value of a spec's tree in words, to be compared with its datasheet. */
public final class ValueText {
    private static final List<String> BOUNDS = List.of("min", "typ", "max");

    private ValueText() {}

    /** Empty where the spec has nothing there. A range names its columns, as a datasheet's table does. */
    public static String of(JsonNode spec, String pointer) {
        JsonNode value = spec.at(pointer);
        try {
            if (value.isObject() && pointer.matches(".*/pins/\\d+")) {
                return ItemRows.of("", PinSymbols.complete(Json.MAPPER.treeToValue(value, Pin.class)), "")
                        .text();
            }
        } catch (JsonProcessingException halfEdited) {
            return text(value, "");
        }
        if (value.isObject() && pointer.matches(".*/intervals/\\d+")) {
            String edges = value.has("from") && value.has("to")
                    ? Edge.of(value.path("from").asText()).title()
                            + (value.path("nextCycle").asBoolean() ? " to next " : " to ")
                            + Edge.of(value.path("to").asText()).title()
                    : value.has("dipOf") ? "dip of " + value.path("dipOf").asText() : "edges unknown";
            return ItemRows.join("; ", text(value.path("ms"), "ms"), edges);
        }
        if (pointer.equals("/link/type")) {
            return Stream.of(Link.Type.values())
                    .filter(type -> Names.of(type).equals(value.asText()))
                    .map(Link.Type::label)
                    .findFirst()
                    .orElse(value.asText());
        }
        return text(value, FieldName.of(field(pointer)).unit());
    }

    /** The name of the field at a pointer: "Active area". */
    public static String label(String pointer) {
        return Names.capital(FieldName.of(field(pointer)).words() + " ").strip();
    }

    private static String field(String pointer) {
        return Stream.of(pointer.split("/"))
                .filter(step -> !step.matches("\\d*|min|typ|max|h|v|x|y"))
                .reduce((first, second) -> second)
                .orElse("spec");
    }

    private static String text(JsonNode value, String unit) {
        if (value.isNumber()) {
            return (plain(value) + " " + unit).strip();
        } else if (value.isBoolean()) {
            return value.asBoolean() ? "yes" : "no";
        } else if (value.isValueNode()) {
            return value.asText();
        } else if (value.path("h").isNumber() && value.path("v").isNumber()) {
            return plain(value.path("h")) + " × " + text(value.path("v"), unit);
        }
        StringJoiner parts = new StringJoiner(", ");
        if (BOUNDS.stream().anyMatch(value::has)) {
            BOUNDS.stream().filter(value::has).forEach(bound -> parts.add(bound + " " + plain(value.path(bound))));
            return (parts + " " + unit).strip();
        } else if (value.isArray()) {
            value.forEach(item -> parts.add(text(item, unit)));
        }
        value.properties().stream()
                .filter(member -> !Set.of("about", "source", "").contains(member.getKey()))
                .forEach(member -> {
                    FieldName name = FieldName.of(member.getKey());
                    parts.add((name.words() + " " + text(member.getValue(), name.unit())).strip());
                });
        return parts.toString();
    }

    /** Every digit that was read: a rounded figure could not be checked. */
    private static String plain(JsonNode number) {
        return number.isNumber() ? number.decimalValue().stripTrailingZeros().toPlainString() : number.asText();
    }
}
