package org.panelbench.backlight;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;

class DimmingTest {
    private static final Pwm PWM = new Pwm(170, 50);

    @Test
    void theBeatFollowsThePlannedRefresh() {
        Panel panel = Fixtures.panel("T460");
        Plan at50Hz = TimingPlan.keep(Plan.EMPTY, new Drive(PanelMode.of(panel).get(0), Timing.of(62.4, 1040, 1200)));
        assertThat(new Dimming(panel, PWM, at50Hz).beatHz()).isBetween(19.999, 20.001);
    }

    @Test
    void bareLedsUseTheirOwnVoltageAndCurrent() {
        Panel panel = Fixtures.partial("'backlight':{'kind':'bare-leds','ledVolts':{'typ':20},'ledMa':{'typ':40}}");
        assertThat(new Dimming(panel, PWM, Plan.EMPTY).watts()).isEqualTo(0.4);
    }

    @Test
    void aBareSpecGivesNoNumbers() {
        assertThat(new Dimming(Fixtures.partial(""), PWM, Plan.EMPTY).rows())
                .extracting(BacklightFacts.Row::text)
                .containsOnly("unknown", "no lower limit stated");
    }

    @Test
    void aTimerKnowsItsReach() {
        assertThat(new PwmTimer(0.001, 16).counts(new Pwm(1000, 50))).isEmpty();
        assertThat(new PwmTimer(100, 8).counts(new Pwm(1, 50))).isEmpty();
    }

    @Test
    void aMaximumStandsInForAMissingTypicalPower() {
        // 29.4 V x 20 mA at half duty
        assertThat(new Dimming(Fixtures.panel("LQ043"), PWM, Plan.EMPTY).rows())
                .extracting(BacklightFacts.Row::text)
                .contains("up to about 0.29 W", "set by your driver");
    }

    @ParameterizedTest
    @CsvSource({"240,1", "199,1", "200,0", "210,0", "219,0", "221,1", "960,1", "1020,0"})
    void bandingIsFoundNearAMultipleOfTheRefreshBelowOneKilohertz(double hz, int warnings) {
        // Section 4.3.2: N + 0.33 to N + 0.66 times 60 Hz, so 199.8 to 219.6 Hz for N = 3.
        assertThat(new Dimming(Fixtures.panel("N116"), new Pwm(hz, 50), Plan.EMPTY).findings())
                .hasSize(warnings);
    }
}
