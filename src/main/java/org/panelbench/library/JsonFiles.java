package org.panelbench.library;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Range;

/** Reads our versioned JSON files, turning every failure into a sentence with the file, the line and the cause. */
public final class JsonFiles {
    private static final ObjectWriter PRETTY =
            Json.MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator("")
                            .withObjectEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(new DefaultIndenter("  ", "\n")));
    static final ObjectMapper STRICT = Json.MAPPER.copy().registerModule(new StrictValues());
    /** A leading comment is left to the parser, which names it. */
    private static final Pattern OPENING = Pattern.compile("\\s*+(\\{|//|/\\*)");

    private static final Pattern MISSING = Pattern.compile("Missing required creator property '(\\w+)'");

    private JsonFiles() {}

    /** @param origin names the text in messages: its file */
    public static <T> T parse(String origin, String text, Class<T> type, int newestFormat) {
        try {
            checkFormat(origin, text, newestFormat);
            return STRICT.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw refusal(origin, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks one member of a file that {@link #parse} has accepted. */
    static void checkPart(String origin, String text, JsonPointer part, Class<?> type) {
        try {
            // One refuses what is not finite; the other is the one that will read it.
            for (ObjectMapper mapper : List.of(STRICT, Json.MAPPER)) {
                if (mapper.readerFor(type)
                                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                                .at(part)
                                .readValue(text)
                        == null) {
                    throw new BadInput(
                            origin + ": " + part.last().getMatchingProperty() + ": null is not a value: leave it out.");
                }
            }
        } catch (JsonProcessingException e) {
            throw refusal(origin, e);
        }
    }

    /** The text as a tree, with every field that the records do not know. */
    public static ObjectNode tree(String origin, String text) {
        try {
            if (Json.MAPPER.readTree(text) instanceof ObjectNode object) {
                return object;
            }
            throw notAnObject(origin);
        } catch (JsonProcessingException e) {
            throw refusal(origin, e);
        }
    }

    public static String pretty(Object value) {
        try {
            return PRETTY.writeValueAsString(value) + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs first, because a newer file may be refused for any other reason as well. */
    private static void checkFormat(String origin, String text, int newest) throws IOException {
        if (!OPENING.matcher(text).lookingAt()) {
            throw notAnObject(origin);
        }
        try (JsonParser parser = Json.MAPPER.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME
                    && !parser.currentName().equals("format")) {
                parser.nextToken();
                parser.skipChildren();
            }
            if (parser.currentToken() != JsonToken.FIELD_NAME) {
                throw new BadInput(origin + ", line 1: \"format\" is missing: add \"format\": " + newest + ".");
            }
            String place = origin + ", line " + parser.currentLocation().getLineNr();
            parser.nextToken();
            int format = StrictValues.isWhole(parser) ? parser.getIntValue() : 0;
            if (format < 1) {
                throw new BadInput(place + ": \"format\" must be a whole number, such as " + newest + ".");
            }
            if (format > newest) {
                throw new BadInput("%s: format %s is from a newer Panelbench; this one reads up to format %s."
                        .formatted(place, format, newest));
            }
        }
    }

    private static BadInput notAnObject(String origin) {
        return new BadInput(origin + ", line 1: expected a JSON object, which starts with {.");
    }

    private static BadInput refusal(String origin, JsonProcessingException e) {
        String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
        String path = e instanceof JsonMappingException mapping ? path(mapping) : "";
        return new BadInput(origin + line + ": " + (path.isEmpty() ? "" : path + ": ") + cause(e) + ".", e);
    }

    private static String path(JsonMappingException e) {
        return e.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private static String cause(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e.getCause() instanceof BadInput refused) {
            return String.valueOf(refused.getMessage());
        }
        if (MISSING.matcher(message).lookingAt()) {
            return "this is required, but missing";
        }
        if (e instanceof InvalidNullException) {
            return "null is not a value here";
        }
        if (message.startsWith("Numeric value")) {
            return "the number is too large";
        }
        if (message.startsWith("Trailing token")) {
            return "there is more text after the closing }";
        }
        if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "expected " + describe(mismatch.getTargetType());
        }
        return "not valid JSON: " + JsonSyntax.explain(message);
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return "one of "
                    + Arrays.stream(type.getEnumConstants())
                            .map(constant -> Names.of((Enum<?>) constant))
                            .collect(Collectors.joining(", "));
        }
        if (type == Range.class) {
            return "a range such as {\"min\": 10.8, \"typ\": 12, \"max\": 13.2}";
        }
        return switch (type.getSimpleName()) {
            case "int", "Integer", "long", "Long" -> "a whole number, without quotes";
            case "double", "Double" -> "a number, without quotes or unit";
            case "boolean", "Boolean" -> "true or false";
            case "String" -> "text in quotes";
            default -> Collection.class.isAssignableFrom(type) ? "a list in [ ]" : "an object in { }";
        };
    }
}
