package org.panelbench.ui.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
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
}
