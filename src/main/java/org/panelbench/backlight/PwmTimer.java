package org.panelbench.backlight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** The up-counting timer that makes the dimming signal. Its prescaler divides by any whole number up to 65536. */
public record PwmTimer(double clockMHz, int bits) {
    public static final Plan.Key<PwmTimer> KEY = new Plan.Key<>("pwm-timer", PwmTimer.class);
    public static final int USUAL_BITS = 16;
    private static final long MAX_PRESCALER = 65_536;

    /** All three are counts: many timers take the prescaler and the period less one. */
    public record Counts(long prescaler, long period, long compare, double hz, double dutyPercent) {}

    public PwmTimer {
        if (!(clockMHz >= 0.001 && clockMHz <= 10_000) || bits < 2 || bits > 32) {
            throw new BadInput("A timer needs a clock from 0.001 to 10000 MHz and a counter of 2 to 32 bits.");
        }
    }

    /** With the smallest prescaler that fits, for the finest duty steps. Empty where the frequency is out of reach. */
    public Optional<Counts> counts(Pwm pwm) {
        double ticks = clockMHz * 1e6 / pwm.hz();
        // One count is kept back, so that the compare value for 100 % fits the counter too.
        long prescaler = (long) Math.floor(ticks / ((1L << bits) - 0.5)) + 1;
        long period = Math.round(ticks / prescaler);
        if (ticks < 2 || prescaler > MAX_PRESCALER) {
            return Optional.empty();
        }
        long compare = Math.round(period * pwm.dutyPercent() / 100);
        return Optional.of(new Counts(
                prescaler, period, compare, clockMHz * 1e6 / (prescaler * period), 100.0 * compare / period));
    }

    public String text(Pwm pwm) {
        return counts(pwm)
                .map(counts -> "Prescaler %s, period %s, compare %s: gives %s Hz at %s %%"
                        .formatted(
                                counts.prescaler(),
                                counts.period(),
                                counts.compare(),
                                Numbers.rounded(counts.hz(), 4),
                                Numbers.rounded(counts.dutyPercent(), 4)))
                .orElse("This timer cannot make " + PwmParameter.FREQUENCY.text(pwm.hz()) + ".");
    }

    /** Also where rounding takes a legal setting past a limit. */
    public List<Finding> findings(List<Panel> panels, Pwm pwm) {
        Counts counts = counts(pwm).orElse(null);
        if (counts == null) {
            return List.of(Finding.error("backlight.timer-unreachable", text(pwm)));
        }
        List<Finding> findings = new ArrayList<>();
        for (Panel panel : panels) {
            for (PwmParameter parameter : PwmParameter.values()) {
                Verdict reached = new Verdict(
                        panel, parameter, parameter == PwmParameter.FREQUENCY ? counts.hz() : counts.dutyPercent());
                if (reached.broken() && !new Verdict(panel, parameter, pwm.get(parameter)).broken()) {
                    findings.add(Finding.error(
                                    "backlight.timer-rounding",
                                    "%s: the timer really gives %s, which is %s."
                                            .formatted(panel.model(), parameter.text(reached.value()), reached.text()))
                            .of(panel)
                            .at(parameter.target()));
                }
            }
        }
        return findings;
    }
}
