package org.panelbench.ui.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.spec.Finding;
import org.panelbench.ui.WindowTest;

class LinkPagesTest extends WindowTest {
    @Test
    void theBitMapSaysWhenItConcernsNoTickedPanel() {
        open("pinout", "T460");
        open("timing", "T460");
        clickOn("#page-bit-map");
        assertFalse(lookup("#no-lvds").query().isVisible());
        // Several pickers are alive now, and the first to hear of the new panel moves the focus under the others.
        interact(() -> workspace.tickOnly(List.of()));
        open("timing", "AT070");
        assertTrue(lookup("#no-lvds").query().isVisible());
    }

    @Test
    void choosingAnotherHostFormatReportsTheMismatch() {
        open("timing", "T460");
        clickOn("#page-bit-map");
        assertEquals(List.of(), findings());
        clickOn("#host-format").clickOn("6-bit");
        assertEquals(
                List.of("bitmap.mismatch"),
                findings().stream().map(Finding::code).toList());
    }
}
