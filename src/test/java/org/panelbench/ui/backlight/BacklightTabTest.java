package org.panelbench.ui.backlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbench.drawing.Drawings.words;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.backlight.Pwm;
import org.panelbench.figures.PwmFigure;
import org.panelbench.spec.Finding;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.common.FigureView;
import org.testfx.util.WaitForAsyncUtils;

class BacklightTabTest extends WindowTest {
    private Pwm planned() {
        return workspace.plan().get(Pwm.KEY).orElseThrow();
    }

    private List<String> shown(String query) {
        FigureView figure = lookup(query).query();
        return WaitForAsyncUtils.waitForAsyncFx(30_000, () -> words(figure.drawing()));
    }

    @Test
    void typingJudgesEachPanelAndBadTextKeepsTheResult() {
        open("Backlight", "T460", "T645");
        retype("#pwm-frequency", "0.1 kHz");
        assertThat(planned().hz()).isEqualTo(100);
        assertThat(shown("#pwm-limits")).contains("40 Hz too low", "Within limits");
        assertThat(findings()).extracting(Finding::code).containsOnlyOnce("backlight.frequency-low");
        retype("#pwm-duty", "half");
        assertThat(shown("#pwm-waveform")).contains("High 5 ms (50 %)");
        clickOn("#pwm-reset");
        assertThat(findings()).extracting(Finding::code).doesNotContain("backlight.frequency-low");
    }

    @Test
    void theEdgeAndTheSlidersSetThePlan() {
        open("Backlight", "T460");
        FigureView waveform = lookup("#pwm-waveform").query();
        drag(waveform.screenPoint(PwmFigure.FALLING_EDGE)).dropBy(-160, 0);
        assertThat(planned().dutyPercent()).isZero();
        assertThat(findings()).extracting(Finding::code).contains("backlight.duty-low");
        clickOn("#pwm-frequency").push(KeyCode.TAB).push(KeyCode.RIGHT);
        assertThat(planned().hz()).isEqualTo(190);
        clickOn("#pwm-duty-slider");
        assertThat(planned().dutyPercent()).isBetween(48.0, 52.0);
    }

    @Test
    void aTimerClockGivesItsCounts() {
        open("Backlight", "T460");
        retype("#timer-clock", "9");
        assertThat(lookup("#timer-counts").queryLabeled().getText())
                .startsWith("Prescaler 1, period 50000, compare 25000");
    }

    @Test
    void anOpenCellSaysSo() {
        open("Backlight", "T420");
        assertThat(lookup(".notice .label").queryLabeled().getText()).startsWith("Open cell: no backlight");
    }

    @Test
    void bareLedsGetTheirOwnCard() {
        open("Backlight", "T460");
        assertThat(lookup("#bare-leds").query().isVisible()).isFalse();
        open("Backlight", "T460", "LM315");
        assertThat(shown("#bare-led-data")).contains("31.5 V (29.3 to 33.7)").doesNotContain("T460HVD01.0");
    }
}
