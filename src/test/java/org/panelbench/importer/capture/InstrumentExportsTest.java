package org.panelbench.importer.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;

/** Real instruments' text exports, against values computed without Panelbench. */
class InstrumentExportsTest {
    private static Capture read(String... names) {
        return CaptureFiles.read(
                Stream.of(names)
                        .map(name -> Fixtures.shared("captures/" + name))
                        .toList(),
                null);
    }

    @TestFactory
    Stream<DynamicTest> eachAgreesWithItsExpectedValues() throws IOException {
        List<String[]> rows = Files.readAllLines(Fixtures.shared("captures/expected.tsv")).stream()
                .map(line -> line.split("\t"))
                .filter(row -> row[0].matches(".*\\.(csv|txt)"))
                .toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(28);
        return rows.stream().map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
    }

    private static void check(String[] row) {
        Capture capture = read("instruments/" + row[0]);
        assertThat(CaptureFiles.isCapture(Fixtures.shared("captures/instruments/" + row[0])))
                .isTrue();
        assertThat(capture.channels())
                .extracting(Channel::name)
                .containsExactly(row[2].replace("(unnamed)", "CH1").split("\\|"));
        Channel first = capture.channels().get(0);
        boolean logic = row[0].contains("digital") || row[0].startsWith("sigrok");
        assertThat(first.kind()).isEqualTo(logic ? Channel.Kind.LOGIC : Channel.Kind.ANALOG);
        if (!logic) {
            assertThat(first.size()).isEqualTo(Integer.parseInt(row[3]));
        }
        double spanS = capture.endS() - capture.startS();
        assertThat(capture.startS()).isCloseTo(Double.parseDouble(row[4]), within(1e-8 * spanS));
        assertThat(capture.endS()).isCloseTo(Double.parseDouble(row[5]), within(1e-8 * spanS));
        float slack = 1e-6f * (first.range().high() - first.range().low());
        assertThat(first.range().low()).isCloseTo(Float.parseFloat(row[6]), within(slack));
        assertThat(first.range().high()).isCloseTo(Float.parseFloat(row[7]), within(slack));
        assertThat(capture.findings().stream()
                        .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                        .map(Finding::code))
                .isEqualTo(row[8].contains("header says 1") ? List.of("capture.cut-short") : List.of());
    }

    @Test
    void countsOverRangeMarks() {
        assertThat(read("instruments/pico_semicolon_french_overrange.csv").channels().stream()
                        .mapToInt(Channel::clipped)
                        .sum())
                .isEqualTo(75);
    }

    @Test
    void opensChannelsSavedApart() {
        Capture pair = read("instruments/tek_tds_pair_F0005CH1.csv", "instruments/tek_tds_pair_F0005CH2.csv");
        assertThat(pair.channels()).extracting(Channel::name).containsExactly("CH1", "CH2");
        assertThat(pair.findings()).isEmpty();
    }

    @Test
    void refusesWhatIsNoWaveform() {
        // Outside the assertions, which would catch the skip.
        Path folder = Fixtures.shared("captures/not-waveforms");
        assertThatThrownBy(() -> CaptureFiles.read(List.of(folder.resolve("digilent_bode.csv")), null))
                .isExactlyInstanceOf(BadInput.class)
                .hasMessageContaining("against frequency");
        assertThatThrownBy(() -> CaptureFiles.read(List.of(folder.resolve("saleae1_protocol_export.csv")), null))
                .isExactlyInstanceOf(BadInput.class)
                .hasMessageContaining("decoded protocol");
        assertThatThrownBy(() -> CaptureFiles.read(List.of(folder.resolve("rs_rtp_values_only_no_time.csv")), null))
                .isInstanceOf(NoTimeBase.class);
    }

    @Test
    void takesTheTimeBaseFromTheUser() {
        Path file = Fixtures.shared("captures/not-waveforms/rs_rtp_values_only_no_time.csv");
        assertThat(CaptureFiles.read(List.of(file), 1e-6).endS()).isCloseTo(3999e-6, within(1e-12));
    }
}
