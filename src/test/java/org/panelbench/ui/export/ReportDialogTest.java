package org.panelbench.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.panelbench.ui.WindowTest;

class ReportDialogTest extends WindowTest {
    @Test
    void theShortcutPreviewsTheReport() {
        open("Compare", "T460");
        push(KeyCode.SHORTCUT, KeyCode.R);
        DialogPane dialog = lookup("#print-dialog").query();
        assertThat(((Stage) dialog.getScene().getWindow()).getTitle()).contains("Bring-up report");
        clickOn("Close");
        assertThat(lookup("#print-dialog").tryQuery()).isEmpty();
    }
}
