package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @Test
    void theStatusTellsAFitFromAMisfitAndFromBadInput() {
        Run run = Run.of("fit", "T460", "--host", "imx8mp", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("clockMHz").asDouble()).isEqualTo(74.25);
        assertThat(Run.of("fit", "T460", "sn65dsi83").status()).isEqualTo(1);
        assertThat(Run.of("fit", "T460").status()).isEqualTo(2);
    }

    @Test
    void aUsersHostTravelsInTheProject(@TempDir Path folder) throws IOException {
        Path host = folder.resolve("mine.json");
        Files.writeString(
                host, Files.readString(Path.of("specs/hosts/VAB-820.json")).replace("VAB-820", "Mine"));
        String project = folder.resolve("a.panelbench").toString();
        Run saved = Run.of("fit", "T460", host.toString(), "--project", project, "--save");
        Files.delete(host);
        assertThat(Run.of("fit", "--project", project).out())
                .contains("VIA Mine")
                .isEqualTo(saved.out());
    }

    @Test
    void hostsAreListedAndShown() {
        assertThat(Run.of("hosts").out()).contains("SN65DSI84", "25 to 154 MHz");
        assertThat(Run.of("hosts", "vab").out()).contains("44002-4000", "3.3 or 5 V");
    }
}
