package org.panelbench.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbench.Fixtures;
import org.panelbench.capture.judge.Judge;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.importer.capture.CaptureFiles;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;

class ExampleCaptureTest {
    @TempDir
    Path folder;

    static Stream<String> models() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("specs"))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyPanelsExampleHasOneFault(String model) throws IOException {
        assertThat(judged(Fixtures.panel(model)).findings())
                .filteredOn(finding -> finding.severity() != Finding.Severity.NOTE)
                .extracting(Finding::code)
                .isIn(
                        List.of("capture.too-short"),
                        List.of("capture.driven-while-off"),
                        List.of("capture.order", "capture.driven-while-off"));
    }

    @Test
    void theBacklightComesAfterSixTenthsOfItsWait() throws IOException {
        assertThat(judged(Fixtures.panel("T460")).worst().intervals())
                .filteredOn(row -> row.verdict() == Verdict.VIOLATED)
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.label()).isEqualTo("t3");
                    assertThat(row.reading().value()).isCloseTo(0.6 * 450, within(0.3));
                });
    }

    private Judgement judged(Panel panel) throws IOException {
        ExampleCapture example = new ExampleCapture(panel);
        Path file = Files.writeString(folder.resolve("example.csv"), example.csv());
        return Judge.of(CaptureFiles.read(List.of(file), null), panel, example.probes());
    }
}
