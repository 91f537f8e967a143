package org.panelbench.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.UserPanels;
import org.panelbench.ui.WindowTest;
import org.testfx.util.WaitForAsyncUtils;

class EditorDialogTest extends WindowTest {
    private static String spec(String revision) {
        return "{'format':1,'maker':'Test','model':'A1','datasheet':{'revision':'%s'}}"
                .formatted(revision)
                .replace('\'', '"');
    }

    private Path own() {
        Path file = UserPanels.save(workspace.folders(), JsonFiles.tree("test", spec("1")))
                .path();
        interact(workspace::reloadLibrary);
        open("compare", "Test A1");
        return file;
    }

    private static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }

    @Test
    void aNewPanelIsSavedTickedDeletedAndRestored() {
        clickOn("#add-panel").clickOn("#panel-new");
        retype("#form-maker", "Zeta");
        retype("#form-model", "Z9");
        clickOn("#editor-save");
        assertThat(workspace.tickedKeys()).containsExactly("ZETA/Z9");

        assertThat(lookup("Z9  (yours)").queryAll())
                .as("the last row, scrolled into view")
                .isNotEmpty();
        clickOn("_Panel").clickOn("#panel-delete").clickOn("Delete");
        assertThat(workspace.library().byKey("ZETA/Z9")).isEmpty();
        clickOn("#add-panel").clickOn("#panel-restore").clickOn("#restore-panel");
        assertThat(workspace.tickedKeys()).containsExactly("ZETA/Z9");
    }

    @Test
    void closingWithChangesAsks() {
        own();
        push(KeyCode.SHORTCUT, KeyCode.D);
        assertThat(lookup("#form-model").queryTextInputControl().getText()).isEqualTo("A1 copy");
        retype("#form-model", "A2");
        clickOn("#editor-cancel")
                .clickOn("Keep editing")
                .clickOn("#editor-cancel")
                .clickOn("Discard");
        assertThat(lookup("#form-model").tryQuery()).isEmpty();
        assertThat(workspace.library().byKey("TEST/A2")).isEmpty();
    }

    @Test
    void anOutsideEditIsLoadedAndNeverOverwrittenSilently() throws Exception {
        Path file = own();
        push(KeyCode.F2);
        TextInputControl revision = lookup("#form-datasheet-revision").queryTextInputControl();
        Files.writeString(file, spec("2"));
        await(() -> revision.getText().equals("2")
                && workspace.focused().datasheet().revision().equals("2"));

        retype("#form-datasheet-revision", "mine");
        Files.writeString(file, spec("3"));
        await(lookup("#editor-reload").query()::isVisible);
        clickOn("#editor-save");
        assertThat(file).hasContent(spec("3"));
        clickOn("Replace");
        assertThat(file).content().contains("mine");
    }

    @Test
    void aPanelWhoseFileIsMendedIsTickedAgain() throws Exception {
        Path file = own();
        Files.writeString(file, "{");
        await(() -> workspace.ticked().isEmpty());
        Files.writeString(file, spec("2"));
        await(() -> !workspace.ticked().isEmpty());
        assertThat(workspace.focused().datasheet().revision()).isEqualTo("2");
    }
}
