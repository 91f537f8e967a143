package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;

/** The T460's datasheet asks for 450 ms from video to backlight (t3). */
class CaptureCommandTest {
    private static final String MAP = "VDD=CH1,video=CH2,backlight=CH3";

    @TempDir
    Path folder;

    /** A cycle every 2 s: 12 V ramps in 10 ms, so t1 is 8 ms, and video comes 21 ms after its 90 %. */
    private String capture(double... t3Ms) throws IOException {
        StringBuilder text = new StringBuilder("TIME,CH1,CH2,CH3\n");
        for (int i = 0; i < 10_000 * t3Ms.length; i++) {
            double ms = i % 10_000 * 0.2 - 50.1;
            double volts = 12 * Math.max(0, Math.min(1, Math.min(ms, 830 - ms) / 10));
            double video = ms >= 30 && ms < 800 ? 1.05 + 0.4 * (i % 2) : 0;
            double light = ms >= 30 + t3Ms[i / 10_000] && ms < 680 ? 3.3 : 0;
            text.append(String.format(Locale.ROOT, "%.4f,%.3f,%.2f,%.1f\n", i * 2e-4, volts, video, light));
        }
        return Files.writeString(folder.resolve("boot.csv"), text).toString();
    }

    private static Run judge(String file, String... more) {
        return Run.of(Stream.concat(Stream.of("capture", file, "--panel", "T460"), Stream.of(more))
                .toArray(String[]::new));
    }

    private static JsonNode find(JsonNode list, String field, String text) {
        return StreamSupport.stream(list.spliterator(), false)
                .filter(item -> item.get(field).asText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode interval(JsonNode results, String label) {
        return find(results.get("intervals"), "label", label);
    }

    private String reportText(String project) throws IOException {
        Path pdf = folder.resolve("report.pdf");
        assertThat(Run.of("report", project, "-o", pdf.toString()).err()).isEmpty();
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void withoutAPanelItListsTheChannels() throws IOException {
        JsonNode result = Run.of("capture", capture(500), "--json").json();
        assertThat(result.get("endS").asDouble()).isEqualTo(1.9998);
        assertThat(result.get("channels").findValuesAsText("max")).containsExactly("12.0", "1.45", "3.3");
        assertThat(result.has("intervals")).isFalse();
    }

    @Test
    void measuresWithMarginsAndInventsNothing() throws IOException {
        Run run = judge(capture(500), "--map", MAP, "--json");
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(interval(run.json(), "t1").get("ms").asDouble()).isCloseTo(8, within(0.2));
        assertThat(interval(run.json(), "t3").get("margin").asDouble()).isCloseTo(50, within(0.3));
        assertThat(interval(run.json(), "t7").get("verdict").asText()).isEqualTo("not-captured");
        assertThat(interval(run.json(), "t7").has("ms")).isFalse();
        assertThat(run.codes()).doesNotContain("capture.map-proposed");
    }

    @Test
    void aViolationInAnyCycleExitsWith1() throws IOException {
        String file = capture(500, 300, 520);
        JsonNode result = judge(file, "--map", MAP, "--json").json();
        assertThat(result.get("cycles"))
                .map(cycle -> interval(cycle, "t3").get("verdict").asText())
                .containsExactly("within", "violated", "within");
        assertThat(interval(result, "t3").get("ms").asDouble()).isCloseTo(300, within(0.3));
        Run text = judge(file, "--map", MAP);
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out())
                .containsSubsequence("Power cycle 2", "VIOLATED", "Power cycle 3", "The worst of 3", "VIOLATED")
                .containsPattern("t3 +300\\.\\d+ ms +±0\\.\\d+ ms +≥ 450 ms +-150\\.\\d+ ms");
    }

    @Test
    void aGuessedMapStaysAGuessOnceSaved() throws IOException {
        String project = folder.resolve("board.panelbench").toString();
        judge(capture(500), "--project", project, "--save");
        Run run = judge(capture(500), "--project", project, "--json");
        assertThat(run.json().get("mapProposed").asBoolean()).isTrue();
        assertThat(find(run.json().get("findings"), "code", "capture.map-proposed")
                        .get("message")
                        .asText())
                .contains("VDD=CH1", "video=CH2", "backlight=CH3");
        assertThat(reportText(project)).contains("signal is a guess.").doesNotContain("--map");
    }

    @Test
    void asksForAMissingTimeBase() throws IOException {
        String file = Files.writeString(
                        folder.resolve("a.vcd"), "$var wire 1 ! a $end $enddefinitions $end #0 0! #5 1!\n")
                .toString();
        assertThat(Run.of("capture", file).err()).contains("$timescale", "--step");
        for (String step : new String[] {"2ms", "500 Hz", "0.002"}) {
            JsonNode result = Run.of("capture", file, "--step", step, "--json").json();
            assertThat(result.get("endS").asDouble()).isEqualTo(0.01);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--map VDD=CH1|--map needs --panel",
                "--panel T460 --map VDD|is not SIGNAL=CHANNEL",
                "--panel T460 --map VDD=CH1,VDD=CH2|VDD is given twice",
                "--panel T460 --map VDD=CH9|CH9",
                "--step 0|more than 0",
                "--save|--save needs --project"
            })
    void refusesWrongOptions(String options, String cause) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of("capture", capture(500)), Stream.of(options.split(" ")))
                .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theReportShowsASavedResultAndNeverAnotherFilesTraces() throws IOException {
        String project = folder.resolve("board.panelbench").toString();
        String file = capture(300);
        judge(file, "--map", MAP, "--project", project, "--save");
        String violated = "t3: [^:]*? 300\\.\\d+ ms ±\\S+ ms violated";
        assertThat(reportText(project))
                .contains("Measured on the bench", "CH1: VDD", "From boot.csv")
                .containsPattern(violated);

        JsonNode again =
                Run.of("capture", capture(500), "--project", project, "--json").json();
        assertThat(again.get("mapProposed").asBoolean()).isFalse();
        assertThat(reportText(project)).contains("no longer give").doesNotContain("CH1: VDD");

        Files.delete(Path.of(file));
        assertThat(reportText(project)).contains("The traces are not shown").containsPattern(violated);
    }

    /** The values are those of the reference data's expected.tsv. */
    @ParameterizedTest
    @CsvSource({
        "sigrok_100khz_mixed.sr,A0,1000.21,50.2",
        "sigrok_100khz_mixed.sr,D1,1000.21,50.2",
        "vcd_sigrok_demo_real.vcd,A0,20000,50",
        "tek_tds_pwm_0.csv,CH1,50,5"
    })
    void readsPwmWithoutAPanel(String file, String channel, double hz, double percent) {
        JsonNode result = Run.of(
                        "capture",
                        Fixtures.shared("captures/instruments/" + file).toString(),
                        "--json")
                .json();
        JsonNode pwm = find(result.get("channels"), "name", channel).get("pwm");
        assertThat(pwm.get("hz").asDouble()).isCloseTo(hz, within(hz / 500));
        assertThat(pwm.get("dutyPercent").asDouble()).isCloseTo(percent, within(0.2));
    }
}
