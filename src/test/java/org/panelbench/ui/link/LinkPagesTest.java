package org.panelbench.ui.link;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.spec.Finding;
import org.panelbench.ui.WindowTest;

class LinkPagesTest extends WindowTest {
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
