package org.panelbench.ui.fit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelbench.ui.WindowTest;

class SwapPageTest extends WindowTest {
    @Test
    void theDirectionCanBeReversed() {
        open("Fit", "T420", "T645");
        String board = workspace.focused().model();
        clickOn("Swap direction");
        assertThat(workspace.focused().model()).isNotEqualTo(board);
        assertThat(lookup(board + ": Will damage").tryQuery()).isPresent();
    }
}
