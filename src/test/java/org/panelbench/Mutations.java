package org.panelbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;

/** Seeded damage to files. The property {@code mutations} multiplies the rounds, and {@code seed} gives others. */
public final class Mutations {
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "7",
            "0.5",
            "1e-9",
            "1e-320",
            "255",
            "65536",
            "1e9",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1e308",
            "1e999");
    private static final List<String> WORDS = List.of(
            "",
            " ",
            "\n",
            "\t",
            ",",
            ";",
            "\"",
            "-",
            ".",
            "(",
            "[",
            "{",
            "}",
            "|",
            "#",
            "$end",
            "%s",
            "\\",
            "$1",
            "*/",
            "<&>",
            "nan",
            "null",
            "TBD",
            "±",
            "µ",
            "İ",
            "٣",
            "液晶",
            "\0",
            "😀",
            "W".repeat(300));
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    private final Random random;

    private Mutations(long seed) {
        // Neighbouring seeds would start alike.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** A round may end in a refusal, but in no other exception, and it must end. */
    public static void run(int rounds, ThrowingConsumer<Mutations> round) {
        long first = Long.getLong("seed", 0);
        Map<String, AssertionError> faults = new TreeMap<>();
        int accepted = 0;
        for (long seed = first; seed < first + rounds * Long.getLong("mutations", 1); seed++) {
            Mutations mutations = new Mutations(seed);
            try {
                assertTimeoutPreemptively(Duration.ofMinutes(1), () -> round.accept(mutations));
                accepted++;
            } catch (BadInput refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %s", seed)
                        .isNotBlank()
                        .doesNotContain("Exception", "java.", "jackson");
            } catch (RuntimeException | Error fault) {
                faults.putIfAbsent(fault.toString().replaceAll("\\d+", ""), new AssertionError("seed " + seed, fault));
            }
        }
        if (!faults.isEmpty()) {
            AssertionError all = new AssertionError(faults.size() + " kinds of fault");
            faults.values().forEach(all::addSuppressed);
            throw all;
        }
        assertThat(accepted).as("rounds that got past the reader").isPositive();
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public byte[] bytes(byte[] original) {
        byte[] bytes = original.clone();
        for (int left = 1 + random.nextInt(6); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : oneOf(List.of(0, 1, 127, 128, 255)));
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length * 2)) : bytes;
    }

    public String text(String original) {
        StringBuilder text = new StringBuilder(original);
        for (int left = 1 + random.nextInt(3 + original.length() / 500); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(40));
            int lineStart = text.lastIndexOf("\n", at) + 1;
            int lineEnd = Math.max(lineStart, text.indexOf("\n", lineStart) + 1);
            switch (random.nextInt(10)) {
                case 0 -> text.delete(at, random.nextInt(5) == 0 ? text.length() : end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.delete(lineStart, lineEnd);
                case 3 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
                case 4 -> text.insert(at, oneOf(WORDS));
                case 5 -> text.replace(at, at + 1, oneOf(WORDS));
                default ->
                    NUMBER.matcher(text)
                            .region(at, text.length())
                            .results()
                            .findFirst()
                            .ifPresent(number -> text.replace(number.start(), number.end(), oneOf(NUMBERS)));
            }
        }
        return text.toString();
    }

    /** The file with many changed values, each kept only where the reader accepts it, to reach what lies behind. */
    public String accepted(Path file, Consumer<String> reader) throws IOException {
        JsonNode tree = Json.MAPPER.readTree(file.toFile());
        for (int left = 10 + random.nextInt(200); left > 0; left--) {
            JsonNode changed = tree.deepCopy();
            change(changed);
            try {
                reader.accept(changed.toString());
                tree = changed;
            } catch (BadInput refused) {
                assertThat(refused.getMessage()).doesNotContain("Exception", "java.", "jackson");
            }
        }
        return tree.toString();
    }

    /** Goes down at random, so that a short section is met as often as a long list of pins. */
    private void change(JsonNode parent) throws IOException {
        List<String> names = parent.properties().stream().map(Map.Entry::getKey).toList();
        int index = random.nextInt(parent.size());
        JsonNode child = parent.isArray() ? parent.get(index) : parent.get(names.get(index));
        if (!child.isEmpty() && random.nextInt(40) > 0) {
            change(child);
        } else if (parent instanceof ObjectNode object) {
            if (random.nextInt(5) == 0) {
                object.remove(names.get(index));
            } else {
                object.set(names.get(index), other(child));
            }
        } else if (parent instanceof ArrayNode list) {
            switch (random.nextInt(3)) {
                case 0 -> list.remove(index);
                case 1 -> list.add(child.deepCopy());
                default -> list.set(index, other(child));
            }
        }
    }

    private JsonNode other(JsonNode value) throws IOException {
        if (value.isContainerNode() || random.nextInt(10) == 0) {
            return Json.MAPPER.readTree(oneOf(List.of("{}", "[]", "null", "[null]", "[{}]", "true")));
        }
        return value.isNumber()
                ? Json.MAPPER.readTree(oneOf(NUMBERS))
                : Json.MAPPER.getNodeFactory().textNode(random.nextBoolean() ? oneOf(WORDS) : text(value.asText()));
    }
}
