package org.panelbench.ui.standards;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.timing.Porches;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;
import org.panelbench.ui.WindowTest;

class StandardsPageTest extends WindowTest {
    @Test
    void aPastedTimingIsCheckedAndGoesIntoThePlan() {
        open("Timing", "T460");
        clickOn("Standards").clickOn("Paste");
        retype("#standards-text", "144 1920 2008 2052 2160 1080 1084 1089");
        assertThat(lookup("#standards-fault").queryLabeled().getText()).contains("Line 1", "vtotal");

        write(" 1111", 0).type(KeyCode.TAB);
        assertThat(lookup("#standards-text").query().isFocused()).isFalse();
        clickOn("Use this timing");
        assertThat(TimingPlan.current(workspace.plan(), workspace.focused())
                        .orElseThrow()
                        .timing())
                .isEqualTo(new Timing(72, 1080, 1111, new Porches(44, 22, 54), new Porches(4, 5, 22)));
        assertThat(lookup("In use").tryQuery()).isPresent();
    }

    @Test
    void unreadableTextKeepsTheLastResultButCannotBeUsed() {
        open("Timing", "T460");
        clickOn("Standards").clickOn("Paste");
        retype("#standards-text", "144 1920 2008 2052 2160 1080 1084 1089 1111");
        eraseText(5);
        assertThat(lookup("#standards-title").queryLabeled().getText()).startsWith("Last readable timing");
        assertThat(lookup("Use this timing").queryButton().isDisabled()).isTrue();
    }
}
