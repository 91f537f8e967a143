package org.panelbench.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.ui.export.ExportDialog;

class ExportDialogTest extends WindowTest {
    @Test
    void copiesTheChosenFormat() {
        interact(() -> {
            workspace.tickOnly(List.of(Fixtures.panel("T460").key()));
            ExportDialog.show(workspace, lookup("#findings").query());
        });
        clickOn("C header").clickOn("#export-copy");
        interact(() -> assertTrue(Clipboard.getSystemClipboard().getString().contains("H_TOTAL 2200")));
        clickOn("Close");
    }
}
