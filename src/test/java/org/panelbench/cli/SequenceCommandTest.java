package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceCommandTest {
    /** 20 + 500 + 250 ms in the backlight's table; 0.4 + 0.1 + 450 ms in the LCD's. */
    @ParameterizedTest
    @CsvSource({"T460, 770", "T420, 450.5"})
    void fastestBacklight(String panel, double ms) {
        Run run = Run.of("sequence", panel, "--fastest", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("events").get("backlight.on").asDouble()).isEqualTo(ms);
        assertThat(run.json().get("events").get("VDD.rise10").asDouble()).isZero();
    }

    @Test
    void aSetValueIsHonouredAndIsTheOnlyError() {
        Run run = Run.of("sequence", "T460", "--fastest", "--set", "t3=0.4 s", "--json");
        JsonNode events = run.json().get("events");
        assertThat(run.status()).isEqualTo(1);
        assertThat(events.get("backlight.on").asDouble()).isEqualTo(770);
        assertThat(events.get("video.on").asDouble()).isEqualTo(370);
        assertThat(run.codes()).containsExactly("sequence.too-short", "sequence.basis");
        assertThat(run.out()).contains("50 ms short");
    }

    @Test
    void theErrorNamesOnlyThePanelThatBreaks() {
        assertThat(Run.of("sequence", "T546", "--set", "t2=100").status()).isZero();
        Run both = Run.of("sequence", "T546", "T645", "--set", "t2=100", "--json");
        assertThat(both.codes()).containsOnlyOnce("sequence.too-long");
        assertThat(both.json().at("/findings/0/message").asText())
                .contains("T645", "50 ms too long")
                .doesNotContain("T546");
    }

    @ParameterizedTest
    @CsvSource({
        "T460, t99=1, no interval",
        "T420, T2=500, case-sensitive",
        "B160, t1=1, no sequence limits",
        "T460, t3, LABEL=MS",
        "T460, t3=soon, not a number",
        "T460, t3=1e30, one hour",
        "T460, t1=-1, before it starts"
    })
    void badSettingsAreBadInput(String panel, String setting, String cause) {
        Run run = Run.of("sequence", panel, "--set", setting);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aPanelWithoutNumbersSaysSo(@TempDir Path folder) throws IOException {
        assertThat(Run.of("sequence", "B160").out()).contains("Case 1", "Case 2", "Case 3", "not checked");
        Path bare = Files.writeString(folder.resolve("x.json"), "{\"format\":1,\"maker\":\"A\",\"model\":\"B\"}");
        Run run = Run.of(
                "sequence",
                bare.toString(),
                "--json",
                "-o",
                folder.resolve("x.pdf").toString());
        assertThat(run.codes()).containsExactly("sequence.no-limits");
        assertThat(run.json().get("events")).isEmpty();
    }

    @Test
    void theDiagramIsWrittenEvenWhereALimitIsBroken(@TempDir Path folder) {
        Path svg = folder.resolve("power.svg");
        assertThat(Run.of("sequence", "T420", "--set", "t3=400", "-o", svg.toString())
                        .status())
                .isEqualTo(1);
        assertThat(svg).content().contains("50 ms short", "t10", "edges unknown");
    }
}
