package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.drawing.Theme;

class SettingsFileTest {
    @TempDir
    Path home;

    private SettingsFile open() {
        return new SettingsFile(new Folders(Path.of("specs"), home));
    }

    @Test
    void settingsComeBack() {
        Settings settings = new Settings(
                1,
                Theme.DARK,
                List.of("A/B"),
                "A/B",
                "timing",
                true,
                new Settings.Window(1, 2, 1300, 800, false),
                "a.panelbench",
                List.of("b"));
        open().save(settings);
        assertThat(open().settings()).isEqualTo(settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"format\": 1, \"theme\": ", "{\"format\": 99}"})
    void anUnreadableFileIsKept(String text) throws IOException {
        Files.writeString(home.resolve("settings.json"), text);
        SettingsFile file = open();
        assertThat(file.settings()).isEqualTo(Settings.FIRST_START);
        assertThat(file.problem()).contains("settings.json, line 1");
        file.save(Settings.FIRST_START);
        assertThat(home.resolve("settings.json.1.bak")).hasContent(text);
        assertThat(open().problem()).isEmpty();
    }
}
