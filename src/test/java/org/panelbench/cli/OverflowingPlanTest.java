package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;

class OverflowingPlanTest {
    @ParameterizedTest
    @CsvSource({"backlight.on, 600.5, 1e308", "video.on, 30.5, -1e308", "td, 5.5, 1e308"})
    void aTimeThatWouldOverflowIsRefusedByName(String name, String stored, String huge, @TempDir Path folder)
            throws IOException {
        String member = "\"" + name + "\": ";
        Path project = Files.writeString(
                folder.resolve("board.panelbench"),
                Files.readString(Fixtures.stored("project-1.panelbench")).replace(member + stored, member + huge));
        Run run = Run.of("sequence", "--project", project.toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("board.panelbench", name, "too large");
    }
}
