package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.spec.BadInput;

/** Two running copies with one data folder. {@link EditedSpecTest} has the case of one panel. */
class TwoCopiesTest {
    @TempDir
    Path home;

    private Folders folders() {
        return new Folders(Path.of("specs"), home);
    }

    private ProjectFile saved(String notes) {
        Path path = home.resolve("board.panelbench");
        return ProjectFile.blank(path).save(path, OtherCopy.noting(notes));
    }

    @Test
    void workIsTakenOverOnceAndOnlyFromTheDead() throws IOException {
        ProjectFile project = saved("old");
        try (Recovery ours = new Recovery(folders());
                Recovery third = new Recovery(folders())) {
            try (OtherCopy copy = new OtherCopy(List.of(), "work", home)) {
                assertThat(copy.line()).isEqualTo("working");
                assertThat(ours.adopt()).isEmpty();
                ours.keep(OtherCopy.noting("ours"), project);
                ours.forget();
            }
            Recovery.Found found = ours.adopt().orElseThrow();
            assertThat(found.work().project().notes()).isEqualTo("theirs");
            assertThat(found.origin()).isEqualTo(project);
            assertThat(third.adopt()).isEmpty();
        }
    }

    @Test
    void recoveredWorkCannotUndoALaterSave() {
        try (Recovery dead = new Recovery(folders())) {
            dead.keep(OtherCopy.noting("unsaved"), saved("old"));
        }
        ProjectFile later = saved("saved by the other copy");
        try (Recovery next = new Recovery(folders())) {
            Recovery.Found found = next.adopt().orElseThrow();
            assertThat(found.work().project().notes()).isEqualTo("unsaved");
            assertThat(found.origin()).isNull();
            assertThat(found.formerOrigin()).isEqualTo(later.path().toString());
        }
    }

    @Test
    void aCommandDoesNotUndoASaveMadeWhileItRan() {
        ProjectFile ours = saved("old");
        saved("theirs");
        assertThatThrownBy(() -> ours.update(OtherCopy.noting("ours")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("another program");
        assertThat(ProjectFile.read(ours.path()).project().notes()).isEqualTo("theirs");
    }

    @Test
    void bothWindowsProjectsStayRecent() {
        new SettingsFile(folders()).save(Settings.FIRST_START.withRecent(List.of("old")));
        SettingsFile first = new SettingsFile(folders());
        SettingsFile second = new SettingsFile(folders());
        first.save(Settings.FIRST_START.withRecent(List.of("a", "old")));
        second.save(Settings.FIRST_START.withRecent(List.of("b", "old")));
        assertThat(new SettingsFile(folders()).settings().recent()).containsExactly("b", "a", "old");
    }

    @Test
    void settingsThatANewerVersionWroteMeanwhileAreKept() throws IOException {
        SettingsFile ours = new SettingsFile(folders());
        Files.writeString(home.resolve("settings.json"), "{\"format\": 99}");
        ours.save(Settings.FIRST_START);
        assertThat(home.resolve("settings.json.1.bak")).hasContent("{\"format\": 99}");
    }
}
