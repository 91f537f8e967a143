package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesASearchableVectorPdf() throws IOException {
        Path file = folder.resolve("sheet.pdf");
        assertThat(Run.of("sheet", "T645", "-o", file.toString(), "--paper", "letter")
                        .status())
                .isZero();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(4);
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(612);
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("FI-RE51S-HL", "CH12_CLK+", "Revision 1.0", "JEIDA", "10 kΩ");
        }
    }

    @Test
    void writesSvg() {
        Path file = folder.resolve("sheet.svg");
        assertThat(Run.of("sheet", "B160", "-o", file.toString()).status()).isZero();
        assertThat(file).content(StandardCharsets.UTF_8).contains("<svg", "LANE3+", "SM14B-SHLK-1-TF");
    }

    @Test
    void refusesOtherFormatsAndPapers() {
        Run png = Run.of("sheet", "T460", "-o", folder.resolve("sheet.png").toString());
        assertThat(png.status()).isEqualTo(2);
        assertThat(png.err()).contains("sheet.png", ".pdf or .svg");
        assertThat(Run.of("sheet", "T460", "-o", folder.resolve("a.pdf").toString(), "--paper", "a0")
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
