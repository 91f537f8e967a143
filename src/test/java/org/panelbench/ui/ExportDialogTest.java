package org.panelbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.ui.export.ExportDialog;

class ExportDialogTest extends WindowTest {
    @Test
    void copiesTheChosenFormat() {
        show("T460");
        clickOn("C header").clickOn("#export-copy");
        interact(() -> assertTrue(Clipboard.getSystemClipboard().getString().contains("H_TOTAL 2200")));
        clickOn("Close");
    }

    @Test
    void theMappingChangesTheOverlayAndThePlan() {
        show("T460");
        clickOn("#export-mapping").clickOn("jeida-24");
        assertTrue(lookup("#export-preview").queryTextInputControl().getText().contains("\"jeida-24\";"));
        assertEquals(LvdsFormat.JEIDA_24, BitMapPlan.of(workspace.plan()).panel());
        clickOn("Close");
    }

    @Test
    void saysWhyThereIsNothingToSave() {
        show("B160");
        clickOn("WaveDrom");
        assertTrue(lookup("#export-refusal .label").queryLabeled().getText().contains("B160"));
        assertTrue(lookup("#export-save").queryButton().isDisabled());
        clickOn("Close");
    }

    private void show(String panel) {
        interact(() -> {
            workspace.tickOnly(List.of(Fixtures.panel(panel).key()));
            ExportDialog.show(workspace, lookup("#findings").query());
        });
    }
}
