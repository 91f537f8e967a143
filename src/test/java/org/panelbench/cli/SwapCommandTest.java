package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;

class SwapCommandTest {
    private static Run swap(String from, String to) {
        return Run.of("swap", from, to, "--json");
    }

    /** The pins of each finding that has these words. */
    private static List<String> pins(Run run, String code, String words) {
        List<String> pins = new ArrayList<>();
        for (JsonNode finding : run.json().get("findings")) {
            if (finding.get("code").asText().equals(code)
                    && finding.get("message").asText().contains(words)) {
                pins.add(finding.path("pins").toString());
            }
        }
        return pins;
    }

    @Test
    void twelveVoltsLandOnSignalPinsBothWays() {
        Run run = swap("T420", "T645");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("verdict").asText()).isEqualTo("will-damage");
        assertThat(pins(run, "swap-damage", "maximum of 4 V")).containsExactly("[48,49,50,51]");
        Run reverse = swap("T645", "T420");
        assertThat(pins(reverse, "swap-damage", "(SCL, WP, SDA)")).containsExactly("[2,3,4]");
        assertThat(pins(reverse, "swap-damage", "left open")).containsExactly("[1,5]");
    }

    @Test
    void groundedPinsMustBeLeftOpen() {
        assertThat(pins(swap("T546", "T460"), "swap-leave-open", "grounded")).containsExactly("[26,27,42,43]");
    }

    @Test
    void aFasterPanelNeedsOtherStrapsChannelsAndTiming() {
        Run run = swap("T460", "T546");
        assertThat(pins(run, "swap-strap", "from 3D_EN to Scanning")).containsExactly("[10]");
        assertThat(pins(run, "swap-channels", "2 missing")).hasSize(1);
        assertThat(pins(run, "swap-timing", "60 Hz timing is out of range")).hasSize(1);
    }

    @Test
    void aPanelReplacesItself() {
        Fixtures.bundled().forEach(panel -> {
            Run run = swap(panel.model(), panel.model());
            assertThat(run.status()).isZero();
            assertThat(run.codes()).isEmpty();
        });
    }

    @Test
    void anotherInterfaceIsOneFindingAndIncompatible() {
        for (Run run : List.of(swap("T460", "B160"), swap("B160", "T460"))) {
            assertThat(run.codes()).containsExactly("swap-link");
            assertThat(run.json().get("verdict").asText()).isEqualTo("incompatible");
        }
    }

    @Test
    void theReplacementIsKeptInAProjectAndTheResultIsDrawn(@TempDir Path folder) {
        Path project = folder.resolve("board.json");
        Path figure = folder.resolve("swap.svg");
        Run.of("swap", "T460", "T546", "--project", project.toString(), "--save", "-o", figure.toString());
        assertThat(project).content().containsPattern("(?i)\"replacement\" ?: \"[^\"]*T546");
        assertThat(figure).content().contains("<svg", "Needs changes");
    }
}
