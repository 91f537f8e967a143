package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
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
