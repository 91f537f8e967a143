package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.library.Project;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.Recovery;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.testfx.util.WaitForAsyncUtils;

class ProjectTest extends WindowTest {
    private String title() {
        return ((Stage) window(lookup("#features").<Node>query())).getTitle();
    }

    private Path savedProject() {
        Path path = home.resolve("board.panelbench");
        ProjectFile.blank(path)
                .save(path, new Project(List.of(Fixtures.panel("T460").key()), "first", Plan.EMPTY, List.of()));
        interact(() -> project.open(path));
        return path;
    }

    @Test
    void typedNotesAreOneStepToUndoAndRedo() {
        open("compare", "T460");
        clickOn("#notes-toggle").clickOn("#notes").write("abc", 0);
        assertThat(title()).isEqualTo("Untitled* - Panelbench");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(workspace.notesProperty().get()).isEmpty();
        assertThat(workspace.ticked()).hasSize(1);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(workspace.ticked()).isEmpty();
        push(KeyCode.SHORTCUT, KeyCode.Y).push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(workspace.notesProperty().get()).isEqualTo("abc");
    }

    @Test
    void closingWithChangesAsksAndSaves() {
        Path path = savedProject();
        assertThat(title()).isEqualTo("board - Panelbench");
        retype("#notes", "second");
        push(KeyCode.SHORTCUT, KeyCode.Q).clickOn("Cancel");
        assertThat(title()).isEqualTo("board* - Panelbench");
        push(KeyCode.SHORTCUT, KeyCode.N).clickOn("Save");
        assertThat(ProjectFile.read(path).project().notes()).isEqualTo("second");
        assertThat(title()).isEqualTo("Panelbench");
    }

    @Test
    void aFileChangedOutsideIsNotReplacedSilently() throws IOException {
        Path path = savedProject();
        Files.writeString(path, "{\"format\": 2}");
        retype("#notes", "second");
        push(KeyCode.SHORTCUT, KeyCode.S).clickOn("Cancel");
        assertThat(path).hasContent("{\"format\": 2}");
    }

    @Test
    void changesAreKeptForACrash() throws TimeoutException {
        savedProject();
        retype("#notes", "second");
        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> {
            File[] copies = home.resolve("recovery").toFile().listFiles((folder, name) -> name.endsWith(".panelbench"));
            return copies != null
                    && copies.length == 1
                    && Files.readString(copies[0].toPath()).contains("second");
        });
        push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aLastProjectWithAnImpossibleNameIsPassedOver() {
        interact(() -> project.start(null, "a\0b.panelbench"));
        assertThat(title()).isEqualTo("Panelbench");
    }

    @Test
    void workLeftByADeadWindowComesBack() {
        Recovery dead = new Recovery(workspace.folders());
        dead.keep(new Project(List.of(Fixtures.panel("T546").key()), "rescued", Plan.EMPTY, List.of()), null);
        interact(() -> project.start(null, ""));
        assertThat(workspace.notesProperty().get()).as("while its window lives").isEmpty();
        dead.close();
        interact(() -> project.start(null, ""));
        assertThat(workspace.notesProperty().get()).isEqualTo("rescued");
        assertThat(workspace.ticked()).extracting(Panel::model).containsExactly("T546HB01 V1");
        assertThat(title()).isEqualTo("Untitled* - Panelbench");
    }
}
