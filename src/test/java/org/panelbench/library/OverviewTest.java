package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverviewTest {
    @TempDir
    Path home;

    @Test
    void theHeadsOfTheBundledSpecsSayWhatTheWholeSpecsSay() {
        Folders folders = new Folders(Path.of("specs"), home);

        assertThat(Overview.bundledAlone(folders)).contains(Overview.of(Library.load(folders)));
    }

    @Test
    void aBrokenFileIsNamedInEitherFolder() throws IOException {
        Path panels = Files.createDirectory(home.resolve("panels"));
        Files.writeString(panels.resolve("cut.json"), "{\"format\": 1, \"maker\": ");

        for (Folders folders :
                new Folders[] {new Folders(Path.of("specs"), home), new Folders(panels, home.resolve("other"))}) {
            assertThat(Overview.of(folders).problems())
                    .singleElement()
                    .asString()
                    .contains("cut.json");
        }
    }
}
