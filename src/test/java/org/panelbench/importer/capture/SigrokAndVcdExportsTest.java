package org.panelbench.importer.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Extremes;

class SigrokAndVcdExportsTest {
    @TestFactory
    Stream<DynamicTest> realFilesAgreeWithTheirExpectedValues() throws IOException {
        List<String[]> rows = Files.readAllLines(Fixtures.shared("captures/expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].matches(".*\\.(sr|vcd)"))
                .toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(9);
        return rows.stream().map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
    }

    private static void check(String[] row) {
        Capture capture = CaptureFiles.read(List.of(Fixtures.shared("captures/instruments/" + row[0])), null);
        Channel first = capture.channels().get(0);
        assertThat(capture.channels()).extracting(Channel::name).containsExactly(row[2].split("\\|", -1));
        assertThat(capture.startS()).isEqualTo(Double.parseDouble(row[4]));
        assertThat(capture.endS()).isCloseTo(Double.parseDouble(row[5]), within(1e-10));
        assertThat(first.range()).isEqualTo(new Extremes.Band(Float.parseFloat(row[6]), Float.parseFloat(row[7])));
        assertThat(capture.findings()).isEmpty();
        if (row[0].endsWith(".sr")) {
            assertThat(Math.round(capture.endS() / first.resolutionS()) + 1).isEqualTo(Long.parseLong(row[3]));
        }
    }
}
