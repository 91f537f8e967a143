package org.panelbench.backlight;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Supply;
import org.panelbench.timing.TimingPlan;

/** What a PWM setting does on one panel. Light and power are taken as proportional to the duty: estimates only. */
public record Dimming(Panel panel, Pwm pwm, Plan plan) {
    public @Nullable Double luminanceCdM2() {
        return atDuty(panel.optics().luminanceCdM2().typ());
    }

    public @Nullable Double watts() {
        List<Supply> supplies = panel.supplies(Supply.Feeds.BACKLIGHT);
        double full = supplies.isEmpty()
                ? typical(panel.backlight().ledVolts())
                        * typical(panel.backlight().ledMa())
                        / 1000
                : supplies.stream()
                        .mapToDouble(supply -> Objects.requireNonNullElse(
                                supply.watts().typ(), typical(supply.volts()) * typical(supply.amps())))
                        .sum();
        return Double.isNaN(full) ? null : atDuty(full);
    }

    /** The high time at the panel's lowest duty and this frequency. */
    public @Nullable Double shortestPulseS() {
        Double lowest = panel.backlight().dutyPercent().min();
        return lowest == null || lowest <= 0 ? null : pwm.periodS() * lowest / 100;
    }

    public @Nullable Double refreshHz() {
        return TimingPlan.current(plan, panel)
                .map(drive -> drive.timing().refreshHz())
                .orElse(null);
    }

    /** The distance to the nearest multiple of the refresh rate. */
    public @Nullable Double beatHz() {
        Double refresh = refreshHz();
        return refresh == null ? null : Math.abs(pwm.hz() - Math.max(1, Math.rint(pwm.hz() / refresh)) * refresh);
    }

    /** None for an open cell. */
    public List<BacklightFacts.Row> rows() {
        if (panel.backlight().kind() == Backlight.Kind.NONE) {
            return List.of();
        }
        Double pulse = shortestPulseS();
        Double beat = beatHz();
        Double refresh = refreshHz();
        return List.of(
                row("Luminance, estimate", about(luminanceCdM2(), 0, "cd/m²"), "Typical luminance times the duty."),
                row(
                        "Power, estimate",
                        about(watts(), 2, "W"),
                        "Typical backlight power times the duty. A driver's idle power is left out, and so are the losses of your own driver for bare LEDs."),
                row(
                        "Shortest legal pulse",
                        pulse == null
                                ? "no lower limit stated"
                                : PwmParameter.DUTY.remark(panel).mark(Pwm.timeText(pulse)),
                        "The high time at the panel's lowest duty and this frequency."),
                row(
                        "Beat with refresh",
                        beat == null || refresh == null
                                ? "unknown"
                                : Numbers.rounded(beat, 2) + " Hz at " + Numbers.rounded(refresh, 2) + " Hz",
                        "The distance to the nearest multiple of the planned refresh rate. A slow beat can show as moving bands."));
    }

    private @Nullable Double atDuty(@Nullable Double full) {
        return full == null || panel.backlight().kind() == Backlight.Kind.NONE ? null : full * pwm.dutyPercent() / 100;
    }

    private static double typical(Range range) {
        return Objects.requireNonNullElse(range.typ(), Double.NaN);
    }

    private String about(@Nullable Double value, int decimals, String unit) {
        boolean broken = Arrays.stream(PwmParameter.values())
                .anyMatch(parameter -> new Verdict(panel, parameter, pwm.get(parameter)).broken());
        return value == null
                ? "unknown"
                : "about " + Numbers.rounded(value, decimals) + " " + unit + (broken ? " (out of limits)" : "");
    }

    private static BacklightFacts.Row row(String label, String text, String method) {
        return new BacklightFacts.Row(label, text, new Remark("", method, null));
    }
}
