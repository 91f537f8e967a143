package org.panelbench.ui.fit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.fit.swap.SwapChoice;
import org.panelbench.spec.Panel;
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

    @Test
    void theReplacementIsKeptInThePlan() {
        open("Fit", "T460", "T546", "T420");
        interact(() -> workspace.focus(Fixtures.panel("T460").key()));
        Panel replacement = Fixtures.panel("T420");
        clickOn(replacement.model() + ": Needs changes");
        assertThat(SwapChoice.isChosen(workspace.plan(), replacement)).isTrue();
    }
}
