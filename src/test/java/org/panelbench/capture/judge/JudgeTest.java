package org.panelbench.capture.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panelbench.capture.judge.Scope.complaints;
import static org.panelbench.capture.judge.Scope.pulse;
import static org.panelbench.capture.judge.Scope.pwm;
import static org.panelbench.capture.judge.Scope.rail;
import static org.panelbench.capture.judge.Scope.row;
import static org.panelbench.capture.judge.Scope.sum;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.capture.measure.PwmReading;
import org.panelbench.importer.capture.CaptureFiles;
import org.panelbench.spec.Finding;

class JudgeTest {
    private static final DoubleUnaryOperator VDD = rail(12, 10, 0, 800, 20);

    private final Scope scope = new Scope(1, -100, 1000, 22_000);

    private Judgement t460(double videoOn, double lightOn) {
        return scope.analog("VDD", 12, VDD)
                .analog("video", 5, scope.lvds(videoOn, 780))
                .analog("backlight", 5, pulse(3.3, lightOn, 740))
                .judge("T460");
    }

    private Judgement supply(DoubleUnaryOperator volts) {
        return scope.analog("VDD", 12, volts).judge("T460");
    }

    private static double value(Judgement judgement, String label) {
        return Objects.requireNonNull(row(judgement, label).reading()).value();
    }

    @Test
    void aGlitchBeforeAnEdgeIsNoPulseTrain() {
        Scope glitchy =
                new Scope(1, 0, 500, 500).analog("backlight", 4, ms -> Math.rint(ms) == 100 || ms > 400 ? 3.3 : 0);

        assertThat(PwmReading.of(glitchy.capture().channels().get(0))).isEmpty();
    }

    @Test
    void aShortIntervalIsAnErrorThatPointsAtItsPlaceAndOwnsUpToInferredEdges() {
        Judgement judgement = t460(20, 320);

        assertThat(complaints(judgement)).containsExactly("capture.too-short");
        Finding finding = judgement.findings().get(0);
        assertThat(finding.message()).contains("t3", "≥ 450 ms", "too short", "inferred");
        assertThat(((Finding.Moment) finding.target()).endS()).isCloseTo(0.32, within(1e-4));
        assertThat(row(judgement, "t3").margin().orElseThrow()).isCloseTo(-150, within(0.1));
        assertThat(row(judgement, "t6").verdict()).isEqualTo(Verdict.NO_LIMIT);
        assertThat(row(judgement, "t7").verdict()).isEqualTo(Verdict.NOT_CAPTURED);
        assertThat(row(judgement, "t8").verdict()).isEqualTo(Verdict.NOT_PROBED);
    }

    @Test
    void withinASampleOfTheLimitIsTooCloseToCall() {
        assertThat(row(t460(20.01, 470.02), "t3").verdict()).isEqualTo(Verdict.TOO_CLOSE);
    }

    @Test
    void videoBeforeTheSupplyIsTheWrongOrderAndDrivesADeadPanel() {
        Judgement judgement = t460(-40, 600);

        assertThat(value(judgement, "t2")).isCloseTo(-40, within(0.2));
        assertThat(complaints(judgement)).containsExactly("capture.order", "capture.driven-while-off");
    }

    @Test
    void aBoundProvesAViolationButNeverAPass() {
        Judgement judgement = t460(2000, 2000);

        assertThat(row(judgement, "t2").verdict()).isEqualTo(Verdict.VIOLATED);
        assertThat(row(judgement, "t2").reading()).isNull();
        assertThat(row(judgement, "t3").verdict()).isEqualTo(Verdict.NOT_CAPTURED);
        assertThat(row(supply2s(), "t7").verdict()).isEqualTo(Verdict.NOT_CAPTURED);
    }

    private static Judgement supply2s() {
        return new Scope(1, -100, 2000, 10_000).analog("VDD", 12, VDD).judge("T460");
    }

    @Test
    void aCaptureThatEndsOnTheRampHasNoLevel() {
        Judgement judgement = supply(rail(12, 300, 1100, 9000, 10));

        assertThat(row(judgement, "VDD level").verdict()).isEqualTo(Verdict.NOT_CAPTURED);
        assertThat(row(judgement, "t1").verdict()).isEqualTo(Verdict.NOT_CAPTURED);
    }

    @Test
    void aSupplyThatIsOnThroughoutHasLevelsButNoEdges() {
        Judgement judgement = supply(ms -> 12);

        assertThat(row(judgement, "VDD level").verdict()).isEqualTo(Verdict.WITHIN);
        assertThat(row(judgement, "t1").verdict()).isEqualTo(Verdict.NOT_CAPTURED);
        assertThat(complaints(judgement)).isEmpty();
    }

    @Test
    void everyCycleIsJudgedAndTheWorstKept() {
        Judgement judgement =
                supply(sum(rail(12, 5, 0, 100, 10), rail(12, 40, 700, 800, 10), rail(12, 5, 915, 2000, 10)));

        assertThat(judgement.cycles())
                .extracting(cycle -> row(cycle, "t7").verdict())
                .containsExactly(Verdict.WITHIN, Verdict.VIOLATED, Verdict.NOT_CAPTURED);
        assertThat(value(judgement, "t1")).isCloseTo(40, within(0.3));
        assertThat(value(judgement, "t7")).isCloseTo(100, within(0.3));
        assertThat(judgement.findings().get(0).message()).contains("t1", "cycle 2 of 3");
    }

    @Test
    void videoThatDropsOutUnderALitBacklightIsFound() {
        Judgement judgement = scope.analog("VDD", 12, VDD)
                .analog("video", 5, sum(scope.lvds(20, 550), scope.lvds(650, 780)))
                .analog("backlight", 5, pulse(3.3, 500, 740))
                .judge("T460");

        assertThat(value(judgement, "t3")).isCloseTo(-150, within(0.2));
        assertThat(value(judgement, "t4")).isCloseTo(-190, within(0.2));
    }

    @Test
    void aSupplyOnALogicChannelHasNoRampOrLevel() {
        Judgement judgement = scope.logic("VDD", pulse(3.3, 0, 800))
                .logic("video", scope.clock(20, 780, 0, 0, 3.3))
                .logic("backlight", pulse(3.3, 500, 740))
                .judge("T460");

        assertThat(row(judgement, "t1").verdict()).isEqualTo(Verdict.NOT_MEASURABLE);
        assertThat(row(judgement, "VDD level").verdict()).isEqualTo(Verdict.NOT_MEASURABLE);
        assertThat(value(judgement, "t2")).isCloseTo(20, within(0.5));
        assertThat(row(judgement, "t2").remark()).contains("logic threshold");
        assertThat(Probes.propose(scope.capture(), Fixtures.panel("T460"))).isEqualTo(scope.probes());
    }

    @Test
    void aNegativeRailRisesAwayFromGround() {
        Judgement judgement = scope.analog("DVDD", 4, rail(3.3, 2, 0, 900, 5))
                .analog("VGL", 8, rail(-7, 4, 30, 870, 5))
                .analog("AVDD", 12, rail(10.4, 4, 40, 850, 5))
                .analog("VGH", 16, rail(16, 4, 50, 840, 5))
                .judge("AT070");

        assertThat(value(judgement, "on1")).isCloseTo(30, within(0.1));
        assertThat(value(judgement, "VGL level")).isCloseTo(-7, within(0.01));
        assertThat(complaints(judgement)).isEmpty();
        assertThat(Probes.propose(scope.capture(), Fixtures.panel("AT070"))).isEqualTo(scope.probes());
    }

    @Test
    void aWrongProbeSettingIsSuspected() {
        Judgement judgement =
                scope.analog("VDD", 1.2, rail(1.2, 10, 0, 800, 20)).judge("T460");

        assertThat(complaints(judgement)).containsExactly("capture.supply-level");
        assertThat(judgement.findings().get(0).message()).contains("factor of ten");
    }

    @Test
    void overshootPastTheOperatingRangeWarns() {
        assertThat(complaints(supply(sum(VDD, pulse(1.6, 2, 3))))).containsExactly("capture.overshoot");
    }

    @Test
    void oneSamplePastTheAbsoluteMaximumIsAnError() {
        assertThat(complaints(supply(sum(VDD, pulse(3, 2.01, 2.06))))).containsExactly("capture.absolute-maximum");
    }

    @Test
    void rippleAboveTheLimitIsAnError() {
        assertThat(complaints(supply(ms -> VDD.applyAsDouble(ms) * (1 + 0.04 * Math.sin(7 * ms)))))
                .contains("capture.ripple");
    }

    @Test
    void aDipIsNeitherRippleNorAPowerCycle() {
        Judgement judgement = supply(sum(VDD, pulse(-6, 400, 404)));

        assertThat(complaints(judgement)).containsExactly("capture.dip");
        assertThat(judgement.cycles()).hasSize(1);
    }

    @Test
    void dipsAreHeldAgainstThePanelsLimit() {
        Judgement judgement = scope.analog("VDD", 12, VDD)
                .analog("VDDB", 24, sum(rail(24, 25, 30, 700, 20), pulse(-24, 300, 315), pulse(-5, 400, 403)))
                .judge("T460");

        assertThat(value(judgement, "T6")).isCloseTo(15, within(0.1));
        assertThat(complaints(judgement)).containsExactly("capture.dip");
        assertThat(row(judgement, "T6").verdict()).isEqualTo(Verdict.VIOLATED);
    }

    @Test
    void aRampThatTurnsBackWarns() {
        assertThat(complaints(supply(sum(VDD, pulse(-2, -5, -4))))).containsExactly("capture.not-monotonic");
    }

    @Test
    void aGlitchIsReportedButIsNoEdge() {
        Judgement judgement = scope.analog("video", 5, scope.lvds(20, 780))
                .analog("backlight", 5, sum(pulse(3.3, 100.01, 100.06), pulse(3.3, 500, 740)))
                .judge("T460");

        assertThat(value(judgement, "t3")).isCloseTo(480, within(0.1));
        assertThat(complaints(judgement)).containsExactly("capture.glitch");
    }

    @Test
    void aPwmAtFullDutyIsOn() {
        Judgement judgement = scope.analog("dimming", 5, pulse(3.3, 0, 700))
                .analog("backlight", 5, pulse(3.3, 300, 690))
                .judge("T460");

        assertThat(value(judgement, "T3")).isCloseTo(300, within(0.1));
        assertThat(row(judgement, "PWM duty").verdict()).isEqualTo(Verdict.WITHIN);
        assertThat(row(judgement, "PWM frequency").verdict()).isEqualTo(Verdict.NOT_MEASURABLE);
    }

    @Test
    void aPwmOutsideThePanelsRangeIsAnError() {
        assertThat(complaints(scope.analog("dimming", 5, pwm(50, 2, 0, 700)).judge("T460")))
                .containsExactly("capture.pwm-frequency", "capture.pwm-duty");
    }

    @Test
    void anAliasIsNotTakenForTheFrequency() {
        Judgement judgement =
                scope.analog("dimming", 5, pwm(20_300, 50, 0, 700)).judge("B160");

        assertThat(row(judgement, "PWM frequency").verdict()).isEqualTo(Verdict.NOT_MEASURABLE);
    }

    @Test
    void noiseOnADeadLineIsNoVideo() {
        for (int samples : new int[] {3000, 30_000, 200_000}) {
            Judgement judgement = new Scope(samples, 0, 1000, samples)
                    .flawed(0.03, 0, 0)
                    .analog("video", 1, ms -> 0)
                    .judge("T460");

            assertThat(complaints(judgement)).contains("capture.never-on");
        }
    }

    @Test
    void videoWithBlankingIsFoundInADenseRecordThatItAlmostFills() {
        Scope dense = new Scope(1, 0, 2000, 400_000);
        DoubleUnaryOperator clock = dense.lvds(15, 1990);
        Judgement judgement = dense.analog(
                        "video", 5, ms -> ms > 15 && ms < 1980 && ms % 16 < 1 ? 1.05 : clock.applyAsDouble(ms))
                .analog("backlight", 5, pulse(3.3, 500, 1900))
                .judge("T460");

        assertThat(value(judgement, "t3")).isCloseTo(485, within(0.02));
        assertThat(value(judgement, "t4")).isCloseTo(90, within(0.02));
    }

    @Test
    void aResolvedClockOnALogicChannelIsVideo() {
        Judgement judgement = scope.logic("video", pwm(1000, 50, 20, 780))
                .logic("backlight", pulse(3.3, 500, 740))
                .judge("T460");

        assertThat(value(judgement, "t3")).isCloseTo(480, within(0.1));
        assertThat(value(judgement, "t4")).isCloseTo(40, within(0.6));
    }

    @Test
    void anUndersampledPwmIsOnWhileItPulses() {
        Judgement judgement = scope.analog("dimming", 5, pwm(13_777, 8, 0, 700))
                .analog("backlight", 5, pulse(3.3, 300, 690))
                .judge("T460");

        assertThat(value(judgement, "T3")).isCloseTo(300, within(1.0));
        assertThat(value(judgement, "T4")).isCloseTo(10, within(1.0));
    }

    /** expected.tsv has the crossings at 113.177 and 113.345 ms. Bus traffic follows on the same line. */
    @Test
    void aRealRampIsMeasured() {
        Capture capture =
                CaptureFiles.read(List.of(Fixtures.shared("captures/instruments/sigrok_powerup_analog.sr")), null);

        Judgement judgement = Judge.of(capture, Fixtures.panel("B116"), new Probes(Map.of("VDD", "SCL analog")));

        assertThat(value(judgement, "T1")).isCloseTo(0.168, within(0.02));
        assertThat(value(judgement, "VDD level")).isCloseTo(3.12, within(0.05));
    }
}
