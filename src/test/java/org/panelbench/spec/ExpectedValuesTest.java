package org.panelbench.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbench.Fixtures;
import org.panelbench.library.SpecFile;

/** Compares each bundled spec with key values that were model-labelled, separately, from the same datasheet. */
class ExpectedValuesTest {
    /** This datasheet prints its line in the pixels of both channels. A spec counts one channel's clocks. */
    private static final Map<String, List<String>> KNOWN = Map.of(
            "N156HGE-LG1",
            List.of(".modes[0].hTotal: expected {\"min\":2020,\"typ\":2226,\"max\":2782},"
                    + " found {\"min\":1010,\"typ\":1113,\"max\":1391}"));

    @ParameterizedTest
    @MethodSource("org.panelbench.spec.BundledSpecsTest#specs")
    void agreesWithTheExpectedValues(Path file) throws IOException {
        ObjectNode spec = SpecFile.read(file, true).tree();
        List<JsonNode> expected = expectedFor(spec.path("model").asText());
        assertThat(expected).as("expected files for %s", file).hasSize(1);
        assertThat(differences("", asOneSequence(expected.get(0)), asOneSequence(spec)))
                .isEqualTo(KNOWN.getOrDefault(spec.path("model").asText(), List.of()));
    }

    /** How the intervals are split into tables is a matter of taste. */
    private static JsonNode asOneSequence(JsonNode values) {
        ObjectNode copy = values.deepCopy();
        ArrayNode all = copy.putArray("sequences").addObject().putArray("intervals");
        values.path("sequences").forEach(sequence -> sequence.path("intervals").forEach(all::add));
        return copy;
    }

    private static List<JsonNode> expectedFor(String model) throws IOException {
        List<JsonNode> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Fixtures.shared("datasheets"), 2)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".expected.json"))
                    .toList()) {
                JsonNode values = Json.MAPPER.readTree(file.toFile());
                if (Names.plain(values.path("model").asText()).equals(Names.plain(model))) {
                    found.add(values);
                }
            }
        }
        return found;
    }

    /** A spec may hold more fields and list items than expected, but no further member of a range. */
    private static List<String> differences(String path, JsonNode expected, JsonNode actual) {
        List<String> found = new ArrayList<>();
        if (expected.isArray()) {
            for (int i = 0; i < expected.size(); i++) {
                found.addAll(
                        differences(path + "[" + i + "]", expected.get(i), counterpart(expected.get(i), actual, i)));
            }
        } else if (expected.isObject() && !isRange(expected)) {
            for (var field : expected.properties()) {
                // The expected files keep the datasheet's misprints.
                String name = field.getKey().equals("symbol") && actual.has("printed") ? "printed" : field.getKey();
                found.addAll(differences(path + "." + name, field.getValue(), actual.path(name)));
            }
        } else if (!expected.equals((a, b) -> same(a, b) ? 0 : 1, actual)) {
            found.add(path + ": expected " + expected + ", found " + actual);
        }
        return found;
    }

    /** Intervals go by label, because the expected files leave out those without limits. All else goes by position. */
    private static JsonNode counterpart(JsonNode item, JsonNode list, int index) {
        for (JsonNode candidate : list) {
            if (item.has("label") && item.path("label").equals(candidate.path("label"))) {
                return candidate;
            }
        }
        return list.path(index);
    }

    private static boolean isRange(JsonNode node) {
        return node.has("min") || node.has("typ") || node.has("max");
    }

    private static boolean same(JsonNode a, JsonNode b) {
        return a.isNumber() && b.isNumber() ? a.decimalValue().compareTo(b.decimalValue()) == 0 : a.equals(b);
    }
}
