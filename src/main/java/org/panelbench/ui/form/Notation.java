package org.panelbench.ui.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelbench.spec.Json;

/** How a JSON value is typed in a text field. */
enum Notation {
    TEXT,
    LINES,
    NUMBERS;

    JsonNode read(String text) {
        return switch (this) {
            case TEXT -> TextNode.valueOf(text);
            case LINES -> list(text.lines(), TextNode::valueOf);
            // A comma between digits may be a decimal one, so it separates nothing.
            case NUMBERS -> list(Stream.of(text.split("[;\\s]|,(?!\\d)")), Notation::numberOrText);
        };
    }

    String write(JsonNode value) {
        if (this == TEXT) {
            return value.asText("");
        }
        StringJoiner items = new StringJoiner(this == LINES ? "\n" : ", ");
        value.forEach(item -> items.add(item.asText()));
        return items.toString();
    }

    static JsonNode number(double value) {
        return value == (double) (int) value ? IntNode.valueOf((int) value) : DoubleNode.valueOf(value);
    }

    /** What is no number stays text, for the tree's parser to refuse by name. */
    private static JsonNode numberOrText(String word) {
        return word.matches("-?(\\d+\\.?\\d*|\\.\\d+)") ? number(Double.parseDouble(word)) : TextNode.valueOf(word);
    }

    private static JsonNode list(Stream<String> items, Function<String, JsonNode> read) {
        return Json.MAPPER
                .createArrayNode()
                .addAll(items.filter(item -> !item.isBlank()).map(read).toList());
    }
}
