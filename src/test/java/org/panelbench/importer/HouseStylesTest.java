package org.panelbench.importer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbench.importer.TypedPdf.Print;
import org.panelbench.importer.document.Document;
import org.panelbench.spec.Numbers;

/**
 * Made-up datasheets in the layouts of various makers. Each is a {@link TypedSheet}, then lines of "= pointer value"
 * that say what it states. A range reads min/typ/max, and a pointer alone must stay empty.
 */
class HouseStylesTest {
    @TempDir
    Path folder;

    static List<Path> sheets() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/org/panelbench/importer/styles"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void readsEverythingFromRuledTables(Path sheet) throws IOException {
        assertThat(misread(sheet, Print.RULED, String::equals)).isEmpty();
        assertThat(misread(sheet, Print.TURNED_AND_LOCKED, String::equals)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void readsNothingWrongWhereRulesAreMissing(Path sheet) throws IOException {
        assertThat(misread(sheet, Print.LEVEL_RULES, HouseStylesTest::isPartOf)).isEmpty();
        assertThat(misread(sheet, Print.UNRULED, HouseStylesTest::isPartOf)).isEmpty();
    }

    /** Whether all that was read is stated, in the same order. */
    private static boolean isPartOf(String read, String stated) {
        Iterator<String> rest = List.of(stated.split(" ", -1)).iterator();
        return read.isEmpty()
                || read.startsWith("Unknown ")
                || Stream.of(read.split(" ", -1)).allMatch(word -> {
                    while (rest.hasNext()) {
                        if (rest.next().equals(word)) {
                            return true;
                        }
                    }
                    return false;
                });
    }

    private List<String> misread(Path sheet, Print print, BiPredicate<String, String> agrees) throws IOException {
        List<String> lines = Files.readAllLines(sheet);
        Document typed = TypedSheet.document(
                lines.stream().filter(line -> !line.startsWith("= ")).collect(Collectors.joining("\n")));
        JsonNode spec = Importer.read(TypedPdf.save(typed, print, folder.resolve("sheet.pdf")), share -> {})
                .spec();
        List<String> stated =
                lines.stream().filter(line -> line.startsWith("= ")).toList();
        assertThat(stated).isNotEmpty();
        return stated.stream()
                .flatMap(line -> {
                    String pointer = line.split(" ", -1)[1];
                    String read = text(spec.at(pointer));
                    boolean right = agrees.test(
                            read, line.substring(pointer.length() + 2).strip());
                    return right ? Stream.empty() : Stream.of(line + " reads as " + read);
                })
                .toList();
    }

    private static String text(JsonNode node) {
        if (node.has("min") || node.has("typ") || node.has("max")) {
            return join(node, "/", "min", "typ", "max");
        }
        if (node.isObject()) {
            return join(node, " ", "h", "v", "number", "symbol", "label", "ms", "name")
                    .strip();
        }
        if (node.isArray()) {
            return node.valueStream().map(HouseStylesTest::text).collect(Collectors.joining(" "));
        }
        return node.isNumber() ? Numbers.text(node.asDouble()) : node.asText();
    }

    private static String join(JsonNode node, String between, String... members) {
        return Stream.of(members).map(member -> text(node.path(member))).collect(Collectors.joining(between));
    }
}
