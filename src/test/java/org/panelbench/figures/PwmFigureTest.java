package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panelbench.drawing.Drawings.assertLegible;
import static org.panelbench.drawing.Drawings.words;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Panel;

class PwmFigureTest {
    private static final List<Panel> T460 = List.of(Fixtures.panel("T460"));

    @ParameterizedTest
    @ValueSource(ints = {420, 640, 1000, 3000})
    void everySettingIsLegible(int width) {
        List<Panel> panels = new ArrayList<>(Fixtures.bundled());
        panels.add(Fixtures.partial("'backlight':{'kind':'bare-leds'}"));
        panels.add(Fixtures.partial("'backlight':{'pwmHz':{'min':0,'max':5e6}}"));
        assertLegible(PwmFactsFigure.of(panels, panel -> Ink.BLUE, width));
        for (double hz : new double[] {1, 180, 22222.5, 1e8}) {
            for (double duty : new double[] {0, 0.01, 50, 99.99, 100}) {
                assertLegible(PwmFigure.of(new Pwm(hz, duty), panels, width));
                assertLegible(PwmLimitsFigure.of(new Pwm(hz, duty), panels, panel -> Ink.BLUE, width));
            }
        }
    }

    @Test
    void theWaveformIsDimensionedAndToScale() {
        Drawing figure = PwmFigure.of(new Pwm(250, 25), T460, 700);
        assertThat(words(figure)).contains("Period 4 ms (250 Hz, breaks a limit)", "High 1 ms (25 %)", "Low 3 ms");
        double edge = figure.hit(PwmFigure.FALLING_EDGE).orElseThrow().box().centerX();
        assertThat(PwmFigure.dutyAt(edge, 700)).isCloseTo(25, within(1e-9));
    }

    @Test
    void eachPanelHasItsVerdictInWords() {
        assertThat(words(PwmLimitsFigure.of(new Pwm(100, 50), Fixtures.bundled(), panel -> Ink.BLUE, 1000)))
                .contains("40 Hz too low", "19.9 kHz too low", "Within limits", "Open cell: no backlight");
    }

    @Test
    void theTableMarksOnlyTheBoundThatIsProvisional() {
        Drawing table =
                PwmFactsFigure.of(List.of(Fixtures.panel("T546"), Fixtures.partial("")), panel -> Ink.BLUE, 900);
        assertThat(words(table)).containsSequence("Supply power", "112 W (≤ 135), max TBD", "not stated");
    }

    @Test
    void theScaleStepsThroughRoundValues() {
        PwmScale scale = PwmScale.of(PwmParameter.FREQUENCY, T460);
        assertThat(scale.valueAt(0.5)).isEqualTo(320);
        assertThat(scale.next(100, 1)).isEqualTo(110);
        assertThat(scale.next(100, -1)).isEqualTo(99);
        assertThat(scale.next(183, -1)).isEqualTo(180);
        assertThat(PwmScale.of(PwmParameter.DUTY, T460).next(100, 1)).isEqualTo(100);
    }

    @Test
    void rowsKeepTheirOrderWhereTheFirstPanelLacksSome() {
        Drawing table =
                PwmFactsFigure.of(List.of(Fixtures.panel("AT070"), Fixtures.panel("LM315")), panel -> Ink.BLUE, 900);
        assertThat(words(table)).containsSubsequence("LED current", "LED strings", "Each string", "Anode", "Life");
    }
}
