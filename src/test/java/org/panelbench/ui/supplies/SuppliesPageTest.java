package org.panelbench.ui.supplies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelbench.drawing.Drawings;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.common.FigureView;

class SuppliesPageTest extends WindowTest {
    private String words() {
        return String.join(
                " ", Drawings.words(lookup("#supplies").<FigureView>query().drawing()));
    }

    @Test
    void theRailsFollowTheTickedPanels() {
        open("Power", "T460");
        clickOn("Supplies");
        assertThat(words()).contains("VDDB", "10.8", "13.2").doesNotContain("T420");
        open("Power", "T420");
        assertThat(words()).contains("T420").doesNotContain("VDDB");
    }
}
