package org.panelbench.ui.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.fit.cable.Cable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Plan;
import org.panelbench.ui.WindowTest;
import org.testfx.util.WaitForAsyncUtils;

class CablePageTest extends WindowTest {
    @Test
    void listsTheWiresOfTheChosenHost() {
        open("Fit", "T460");
        clickOn("Cable").clickOn("#cable-host").clickOn("30-pin LVDS header").clickOn("Wiring list");
        WaitForAsyncUtils.waitForFxEvents();
        assertEquals(51 + 14, lookup("#cable-list").queryTableView().getItems().size());
        assertTrue(findings().stream().anyMatch(finding -> finding.code().equals("cable.spare-pair")));
    }

    @Test
    void showsAnExampleWithoutChoosingItForThePlan() {
        open("Fit", "T460");
        Plan before = workspace.plan();
        type(KeyCode.F6, 2).clickOn("Wiring list");

        assertTrue(lookup("#cable-host").queryLabeled().getText().startsWith("Example: "));
        assertEquals(51 + 14, lookup("#cable-list").queryTableView().getItems().size());
        assertEquals(before, workspace.plan());
    }

    @Test
    void aFindingSelectsItsWires() {
        open("Fit", "T460");
        clickOn("Cable").clickOn("#cable-host").clickOn("30-pin LVDS header").clickOn("#findings-toggle");
        ListView<Finding> list = lookup("#findings").queryListView();
        interact(() -> {
            list.requestFocus();
            list.getSelectionModel()
                    .select(findings().stream().map(Finding::code).toList().indexOf("cable.spare-pair"));
        });
        push(KeyCode.ENTER);

        assertEquals(
                List.of(24, 25, 40, 41),
                lookup("#cable-list").<Cable.Wire>queryTableView().getSelectionModel().getSelectedItems().stream()
                        .map(wire -> wire.panel().pin().number())
                        .toList());
    }
}
