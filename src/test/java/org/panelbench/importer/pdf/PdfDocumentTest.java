package org.panelbench.importer.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelbench.importer.pdf.Sketch.box;
import static org.panelbench.importer.pdf.Sketch.line;
import static org.panelbench.importer.pdf.Sketch.table;
import static org.panelbench.importer.pdf.Sketch.text;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Box;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Document;
import org.panelbench.importer.pdf.Sketch.Style;
import org.panelbench.spec.BadInput;

class PdfDocumentTest {
    private static final String[] LIMITS = {
        "Item|Min|Typ|Max|Unit", "Supply voltage|3.0|3.3|3.6|V", "Rush;current|||1.5|A", "Ripple|-|50|100|mV"
    };

    @TempDir
    Path folder;

    private Path save(Sketch.Change change, String... pages) throws IOException {
        return Sketch.save(folder.resolve("sheet.pdf"), change, pages);
    }

    private Document read(String... pages) throws IOException {
        return read(save(pdf -> {}, pages));
    }

    private static Document read(Path file) {
        return PdfDocument.read(file, done -> {});
    }

    private static List<String> rows(Document document) {
        return document.blocks().stream()
                .flatMap(block -> block instanceof Block.Table table
                        ? table.rows().stream().map(row -> row.stream()
                                .map(cell -> cell.text().replace('\n', ';'))
                                .collect(Collectors.joining("|")))
                        : Stream.of(((Block.Line) block).text()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void readsATableHoweverItIsRuled(Style style) throws IOException {
        assertThat(rows(read(table(style, 200, LIMITS)))).containsExactly(LIMITS);
    }

    @ParameterizedTest
    @EnumSource
    void aPageFrameAndTheTextRoundATableStayOutOfIt(Style style) throws IOException {
        Document document = read(box(30, 30, 540, 740, "S")
                + text(60, 190, 10, "3.1")
                + text(100, 190, 10, "Electrical ratings")
                + table(style, 200, LIMITS)
                + text(60, 300, 10, "Note 1: measured at the connector of the module."));
        assertThat(document.blocks()).hasSize(3);
        assertThat(rows(document).subList(1, 5)).containsExactly(LIMITS);
    }

    @Test
    void tablesThatTouchTheFrameAreParted() throws IOException {
        Document document = read(box(60, 30, 450, 740, "S")
                + table(Style.STROKES, 100, LIMITS)
                + text(70, 215, 10, "4 Backlight")
                + table(Style.STROKES, 230, LIMITS));
        assertThat(document.blocks()).hasSize(3);
        assertThat(rows(document)).hasSize(9).element(4).isEqualTo("4 Backlight");
    }

    @Test
    void valuesStackedInOneRuledRowBecomeRows() throws IOException {
        assertThat(rows(read(table(
                        Style.STROKES,
                        200,
                        "Item|Min|Max|Unit",
                        "High;Low|2.0;0|3.6;0.8|V",
                        "Ripple;voltage|0|100|mV;p-p"))))
                .containsExactly("Item|Min|Max|Unit", "High|2.0|3.6|V", "Low|0|0.8|V", "Ripple;voltage|0|100|mV;p-p");
    }

    @Test
    void namesStackedInOneRuledRowBecomeRows() throws IOException {
        assertThat(rows(read(table(Style.STROKES, 200, "Item|Value", "Size;Mode;Weight|7 inch;IPS;90 g"))))
                .containsExactly("Item|Value", "Size|7 inch", "Mode|IPS", "Weight|90 g");
    }

    @Test
    void aMergedCellStandsInEveryPlaceItCovers() throws IOException {
        Document document = read(box(60, 200, 300, 40, "S") + line(160, 200, 160, 240) + line(160, 220, 360, 220)
                + line(260, 200, 260, 220) + "BT /F 8 Tf 0 1 -1 0 100 565 Tm (Hsync) Tj ET "
                + text(170, 214, 10, "1400") + text(270, 214, 10, "1500") + text(248, 234, 10, "1366"));
        assertThat(rows(document)).containsExactly("Hsync|1400|1500", "Hsync|1366|1366");
        List<Block.Cell> row = ((Block.Table) document.blocks().get(0)).rows().get(1);
        assertThat(row.get(1)).isSameAs(row.get(2));
        assertThat(row.get(1).place().box()).isEqualTo(new Box(160, 220, 200, 20));
    }

    @ParameterizedTest
    @EnumSource(names = {"STROKES", "NONE", "LEVEL_ONLY"})
    void aTableGoesOnAcrossPagesPastTheMargins(Style style) throws IOException {
        String header = "Pin|Symbol|Function";
        Document document = read(
                margins(1) + table(style, 690, header, "1|VDD|Power", "2|GND|Ground"),
                margins(2) + table(style, 60, header, "3|D0-|Data", "4|D0+|Data"),
                margins(3) + table(style, 60, "5|NC|Open", "6|EN|Enable", "7|GND|Ground"));
        assertThat(document.blocks()).hasSize(1);
        assertThat(rows(document))
                .extracting(row -> row.split("\\|")[0])
                .containsExactly("Pin", "1", "2", "3", "4", "5", "6", "7");
        assertThat(document.margins()).extracting(Block.Line::text).containsExactly("Model X1", "Page 1 of 3");
    }

    private static String margins(int page) {
        return text(60, 30, 9, "Model X1") + text(280, 780, 9, "Page " + page + " of 3");
    }

    @Test
    void aTableWithAnotherHeaderIsAnotherTable() throws IOException {
        assertThat(read(
                                table(Style.STROKES, 600, LIMITS),
                                table(Style.STROKES, 60, "Parameter|Symbol|Min|Max|Unit", "Input|VI|0|4|V"))
                        .blocks())
                .hasSize(2);
    }

    @Test
    void placesOnARotatedPageAreAsShown() throws IOException {
        Path file = save(
                pdf -> {
                    Sketch.asForm("0 1 -1 0 800 0").apply(pdf);
                    pdf.getPage(0).setMediaBox(new PDRectangle(800, 600));
                    pdf.getPage(0).setRotation(90);
                },
                table(Style.STROKES, 200, LIMITS));
        assertThat(rows(read(file))).containsExactly(LIMITS);
        assertThat(read(file).blocks().get(0).place().box()).isEqualTo(new Box(60, 200, 450, 84));
        try (PdfPages pages = PdfPages.open(file)) {
            assertThat(pages.size(1)).isEqualTo(new Box(0, 0, 600, 800));
        }
    }

    @Test
    void aTableLaidOnItsSideIsRead() throws IOException {
        Document document = read(save(Sketch.asForm("0 1 -1 0 800 0"), table(Style.STROKES, 200, LIMITS)));
        assertThat(rows(document)).containsExactly(LIMITS);
        assertThat(document.blocks().get(0).place().box()).isEqualTo(new Box(200, 290, 84, 450));
    }

    @ParameterizedTest
    @CsvSource({
        "V,DD,-3,'',VDD",
        "3.3,1,4,'',3.3 (1)",
        "200,2,2,ms,200 (2) ms",
        "cd/m,2,4,'',cd/m2",
        "25,o,4,C,25°C",
        "10,4,4,'',10^4",
        "'',1,4,50,(1) 50",
        "I,2,4,C,I2C"
    })
    void subscriptsJoinAndFootnotesStayApart(String base, String script, int rise, String after, String expected)
            throws IOException {
        assertThat(rows(read("BT 60 500 Td /F 10 Tf (" + base + ") Tj /F 6 Tf " + rise + " Ts (" + script
                        + ") Tj /F 10 Tf 0 Ts (" + after + ") Tj ET")))
                .containsExactly(expected);
    }

    @Test
    void watermarksAndOverprintsAreDropped() throws IOException {
        String marks = "BT /F 14 Tf 0.7 0.7 -0.7 0.7 150 520 Tm (CONFIDENTIAL 2020) Tj ET "
                + text(100, 260, 70, "DRAFT") + "q 0.85 g " + text(150, 240, 30, "COPY 17") + "Q q /Faint gs "
                + text(160, 231, 10, "12345") + "Q ";
        assertThat(rows(read(marks + table(Style.STROKES, 200, LIMITS) + "1 0 0 1 0.3 0.2 cm "
                        + table(Style.NONE, 200, LIMITS))))
                .containsExactly(LIMITS);
    }

    @Test
    void whatCannotBeSeenIsNotRead() throws IOException {
        String patched =
                text(60, 300, 10, "VDD 5.0") + "1 g " + box(82, 290, 30, 13, "f") + "0 g " + text(84, 300, 10, "3.3");
        String clippedPatch =
                text(60, 350, 10, "Kept") + "q " + box(0, 0, 10, 10, "W n") + "1 g " + box(0, 0, 600, 800, "f") + "Q ";
        String white =
                box(50, 388, 100, 16, "f") + "1 g " + text(60, 400, 10, "On black") + text(60, 450, 10, "On white");
        assertThat(rows(read(patched + clippedPatch + white))).containsExactly("VDD 3.3", "Kept", "On black");
    }

    @Test
    void aStampAcrossEveryPageIsDropped() throws IOException {
        String stamp = text(150, 331, 10, "www.example.com");
        assertThat(rows(read(stamp + table(Style.STROKES, 300, LIMITS), stamp, stamp, stamp, stamp)))
                .containsExactly(LIMITS);
    }

    @Test
    void tablesSideBySideReadFromTheLeft() throws IOException {
        assertThat(rows(read(table(Style.STROKES, 200, "1|VDD", "2|GND") + "1 0 0 1 250 0 cm "
                        + table(Style.STROKES, 200, "3|EN", "4|PWM"))))
                .containsExactly("1|VDD", "2|GND", "3|EN", "4|PWM");
    }

    @Test
    void symbolsAndWideLettersReadAsTheyLook() throws IOException {
        assertThat(rows(read("BT 60 500 Td /S 10 Tf <6D57B1B4A3B0> Tj ET"))).containsExactly("µΩ±×≤°");
        assertThat("\uF06D\uF057\uF0B1\uF0B4\uF0A3\uF0B0Ｖ３．㎜℃"
                        .chars()
                        .mapToObj(c -> Characters.plain(c, "any"))
                        .collect(Collectors.joining()))
                .isEqualTo("µΩ±×≤°V3.mm°C");
        assertThat(Characters.plain('m', "abcdef+symbolmt")).isEqualTo("µ");
        assertThat(Characters.plain(0xF06C, "wingdings")).isEqualTo("•");
    }

    @Test
    void onlyARealPasswordLocksAFile() throws IOException {
        assertThat(rows(read(locked("")))).containsExactly(LIMITS);
        assertRefused(locked("secret"), "password");
    }

    private Path locked(String password) throws IOException {
        StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", password, new AccessPermission());
        policy.setEncryptionKeyLength(256);
        return save(pdf -> pdf.protect(policy), table(Style.STROKES, 200, LIMITS));
    }

    @Test
    void damageAndLimitsAreRefused() throws IOException {
        Path file = save(pdf -> {}, table(Style.STROKES, 200, LIMITS));
        assertRefused(
                Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 30)), "damaged");
        assertRefused(Files.writeString(file, "%PDF-1.4 nothing %%EOF"), "damaged");
        assertRefused(Files.writeString(file, "<html>Not found</html>"), "not a PDF");
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(100_000_001);
        }
        assertRefused(file, "100 MB");
        assertRefused(save(pdf -> {}, Collections.nCopies(501, "").toArray(String[]::new)), "501 pages");
        assertRefused(save(pdf -> {}, ""), "no text");
        assertRefused(folder.resolve("absent.pdf"), "no such file");
    }

    @ParameterizedTest
    @CsvSource({"Innolux_AT070TN93,garbled,27", "TaiwanDisplay_TPM0551002P,scanned,31"})
    void anUnreadableFileNamesTheCauseAndStillShows(String name, String cause, int count) {
        Path file = Fixtures.shared("datasheets/unreadable/" + name + ".pdf");
        assertRefused(file, cause);
        try (PdfPages pages = PdfPages.open(file)) {
            assertThat(pages.count()).isEqualTo(count);
            PdfPages.Picture picture = pages.render(1, 0.5);
            assertThat(picture.width()).isEqualTo((int) (pages.size(1).width() / 2));
            assertThat(Arrays.stream(picture.argb())
                            .filter(pixel -> (pixel & 0xFF) < 160)
                            .count())
                    .isGreaterThan(200);
        }
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(file.toString())
                .hasMessageContaining(cause);
    }

    @Test
    void progressComesPerPageAndMayCancel() throws IOException {
        Path file = save(pdf -> {}, text(60, 400, 10, "One"), text(60, 400, 10, "Two"));
        List<Double> shares = new ArrayList<>();
        PdfDocument.read(file, shares::add);
        assertThat(shares).containsExactly(0.5, 1.0);
        assertThatThrownBy(() -> PdfDocument.read(file, done -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "Innolux_N156HGE-LG1,Pixel Pitch|0.17925 (H) x 0.17925 (V)|mm|-",
        "AUO_B116XW03-V0,Color /;Chromaticity;Coodinates|Green|Gy|CIE 1931|0.520|0.550|0.580||4",
        "LGDisplay_LM315WR1-SSB1,Power supply input voltage|VLCD|9.5|10.0|10.5|V|4",
        "Sharp_LQ043T3DX02,Input voltage (Low)|Input voltage (Low)|VIL|||0.2 VCC|V|【Note 4】",
        "Sharp_LQ043T3DX02,Clock|Frequency|1/Tc|7.83|9.00|9.26|MHz|"
    })
    void realRowsReadAsPrinted(String name, String row) {
        assertThat(rows(read(Fixtures.shared("datasheets/others/" + name + ".pdf"))))
                .contains(row);
    }
}
