package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequencePlanningTest {
    @TempDir
    Path home;

    /** The T460's backlight table: 20 + 500 + 250 ms. */
    @Test
    void theCriticalPathAndTheStepsAreReadOut() {
        assertThat(Run.of("sequence", "T460", "--fastest").out())
                .contains("T1 20 + T2 500 + T3 250 = 770 ms")
                .containsSubsequence(
                        "enable the backlight: at 770 ms",
                        "disable the backlight",
                        "stop video",
                        "switch VDD off",
                        "Restart");
    }

    @Test
    void aMarginIsKeptInTheProject() {
        String project = home.resolve("p.json").toString();
        Run.in(home, "sequence", "T460", "--margin", "20", "--project", project, "--save");
        Run again = Run.in(home, "sequence", "--project", project, "--json");
        assertThat(again.json().get("events").get("backlight.on").asDouble()).isEqualTo(24 + 600 + 300);
        assertThat(again.status()).isZero();
        assertThat(Run.of("sequence", "T460", "--margin", "-1").status()).isEqualTo(2);
    }

    @Test
    void anUnknownIntervalIsPlacedInTheUsersCopy() {
        assertThat(Run.in(home, "sequence", "T420", "--edges", "t11=VDD.rise90,nothing")
                        .status())
                .isEqualTo(2);
        assertThat(home.resolve("panels")).doesNotExist();
        Run.in(home, "sequence", "T420", "--edges", "t11=video.on,dimming.on");
        Run.in(home, "sequence", "T420", "--edges", "t11=VDD.rise90,hpd.on");
        assertThat(home.resolve("panels").toFile().list()).hasSize(1);
        assertThat(Run.in(home, "sequence", "T420", "--fastest", "--json")
                        .json()
                        .get("events")
                        .get("hpd.on")
                        .asDouble())
                .isEqualTo(150.4);
        assertThat(Run.in(home, "check", "T420", "--json").out()).doesNotContain("unknown-edge");
    }

    @Test
    void aSavedProjectCarriesTheCopyThatWasJustMade(@TempDir Path colleague) {
        String project = home.resolve("board.json").toString();
        Run.in(home, "sequence", "T420", "--edges", "t11=VDD.rise90,hpd.on", "--project", project, "--save");
        assertThat(Run.in(colleague, "sequence", "--project", project, "--fastest", "--json")
                        .json()
                        .at("/events/hpd.on")
                        .asDouble())
                .isEqualTo(150.4);
    }
}
