package org.panelbench.importer.edid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.edid.Samples;
import org.panelbench.importer.Importer;
import org.panelbench.spec.Finding;

class EdidFilesTest {
    private static final byte[] BYTES = Samples.withCta();
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

    @TempDir
    Path folder;

    static Stream<String> forms() {
        return Stream.of(
                HexFormat.of().formatHex(BYTES),
                Samples.rows(BYTES, at -> "", SPACED),
                Samples.rows(BYTES, "%02x: "::formatted, SPACED),
                Samples.rows(BYTES, at -> "[  12.345] (II) modeset(0): \t", HexFormat.of()),
                "unsigned char edid[256] = {\n"
                        + Samples.rows(
                                BYTES,
                                at -> "",
                                HexFormat.ofDelimiter(" ").withPrefix("0x").withSuffix(",")) + "};",
                "\"EDID\"=hex:" + HexFormat.ofDelimiter(",").formatHex(BYTES).replaceAll("(.{75})", "$1\\\\\n  "),
                HexFormat.ofDelimiter("-").formatHex(BYTES),
                Samples.rows(BYTES, "\033[32m%02x:\033[0m "::formatted, SPACED),
                Samples.rows(BYTES, at -> "\u200B", SPACED).replaceFirst("\n", " 60 Hz unit\n"),
                table("\t").replace("FF", "ＦＦ"),
                table("\t"),
                table(";"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsTextHoweverItWasSaved(String text) throws IOException {
        assertThat(only(EdidFiles.text("Clipboard", text))).isEqualTo(BYTES);
        Path file = Files.writeString(folder.resolve("x"), text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(only(read(file))).isEqualTo(BYTES);
        assertThat(EdidFiles.isEdid(file)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"od -Ax -tx1z", "od -tx1", "od -An -v -tu1", "od -Ad -tx1"})
    void readsWhatOdPrints(String command) throws IOException {
        Path file = Files.write(folder.resolve("x.bin"), BYTES);
        String dump = Fixtures.tool(Stream.concat(Stream.of(command.split(" ")), Stream.of(file.toString()))
                        .toArray(String[]::new))
                .output();
        assertThat(only(EdidFiles.text("od", dump))).isEqualTo(BYTES);
    }

    @Test
    void allTenFormsGiveTheDatasheetsBytes() {
        Haul haul = read(Fixtures.shared("edid/forms"));
        assertThat(haul.problems()).isEmpty();
        assertThat(haul.edids()).hasSize(10).allSatisfy(found -> assertThat(
                        found.edid().bytes())
                .isEqualTo(Fixtures.panel("B160").edid().bytes()));
    }

    @ParameterizedTest
    @CsvSource({
        "auo/B160HW02-V0.txt, AUO B160HW02 V0",
        "others/AUO_B116XW03-V0.pdf, AUO B116XW03 V0",
        "others/Innolux_N116BGE-EA2.pdf, Innolux N116BGE-EA2"
    })
    void readsADatasheetsTableWithTheRightChecksum(String name, String title) {
        Path file = Fixtures.shared("datasheets/" + name);
        FoundEdid found = read(file).edids().get(0);
        assertThat(found.edid().title()).isEqualTo(title);
        assertThat(found.findings()).isEmpty();
        assertThat(EdidFiles.isEdid(file)).isFalse();
    }

    @Test
    void aDatasheetsDraftHoldsItsTable() throws IOException {
        Path file =
                Files.writeString(folder.resolve("x.txt"), "Pin\tSymbol\n1\tVDD\n2\tGND\n\n9. EDID\n" + table("\t"));
        assertThat(Importer.read(file, share -> {}).spec().at("/edid/hex")).hasSize(16);
    }

    @Test
    void aDumpNamesEachOutputAndABrokenOneSparesTheRest() {
        Haul haul = EdidFiles.text(
                "dump",
                Samples.xrandr("eDP-1", BYTES) + "DP-1 disconnected\nDP-2 connected\n\t\t00ffffffffffff0004433412\n"
                        + Samples.xrandr("HDMI-1", Samples.of()));
        assertThat(haul.edids()).extracting(FoundEdid::output).containsExactly("eDP-1", "HDMI-1");
        assertThat(haul.problems()).singleElement().asString().contains("dump, line 23", "breaks off after 12");
    }

    @Test
    void aRepeatIsSurplusAndNotAnotherDisplay() {
        Haul haul = EdidFiles.text(
                "dump", Samples.rows(Samples.of(), at -> "", SPACED).repeat(2));
        assertThat(only(haul)).hasSize(256);
        assertThat(haul.edids().get(0).findings()).extracting(Finding::code).containsExactly("edid-blocks");
    }

    @Test
    void edidDecodesReprintOfASurplusBlockIsNotAnotherDisplay() throws IOException {
        byte[] twice = Arrays.copyOf(BYTES, 2 * BYTES.length);
        System.arraycopy(BYTES, 0, twice, BYTES.length, BYTES.length);
        Path file = Files.write(folder.resolve("x.bin"), twice);
        assertThat(only(EdidFiles.text(
                        "dump", Fixtures.tool("edid-decode", file.toString()).output())))
                .isEqualTo(twice);
    }

    @Test
    void readsConnectedDisplays() throws IOException {
        Files.write(Files.createDirectory(folder.resolve("card0-DP-1")).resolve("edid"), new byte[0]);
        Files.createDirectory(folder.resolve("renderD128"));
        assertThat(EdidFiles.displays(folder).problems().get(0)).contains("no connected display");
        Files.write(Files.createDirectory(folder.resolve("card0-eDP-1")).resolve("edid"), BYTES);
        assertThat(only(EdidFiles.displays(folder))).isEqualTo(BYTES);
        assertThat(EdidFiles.displays(folder).edids().get(0).output()).isEqualTo("card0-eDP-1");
        assertThat(EdidFiles.displays(folder.resolve("none")).problems().get(0)).contains("on Linux");
    }

    @Test
    void refusalsNameTheCause() throws IOException {
        assertThat(read(folder).problems().get(0)).contains("no files");
        assertThat(read(Files.write(folder.resolve("big"), new byte[(4 << 20) + 1]))
                        .problems()
                        .get(0))
                .contains("4 MB");
        assertThat(EdidFiles.text("x", "ff\n".repeat(100_001)).problems().get(0))
                .contains("100000 lines");
        assertThat(EdidFiles.text("x", "hello").problems().get(0)).contains("no EDID");
        assertThat(EdidFiles.text("x", ":0800000000FFFFFFFFFFFF00FD").problems().get(0))
                .contains("line 1", "checksum");
        assertThat(EdidFiles.text("x", table("\t").replaceFirst("(?m)^40\t.*\n", ""))
                        .problems()
                        .get(0))
                .contains("byte 64");
    }

    private static String table(String separator) {
        return IntStream.range(0, BYTES.length)
                .mapToObj(i -> "%02X\tSome field\t%02X\n".formatted(i, BYTES[i]))
                .collect(Collectors.joining("", "Address\tField\tValue\n", ""))
                .replace("\t", separator);
    }

    private static Haul read(Path path) {
        return EdidFiles.read(List.of(path), share -> {});
    }

    private static byte[] only(Haul haul) {
        assertThat(haul.problems()).isEmpty();
        assertThat(haul.edids()).hasSize(1);
        return haul.edids().get(0).edid().bytes();
    }
}
