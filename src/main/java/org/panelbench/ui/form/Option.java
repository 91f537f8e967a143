package org.panelbench.ui.form;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;

/** One entry of a drop-down list: what is written to the file, and what the user reads. */
public record Option(JsonNode value, String label) {
    public static Option of(Object value, String label) {
        return new Option(Json.MAPPER.valueToTree(value), label);
    }

    public static <E extends Enum<E>> List<Option> all(Class<E> type, Function<E, String> label) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> of(constant, label.apply(constant)))
                .toList();
    }

    /** "Write protect". */
    public static String words(Enum<?> constant) {
        return constant.name().charAt(0) + Names.of(constant).substring(1).replace('-', ' ');
    }
}
