package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    private String pdf() {
        return folder.resolve("report.pdf").toString();
    }

    private String text() throws IOException {
        try (PDDocument document = Loader.loadPDF(Path.of(pdf()).toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private String file(String name, String json) throws IOException {
        return Files.writeString(folder.resolve(name), json.replace('\'', '"')).toString();
    }

    @Test
    void reportsOnAPanel() throws IOException {
        Run run = Run.of("report", "T460", "--paper", "letter", "-o", pdf(), "--json");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("datasheet.power");
        assertThat(text()).contains("74.25 MHz", "LVDS_SEL", "Bench checklist");
        try (PDDocument document = Loader.loadPDF(Path.of(pdf()).toFile())) {
            assertThat(document.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
        }
    }

    @Test
    void knowsAProjectByItsContent() throws IOException {
        String project = file(
                "board.json",
                """
                {'format':1,'ticked':['ACME/X1'],'notes':'Rework R12 <first>','plan':{'pwm':{'hz':222,'dutyPercent':40}},
                 'panels':[{'format':1,'maker':'Acme','model':'X1'}]}""");
        assertThat(Run.of("report", project, "-o", pdf()).status()).isZero();
        assertThat(text()).contains("Acme X1", "Rework R12 <first>", "222 Hz");
        assertThat(Run.of("report", project, "T460", "-o", pdf()).status()).isZero();
        assertThat(text()).contains("T460HVD01.0", "222 Hz").doesNotContain("Acme");
    }

    @Test
    void aHostAddsItsFitAndTheCable() throws IOException {
        assertThat(Run.of("report", "T460", "--host", "VAB-820", "-o", pdf()).status())
                .isZero();
        assertThat(text())
                .contains("Host fit: ", "Host fit and settings", "Wiring list")
                .doesNotContain("No host is chosen");
        assertThat(Run.of("report", "T460", "--host", "nonesuch", "-o", pdf()).status())
                .isEqualTo(2);
    }

    @Test
    void knowsASpecByItsContent() throws IOException {
        String spec = file("odd.panelbench", "{'format':1,'maker':'Acme','model':'X2'}");
        assertThat(Run.of("report", spec, "-o", pdf()).status()).isZero();
        assertThat(text()).contains("Acme X2");
    }

    @Test
    void refusesBadInputAndWritesNothing() throws IOException {
        Map.of(
                        file("empty.panelbench", "{'format':1,'ticked':[]}"), "no panel ticked",
                        file("lost.panelbench", "{'format':1,'ticked':['ACME/X9']}"), "ACME/X9",
                        file("cut.panelbench", "{'format':1,'ticked':["), "line 1",
                        folder.resolve("gone.panelbench").toString(), "cannot be read")
                .forEach((name, cause) -> {
                    Run run = Run.of("report", name, "-o", pdf());
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(name, cause);
                });
        assertThat(Run.of("report", "T460", "-o", pdf() + ".txt").err()).contains("must end in .pdf");
        assertThat(Path.of(pdf())).doesNotExist();
    }
}
