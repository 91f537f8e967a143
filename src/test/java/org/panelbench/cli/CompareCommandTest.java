package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsTheTable() {
        Run run = Run.of("compare", "T645", "T546", "--baseline", "T460", "--differences");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("227.52 W", "at least 112 W", "(baseline)", "+40 cd/m²")
                .doesNotContain("Resolution");
    }

    @Test
    void printsJsonWithNumbersAndStates() {
        JsonNode rows = Run.of("compare", "T645", "T420", "--json").json().get("rows");
        JsonNode luminance = rows.findParents("label").stream()
                .filter(row -> row.get("label").asText().equals("Luminance"))
                .findFirst()
                .orElseThrow();
        assertThat(luminance.at("/cells/0/value/typ").asDouble()).isEqualTo(390);
        assertThat(luminance.at("/cells/1/state").asText()).isEqualTo("not-applicable");
    }

    @Test
    void textStaysTextInEveryFormat() throws IOException {
        Path spec = Files.writeString(
                folder.resolve("own.json"),
                """
                {"format": 1, "maker": "=Maker", "model": "X1", "facts": [
                  {"name": "a", "text": "=1+1"}, {"name": "b", "text": "+12V"}, {"name": "c", "text": "-0.3~14"}]}""");
        for (String name : List.of("x.csv", "x.xlsx", "x.pdf")) {
            assertThat(Run.of(
                                    "compare",
                                    spec.toString(),
                                    "T460",
                                    "-o",
                                    folder.resolve(name).toString())
                            .status())
                    .isZero();
        }
        assertThat(Files.readString(folder.resolve("x.csv")))
                .startsWith("\uFEFFGroup,Figure,'=Maker X1")
                .contains(",'=1+1,", ",'+12V,", ",'-0.3~14,", "300 kΩ", "1920 × 1080");
        try (ZipFile book = new ZipFile(folder.resolve("x.xlsx").toFile())) {
            assertThat(part(book, "xl/sharedStrings.xml")).contains(">=1+1<", ">+12V<", ">-0.3~14<");
            assertThat(part(book, "xl/worksheets/sheet1.xml"))
                    .contains("t=\"s\"")
                    .doesNotContain("<f>", "t=\"n\"");
        }
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("x.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("=1+1", "-0.3~14", "82.2 W", "≥ 280");
        }
    }

    @Test
    void refusesAnUnknownFormat() {
        Run run = Run.of("compare", "T460", "-o", folder.resolve("x.doc").toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("x.doc", ".xlsx");
        assertThat(folder).isEmptyDirectory();
    }

    private static String part(ZipFile book, String name) throws IOException {
        return new String(book.getInputStream(book.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
