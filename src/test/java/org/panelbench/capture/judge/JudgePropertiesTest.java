package org.panelbench.capture.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panelbench.capture.judge.Scope.complaints;
import static org.panelbench.capture.judge.Scope.pulse;
import static org.panelbench.capture.judge.Scope.pwm;
import static org.panelbench.capture.judge.Scope.rail;
import static org.panelbench.capture.judge.Scope.row;

import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.panelbench.Fixtures;
import org.panelbench.spec.Panel;

class JudgePropertiesTest {
    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void aPlainPowerCycleIsMeasuredWithin300MicrosecondsOrTwoPercent(@ForAll long seed) {
        Random random = new Random(seed);
        double t1 = random.nextDouble(4, 20);
        double t2 = random.nextDouble(10, 40);
        double t3 = random.nextDouble(480, 600);
        double t4 = random.nextDouble(20, 80);
        double t5 = random.nextDouble(5, 30);
        double t6 = random.nextDouble(10, 40);
        double dark = t2 + t3 + 150;
        Scope scope = new Scope(seed, -75, dark + t4 + t5 + t6 + 50, random.nextInt(5000, 15_000));
        scope.analog("VDD", 13, rail(12, t1, 0, dark + t4 + t5, t6))
                .analog("video", 7, scope.lvds(t2, dark + t4))
                .analog("backlight", 10, pulse(3.3, t2 + t3, dark));

        Judgement judgement = scope.judge("T460");

        Map.of("t1", t1, "t2", t2, "t3", t3, "t4", t4, "t5", t5, "t6", t6).forEach((label, ms) -> assertThat(
                        covering(judgement, label, ms).value())
                .as(label)
                .isCloseTo(ms, within(Math.max(0.3, 0.02 * ms))));
        assertThat(complaints(judgement)).isEmpty();
        assertThat(Probes.propose(scope.capture(), Fixtures.panel("T460"))).isEqualTo(scope.probes());
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void theUncertaintyCoversTheTruthOnCurvedNoisyCoarseAndPatchyTraces(@ForAll long seed) {
        Random random = new Random(seed);
        double riseTau = random.nextDouble(0.3, 8);
        double fallTau = random.nextDouble(2, 25);
        double videoOn = random.nextDouble(25, 45);
        double videoOff = random.nextDouble(660, 690);
        double lightOn = random.nextDouble(520, 560);
        double offset = random.nextDouble(-0.1, 0.1);
        double[][] clocks = {{0, 1.0, 1.5}, {1.25, 1.0, 1.5}, {0, -0.35, 0.35}, {0, 0, 3.3}};
        double[] clock = clocks[random.nextInt(clocks.length)];
        Scope scope = new Scope(seed, -100, 950, random.nextInt(5000, 40_000))
                .flawed(random.nextDouble(0.015), random.nextInt(2) / 200.0, random.nextInt(2) * 0.02);
        DoubleUnaryOperator supply =
                ms -> ms < 0 ? 0 : ms < 700 ? 12 * (1 - Math.exp(-ms / riseTau)) : 12 * Math.exp((700 - ms) / fallTau);
        DoubleUnaryOperator ringing = ms -> 3.3 * (1 - Math.exp(4 * (lightOn - ms)) * Math.cos(25 * (ms - lightOn)));
        DoubleUnaryOperator toggling = scope.clock(videoOn, videoOff, clock[0], clock[1], clock[2]);
        scope.analog("VDD", 12, ms -> supply.applyAsDouble(ms) + offset)
                .analog("video", 2, ms -> ms < 15 || ms > 700 ? 0 : toggling.applyAsDouble(ms))
                .analog("backlight", 5, ms -> ms < lightOn - 0.05 || ms > 640 ? 0 : ringing.applyAsDouble(ms + 0.05));

        Judgement judgement = scope.judge("T460");

        covering(judgement, "t1", riseTau * Math.log(9));
        covering(judgement, "t2", videoOn - riseTau * Math.log(10));
        assertThat(covering(judgement, "t3", lightOn - videoOn).uncertainty()).isLessThan(8);
        covering(judgement, "t4", videoOff - 640);
        covering(judgement, "t5", 700 + fallTau * Math.log(1 / 0.9) - videoOff);
        assertThat(covering(judgement, "t6", fallTau * Math.log(9)).uncertainty())
                .isLessThan(fallTau + 1);
        assertThat(complaints(judgement)).isSubsetOf("capture.too-close", "capture.glitch");
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void aRailThatRingsIsTimedByItsFirstCrossings(@ForAll long seed) {
        Random random = new Random(seed);
        double perMs = random.nextDouble(0.3, 2);
        double decay = perMs * random.nextDouble(0.15, 0.6);
        DoubleUnaryOperator part = ms ->
                ms < 0 ? 0 : 1 - Math.exp(-decay * ms) * (Math.cos(perMs * ms) + decay / perMs * Math.sin(perMs * ms));

        Judgement judgement = new Scope(seed, -50, 400, 20_000)
                .analog("VDD", 12, ms -> 12 * part.applyAsDouble(ms))
                .judge("T460");

        covering(judgement, "t1", firstMs(part, 0.9) - firstMs(part, 0.1));
        covering(judgement, "VDD level", 12);
        covering(judgement, "VDD peak", 12 * (1 + Math.exp(-decay * Math.PI / perMs)));
        assertThat(complaints(judgement)).doesNotContain("capture.not-monotonic", "capture.ripple");
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void rippleIsToldFromNoise(@ForAll long seed) {
        Random random = new Random(seed);
        double volts = random.nextInt(3) * random.nextDouble(0.6);
        double perMs = random.nextDouble(0.6, 500);

        Judgement judgement = new Scope(seed, -100, 700, 20_000)
                .flawed(random.nextDouble(0.012), random.nextInt(2) / 200.0, 0)
                .analog(
                        "VDD",
                        12,
                        Scope.sum(
                                rail(12, 10, 0, 600, 10),
                                ms -> ms < 2 || ms > 598 ? 0 : volts / 2 * Math.sin(perMs * ms)))
                .judge("T460");

        covering(judgement, "VDD ripple", 1000 * volts);
    }

    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
    void pwmIsMeasuredAndTimed(@ForAll long seed) {
        Random random = new Random(seed);
        double hz = random.nextDouble(60, 600);
        double duty = random.nextDouble(5, 95);
        Scope scope = new Scope(seed, -50, 400, 30_000).flawed(random.nextDouble(0.03), 0.005, 0);
        if (random.nextBoolean()) {
            scope.analog("dimming", 3.3, pwm(hz, duty, 0, 330));
        } else {
            scope.logic("dimming", pwm(hz, duty, 0, 330));
        }

        Judgement judgement = scope.logic("backlight", pulse(3.3, 260, 300)).judge("T460");

        assertThat(covering(judgement, "PWM frequency", hz).uncertainty()).isLessThan(hz / 100);
        covering(judgement, "PWM duty", duty);
        covering(judgement, "T3", 260);
        covering(judgement, "T4", 30);
        assertThat(Probes.propose(scope.capture(), Fixtures.panel("T460"))).isEqualTo(scope.probes());
    }

    @Property(tries = 300, seed = "6", shrinking = ShrinkingMode.OFF)
    void anySignalOnAnyPanelGivesFiniteResults(@ForAll long seed) {
        Random random = new Random(seed);
        Panel panel = Fixtures.bundled().get(random.nextInt(Fixtures.bundled().size()));
        Scope scope = new Scope(seed, 0, 1000, 1 + random.nextInt(1 << random.nextInt(13)))
                .flawed(
                        random.nextInt(3) * 0.05,
                        random.nextInt(2) * 0.02,
                        random.nextInt(6) / 3 * random.nextInt(3) / 2.0);
        Probes.signals(panel).forEach(signal -> {
            double on = random.nextDouble(-300, 900);
            DoubleUnaryOperator[] kinds = {
                ms -> 0,
                ms -> 12 * Math.sin(ms / on),
                scope.lvds(on, on + 400),
                pwm(random.nextDouble(1, 300), 40, on, on + 700),
                rail(random.nextDouble(-20, 20), random.nextDouble(1, 500), on, on + 500, 80)
            };
            DoubleUnaryOperator volts = kinds[random.nextInt(kinds.length)];
            if (random.nextInt(4) == 0) {
                scope.logic(signal.name(), volts);
            } else {
                scope.analog(signal.name(), 5, volts);
            }
        });

        Judgement judgement = scope.judge(panel);

        assertThat(judgement.worst().intervals())
                .hasSize((int) panel.intervals().count());
        assertThat(judgement.toString()).doesNotContain("NaN", "Infinity", "∞", "uncertainty=-");
        assertThat(Probes.propose(scope.capture(), panel).channels().values()).doesNotHaveDuplicates();
    }

    private static Measured.Reading covering(Judgement judgement, String label, double truth) {
        Measured.Reading reading = Objects.requireNonNull(row(judgement, label).reading(), label);
        assertThat(reading.value()).as(label).isCloseTo(truth, within(reading.uncertainty() + 1e-9));
        return reading;
    }

    private static double firstMs(DoubleUnaryOperator part, double level) {
        int step = 0;
        while (part.applyAsDouble(step / 1e4) < level) {
            step++;
        }
        return step / 1e4;
    }
}
