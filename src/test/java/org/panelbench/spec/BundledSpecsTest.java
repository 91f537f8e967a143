package org.panelbench.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.library.SpecFile;

/** Holds the bundled specs, the schema and the records to one another. */
class BundledSpecsTest {
    private static final Map<Class<?>, String> JSON_TYPES = Map.of(
            String.class, "string",
            int.class, "integer",
            Integer.class, "integer",
            double.class, "number",
            Double.class, "number",
            boolean.class, "boolean",
            Boolean.class, "boolean");

    private static JsonNode schemaTree;
    private static JsonSchema schema;

    @BeforeAll
    static void readSchema() throws IOException {
        schemaTree =
                Json.MAPPER.readTree(Path.of("specs/schema/panel.schema.json").toFile());
        schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schemaTree);
    }

    static List<Path> specs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("specs"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyPanelLoadsOnce() throws IOException {
        assertThat(specs().stream().map(file -> panel(file).key())).hasSize(13).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("specs")
    void followsTheSchema(Path file) {
        assertThat(schema.validate(SpecFile.read(file, true).tree())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("specs")
    void hasNoUnknownField(Path file) throws IOException {
        Panel strict = Json.MAPPER
                .readerFor(Panel.class)
                .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(file.toFile());
        assertThat(strict).isEqualTo(panel(file));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void everythingStatedHasASource(Path file) throws ReflectiveOperationException {
        Panel panel = panel(file);
        sections(panel).forEach((path, section) -> {
            if (section.source().isBlank()) {
                assertThat(section)
                        .as("%s has no source", path)
                        .isEqualTo(Json.MAPPER.convertValue(Map.of(), section.getClass()));
            }
        });
        assertThat(Stream.of(panel.reliability(), panel.standards(), panel.facts())
                        .flatMap(List::stream))
                .noneMatch(fact -> fact.source().isBlank());
        assertThat(panel.cautions()).noneMatch(caution -> caution.source().isBlank());
        assertThat(panel.discrepancies())
                .noneMatch(conflict -> conflict.source().isBlank());
    }

    @ParameterizedTest
    @MethodSource("specs")
    void remarksNameRealFieldsAndExplainInferences(Path file) throws ReflectiveOperationException {
        sections(panel(file)).forEach((path, section) -> {
            assertThat(section.about().keySet()).as(path).allMatch(key -> hasField(section.getClass(), key));
            assertThat(section.about().values())
                    .as(path)
                    .noneMatch(remark -> remark.status() == Remark.Status.INFERRED
                            && remark.note().isBlank());
        });
    }

    @ParameterizedTest
    @MethodSource("specs")
    void namesReferToThingsThatExist(Path file) {
        Panel panel = panel(file);
        assertThat(panel.pins().filter(pin -> pin.role() == Pin.Role.SUPPLY))
                .isNotEmpty()
                .allMatch(pin -> panel.supply(pin.rail()).isPresent());
        assertThat(panel.pins().filter(pin -> pin.role() == Pin.Role.STRAP))
                .allMatch(pin -> panel.strap(pin.symbol()).isPresent());
        assertThat(panel.modes().stream().map(Mode::name))
                .doesNotHaveDuplicates()
                .containsAll(panel.edid().timingModes());
    }

    @Test
    void theB160EdidHasTwoBlocksWithGoodChecksums() {
        byte[] bytes = panel(Path.of("specs/B160HW02-V0.json")).edid().bytes();
        assertThat(bytes).hasSize(256);
        byte[] sums = new byte[2];
        for (int i = 0; i < bytes.length; i++) {
            sums[i / 128] += bytes[i];
        }
        assertThat(sums).containsOnly(0);
    }

    @Test
    void theSchemaMirrorsTheRecords() {
        assertMirrors("panel", schemaTree, Panel.class);
    }

    @Test
    void threeFieldsAreEnoughAndUnknownOnesAreAllowed() throws IOException {
        String text = minimalWith("'mine': {'shelf': 3}");
        assertThat(schema.validate(Json.MAPPER.readTree(text))).isEmpty();
        assertThat(SpecFile.parse("test", text).title()).isEqualTo("A B");
    }

    @Test
    void theCoreOfASpecNeedsNoSourcesOrRoles() throws IOException {
        String text = minimalWith(
                """
                'display': {'pixels': {'h': 800, 'v': 480}, 'activeAreaMm': {'h': 152.4, 'v': 91.44}, 'bitsPerColor': 8},
                'link': {'type': 'lvds', 'channels': 1},
                'supplies': [{'name': 'VDD', 'volts': {'min': 3, 'typ': 3.3, 'max': 3.6}}],
                'optics': {'luminanceCdM2': {'min': 200, 'typ': 250}, 'contrast': {'typ': 500}},
                'modes': [{'name': '60 Hz', 'pixelsPerClock': 1, 'clockMHz': {'typ': 33.3},
                  'hTotal': {'typ': 1056}, 'vTotal': {'typ': 525}, 'refreshHz': {'typ': 60}}],
                'connectors': [{'name': 'CN1', 'part': 'P',
                  'pins': [{'number': 18, 'symbol': 'CH1_CLK+', 'printed': 'CH11_CLK+'}]}],
                'sequences': [{'name': 'LCD', 'intervals': [
                  {'label': 't3', 'from': 'video.on', 'to': 'backlight.on', 'basis': 'inferred', 'ms': {'min': 200}}]}]
                """);
        assertThat(schema.validate(Json.MAPPER.readTree(text))).isEmpty();
        assertThat(SpecFile.parse("test", text).pins().map(Pin::printed)).containsExactly("CH11_CLK+");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'maker': 'A', 'model': 'B'}",
                "{'format': 2, 'maker': 'A', 'model': 'B'}",
                "{'format': 1, 'model': 'B'}",
                "{'format': 1, 'maker': 'A', 'model': ' - '}"
            })
    void schemaAndLoaderRejectABadHeading(String text) throws IOException {
        assertBothReject(text.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'display': {'bitsPerColor': 17}",
                "'display': {'diagonalInch': 0}",
                "'display': {'pixels': {'h': 1920}}",
                "'display': {'pixels': {'h': 1920.5, 'v': 1080}}",
                "'display': {'activeAreaMm': {'h': -1, 'v': 1}}",
                "'link': {'type': 'hdmi'}",
                "'link': {'channels': 0}",
                "'link': {'about': {'type': {'status': 'maybe'}}}",
                "'supplies': [{'volts': {'typ': 12}}]",
                "'supplies': [{'name': 'VDD', 'volts': 12}]",
                "'supplies': [{'name': 'VDD', 'volts': {'typ': '12'}}]",
                "'modes': [{'pixelsPerClock': 65}]",
                "'modes': [{'hBlankMultiple': 0}]",
                "'connectors': [{'pins': [{'number': 1000}]}]",
                "'sequences': [{'intervals': [{'ms': {'min': 1}}]}]",
                "'vcom': {'address': 128}",
                "'vcom': {'valueBits': 9}",
                "'vcom': {'steps': [{'action': 'write', 'register': 256}]}",
                "'vcom': {'steps': [{'action': 'write', 'register': 0, 'dataBits': '101'}]}",
                "'vcom': {'steps': [{'action': 'write', 'register': 0, 'dataHex': '12'}]}",
                "'vcom': {'steps': [{'action': 'write', 'register': null}]}",
                "'supplies': [{'name': null}]",
                "'supplies': [{'name': 'VDD', 'inrushRiseMs': 'NaN'}]",
                "'edid': {'hex': ['00 F']}"
            })
    void schemaAndLoaderRejectABadValue(String member) throws IOException {
        assertBothReject(minimalWith(member));
    }

    private static void assertBothReject(String text) throws IOException {
        assertThat(schema.validate(Json.MAPPER.readTree(text))).isNotEmpty();
        assertThatThrownBy(() -> SpecFile.parse("test", text)).isInstanceOf(BadInput.class);
    }

    private static String minimalWith(String member) {
        return ("{'format': 1, 'maker': 'A', 'model': 'B', " + member + "}").replace('\'', '"');
    }

    private static Panel panel(Path file) {
        return SpecFile.read(file, true).panel();
    }

    private static Map<String, Section> sections(Panel panel) throws ReflectiveOperationException {
        Map<String, Section> found = new LinkedHashMap<>();
        collectSections(panel.model(), panel, found);
        return found;
    }

    private static void collectSections(String path, Object value, Map<String, Section> found)
            throws ReflectiveOperationException {
        if (value instanceof Section section) {
            found.put(path, section);
        }
        if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                collectSections(path + "[" + i + "]", list.get(i), found);
            }
        } else if (value instanceof Record) {
            for (RecordComponent part : value.getClass().getRecordComponents()) {
                collectSections(path + "." + part.getName(), part.getAccessor().invoke(value), found);
            }
        }
    }

    private static boolean hasField(Class<?> type, String dotted) {
        String[] steps = dotted.split("\\.", 2);
        return type.isRecord()
                && Arrays.stream(type.getRecordComponents())
                        .filter(part -> part.getName().equals(steps[0]))
                        .anyMatch(part -> steps.length == 1 || hasField(part.getType(), steps[1]));
    }

    private static void assertMirrors(String path, JsonNode property, Type type) {
        JsonNode node = property.has("$ref")
                ? schemaTree.at(property.path("$ref").asText().substring(1))
                : property;
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            String items = generic.getRawType().equals(List.class) ? "items" : "additionalProperties";
            assertMirrors(path + "[]", node.path(items), arguments[arguments.length - 1]);
            return;
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            assertThat(texts(node.path("enum")))
                    .as(path)
                    .isEqualTo(Arrays.stream(plain.getEnumConstants())
                            .map(constant -> Names.of((Enum<?>) constant))
                            .toList());
        } else if (plain.isRecord()) {
            assertMirrorsRecord(path, node, plain);
        } else {
            assertThat(node.path("type").asText()).as(path).isEqualTo(JSON_TYPES.get(plain));
        }
    }

    private static void assertMirrorsRecord(String path, JsonNode node, Class<?> type) {
        List<String> names = new ArrayList<>();
        List<String> required = new ArrayList<>(type == Panel.class ? List.of("format", "maker", "model") : List.of());
        for (RecordComponent part : type.getRecordComponents()) {
            String name = part.getName();
            if (type == Pin.class && name.equals("roleInferred")) {
                continue;
            }
            names.add(name);
            JsonProperty marked = part.getAccessor().getAnnotation(JsonProperty.class);
            if (marked != null && marked.required()) {
                required.add(name);
            }
            JsonNode property = node.path("properties").path(name);
            assertThat(property.path("title").asText())
                    .as("title of %s.%s", path, name)
                    .isNotBlank();
            assertMirrors(path + "." + name, property, part.getGenericType());
        }
        assertThat(node.path("properties").fieldNames())
                .toIterable()
                .as(path)
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(texts(node.path("required")))
                .as("required in %s", path)
                .containsExactlyInAnyOrderElementsOf(required);
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(item -> texts.add(item.asText()));
        return texts;
    }
}
