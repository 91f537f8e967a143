package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Unreviewed;

class UnreviewedTest {
    private static final String NOTICE = "Unreviewed, and may be wrong: 53 imported values of the T460HVD01.0.";
    private static final List<String> MARKS = List.of("/optics/contrast", "/modes/0/clockMHz", "/connectors/0/pins");

    @TempDir
    Path home;

    private ObjectNode spec;
    private Path file;

    @BeforeEach
    void markTwoValuesAndFiftyOnePins() throws IOException {
        spec = Library.load(new Folders(Path.of("specs"), home)).find("T460").tree();
        MARKS.forEach(mark ->
                spec.withObject(mark.replaceAll("/(\\w+)$", "/about/$1")).put("status", "unreviewed"));
        file = Files.writeString(home.resolve("draft.json"), spec.toString());
    }

    @Test
    void acceptingTakesOffOneMarkAndKeepsItsNote() {
        spec.withObject("/optics/about/contrast").put("note", "At the centre.");
        Unreviewed.accept(spec, "/optics/contrast");
        assertThat(Unreviewed.pointers(spec)).containsExactlyInAnyOrderElementsOf(MARKS.subList(1, 3));
        assertThat(spec.at("/optics/about/contrast/note").asText()).isEqualTo("At the centre.");
    }

    @Test
    void aColourCountsItsTwoCoordinatesAndAnInputItsLevels() {
        String draft =
                """
                {"format": 1, "maker": "Acme", "model": "Z9",
                 "optics": {"red": {"x": {"typ": 0.6}, "y": {"typ": 0.3}}, "about": {"red": {"status": "unreviewed"}}},
                 "backlight": {"pwm": {"highVolts": {"min": 2}, "lowVolts": {"max": 0.5}},
                               "about": {"pwm": {"status": "unreviewed"}}}}""";
        assertThat(Unreviewed.count(SpecFile.parse("draft", draft))).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "timing",
                "sequence",
                "backlight",
                "supplies",
                "link",
                "swap T420",
                "export --to dts",
                "export --to c",
                "export --to modeline",
                "export --to kicad",
                "export --to wavedrom"
            })
    void commandsAndExportsSaySo(String command) {
        String[] args = (command + " FILE").split(" ");
        args[args.length - 1] = file.toString();
        assertThat(Run.in(home, args).out()).contains(NOTICE);
        args[args.length - 1] = "T460";
        assertThat(Run.in(home, args).out()).isNotEmpty().doesNotContain("Unreviewed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet", "compare", "report"})
    void everyPageSaysSo(String command) throws IOException {
        Path output = home.resolve("out.pdf");
        Run.in(home, command, file.toString(), "-o", output.toString());
        try (PDDocument pdf = Loader.loadPDF(output.toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                assertThat(text.getText(pdf)).contains(NOTICE);
            }
        }
    }
}
