package org.panelbench.ui.timing;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.spec.Finding;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.common.FigureView;

class TimingTabTest extends WindowTest {
    private String label(String id) {
        return lookup(id).queryAs(Label.class).getText();
    }

    private TextInputControl field(String name) {
        return lookup("#timing-" + name).queryTextInputControl();
    }

    @Test
    void resultsFollowTypingAndAFindingLeadsToItsField() {
        open("Timing", "T460", "T420");
        assertThat(label("#gauge-refreshHz")).isEqualTo("60.000 Hz");
        assertThat(lookup("In range").tryQuery()).isPresent();

        retype("#timing-hTotal", "1101");
        assertThat(field("hTotal-whole").getText()).isEqualTo("2202");
        assertThat(findings()).extracting(Finding::code).containsExactly("timing.h-blank-multiple");
        clickOn("#worst-finding");
        assertThat(field("hBlank").getScene().getFocusOwner()).isSameAs(field("hBlank"));

        retype("#timing-clockMHz-whole", "100");
        assertThat(field("clockMHz").getText()).isEqualTo("50");
        assertThat(label("#gauge-refreshHz-status")).isEqualTo("Too low");

        clickOn("#timing-reset");
        assertThat(findings()).isEmpty();
    }

    @Test
    void aSolutionGoesIntoThePlan() {
        open("Timing", "T460", "T546");
        clickOn("#page-solver");
        retype("#solver-refresh", "50");
        clickOn("Lowest clock");
        assertThat(label("#solver-result")).isEqualTo("62.4 MHz, 1040 × 1200");
        clickOn("#solver-use");
        clickOn("All ticked");
        assertThat(findings()).extracting(Finding::code).contains("timing.no-solution");
        clickOn("#page-calculator");
        assertThat(field("vTotal").getText()).isEqualTo("1200");
    }

    @Test
    void modesAndPorchesCanBeChanged() {
        open("Timing", "B160");
        clickOn(lookup("#frame-picture").queryAs(FigureView.class).screenPoint("H_TOTAL"));
        assertThat(field("hTotal").getScene().getFocusOwner()).isSameAs(field("hTotal"));
        retype("#timing-hFront", "48");
        assertThat(label("#gauge-hTotal")).isEqualTo("2108 clocks");

        interact(() -> lookup("#timing-mode").query().requestFocus());
        type(KeyCode.DOWN);
        assertThat(label("#gauge-hTotal")).isEqualTo("3136 clocks");
    }
}
