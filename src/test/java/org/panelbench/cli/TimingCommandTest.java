package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingCommandTest {
    private static Run timing(String arguments) {
        return Run.of(("timing " + arguments).split(" "));
    }

    @Test
    void reportsTheRates() {
        Run run = timing("T460 --clock-mhz 74250kHz --htotal 1100 --vtotal 1125 --json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("refreshHz").asDouble()).isEqualTo(60);
        assertThat(run.json().get("lineKHz").asDouble()).isEqualTo(67.5);
        assertThat(run.json().at("/wholePicture/clockMHz").asDouble()).isEqualTo(148.5);
        assertThat(timing("T460").out()).contains("60.000 Hz", "Per channel", "Whole picture", "2200 pixels");
    }

    @Test
    void picksTheModeThatFits() {
        Run run = timing("B160 --clock-mhz 288 --htotal 2100 --vtotal 1144 --vporches 36,24,4 --json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("mode").asText()).isEqualTo("3D 120 Hz");
    }

    @Test
    void solvesForPanelsWithDifferentChannels() {
        JsonNode panels = timing("T460 B160 --solve --refresh 60 --lowest-clock --json")
                .json()
                .get("panels");
        assertThat(panels.findValuesAsText("hTotal")).containsExactly("1040", "2080");
        assertThat(panels.findValuesAsText("vTotal")).containsExactly("1130", "1130");
    }

    @Test
    void drawsTheRegionAndKeepsTheSolution(@TempDir Path folder) {
        String project = folder.resolve("board.json").toString();
        Path figure = folder.resolve("region.svg");
        Run.of(
                "timing",
                "T460",
                "--solve",
                "--refresh",
                "50",
                "--lowest-clock",
                "--project",
                project,
                "--save",
                "-o",
                figure.toString());
        assertThat(figure).content().contains("Solution: 50 Hz, 62.4 MHz");
        assertThat(Run.of("timing", "--project", project, "--json")
                        .json()
                        .get("vTotal")
                        .asInt())
                .isEqualTo(1200);
    }

    @ParameterizedTest
    @CsvSource({
        "T460 --htotal 1101, 1, must be even",
        "T460 T546, 1, T546HB01 V1: Refresh is 60.000 Hz",
        "T546 --solve --refresh 60, 1, minimum refresh (94 Hz)",
        "T460 --htotal 0, 2, --htotal: H total must be",
        "T460 --htotal 1100.5, 2, whole number",
        "T460 --clock-mhz NaN, 2, not a number",
        "T460 --mode 3D, 2, Choose from: 60 Hz",
        "'T460 --htotal 1100 --hporches 1,2,3', 2, add up to 966",
        "T460 --solve --refresh 60 --lowest-clock, 0, 'H total is 1040 clocks, at the very bottom'",
        "T546 --spread 3 --clock-mhz 78.5, 0, 'takes the clock to 80.855 MHz, above the maximum of 80.74 MHz'",
        "T460 --spread 3.5, 1, more than the panel takes",
        "B160 --spread 5 --down-spread, 0, 'takes the clock to 136.8 MHz, below the minimum'",
        "T460 --spread 50, 2, from 0 to 10 %",
        "T460 --solve, 2, needs --refresh",
        "T460 --refresh 60, 2, belong to --solve",
        "T460 --solve --refresh 60 --lowest-clock --clock-mhz 70, 2, not both"
    })
    void saysWhatIsWrong(String arguments, int status, String words) {
        Run run = timing(arguments);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out() + run.err()).contains(words);
    }
}
