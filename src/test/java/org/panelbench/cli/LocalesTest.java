package org.panelbench.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;

/** German has a decimal comma, and Turkish a dotless i. */
class LocalesTest {
    private static final List<String> LINES = Stream.concat(
                    Commands.OF_PANEL.stream(),
                    Stream.of(
                            "list",
                            "hosts",
                            "cvt 1920 1080 59.94 --rb 2",
                            "edid OUT.bin --fields",
                            "import SHEET -o OUT.draft.json",
                            "capture CAPTURE",
                            "report PROJECT -o OUT.pdf",
                            "project OUT.panelbench --panels PANEL lq043 --notes Iıİi",
                            "backlight PANEL --pwm-hz 180.5 --duty 12.5 --project OUT.panelbench --save",
                            "fit n156 --host sn65dsi84",
                            "fit n156 --host imx6"))
            .toList();

    @TempDir
    Path folder;

    /** A new process, because constants are made in the locale that it starts with. */
    private Map<String, String> everythingIn(String language, String country) throws IOException {
        Path work = Files.createDirectory(folder.resolve("work"));
        Fixtures.Ran ran = Fixtures.tool(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-cp",
                System.getProperty("java.class.path"),
                LocalesTest.class.getName(),
                work.toString());
        assertThat(ran.status()).as(ran.output()).isZero();
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(Files.move(work, folder.resolve(language)))) {
            for (Path file : all.filter(each -> each.getFileName().toString().matches("\\d.*"))
                    .toList()) {
                files.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
            }
        }
        return files;
    }

    @Test
    void everyCommandIsTried() {
        assertThat(Pattern.compile("(?m)^  ([a-z]+)  ")
                        .matcher(Run.of("--help").out())
                        .results()
                        .map(name -> name.group(1)))
                .hasSizeGreaterThan(20)
                .isSubsetOf(LINES.stream().map(line -> line.split(" ")[0]).toList());
    }

    @Test
    void outputAndFilesAreTheSame() throws IOException {
        Map<String, String> english = everythingIn("en", "US");
        assertThat(english).hasSizeGreaterThan(2 * LINES.size());
        for (String tag : List.of("de-DE", "tr-TR")) {
            Map<String, String> other = everythingIn(tag.substring(0, 2), tag.substring(3));
            assertThat(other.keySet()).isEqualTo(english.keySet());
            assertThat(english.keySet().stream()
                            .filter(name -> !english.get(name).equals(other.get(name))))
                    .as(tag)
                    .isEmpty();
        }
    }

    /** Keeps what each line prints and writes in a numbered file. */
    public static void main(String[] args) throws IOException {
        Path work = Path.of(args[0]);
        Path sheet = Files.writeString(
                work.resolve("sheet.txt"),
                Files.readString(Path.of("src/test/resources/org/panelbench/importer/styles/television-lettered.sheet"))
                        .replace('|', '\t'));
        for (int i = 0; i < LINES.size(); i++) {
            String line = LINES.get(i);
            String name = i + "-" + line.split(" ")[0];
            for (String form : List.of("", " --json")) {
                Files.deleteIfExists(work.resolve("OUT.draft.json"));
                Run run = Commands.run(line + form, work, Map.of("SHEET", sheet));
                assertThat(run.status()).as(line + ": " + run.err()).isLessThan(2);
                Files.writeString(work.resolve(name + form + ".txt"), run.toString());
            }
            for (String output : Stream.of(line.split(" "))
                    .filter(word -> word.startsWith("OUT."))
                    .toList()) {
                Files.write(work.resolve(name + output), withoutTimes(work.resolve(output)));
            }
        }
    }

    /** A PDF's identifier and a workbook's properties come from the clock. */
    private static byte[] withoutTimes(Path file) throws IOException {
        if (!file.toString().endsWith(".xlsx")) {
            return Files.readString(file, ISO_8859_1)
                    .replaceAll("/ID \\[<\\w+> <\\w+>]", "")
                    .getBytes(ISO_8859_1);
        }
        ByteArrayOutputStream parts = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : zip.stream().toList()) {
                if (!part.getName().equals("docProps/core.xml")) {
                    zip.getInputStream(part).transferTo(parts);
                }
            }
        }
        return parts.toByteArray();
    }
}
