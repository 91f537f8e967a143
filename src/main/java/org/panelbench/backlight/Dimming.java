package org.panelbench.backlight;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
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
        return watts(Range::typ);
    }

    /** From one column of the datasheet. A rail's current is always taken at its typical voltage. */
    private @Nullable Double watts(Function<Range, @Nullable Double> column) {
        ToDoubleFunction<Range> figure = range -> Objects.requireNonNullElse(column.apply(range), Double.NaN);
        Backlight light = panel.backlight();
        List<Supply> supplies = panel.supplies(Supply.Feeds.BACKLIGHT);
        double full = supplies.isEmpty()
                ? Objects.requireNonNullElse(
                        column.apply(light.ledWatts()),
                        figure.applyAsDouble(light.ledVolts()) * figure.applyAsDouble(light.ledMa()) / 1000)
                : supplies.stream()
                        .mapToDouble(supply -> Objects.requireNonNullElse(
                                column.apply(supply.watts()),
                                typical(supply.volts()) * figure.applyAsDouble(supply.amps())))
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

    /** Where the datasheet warns of moving bands at this frequency and the planned refresh rate. */
    public List<Finding> findings() {
        Backlight light = panel.backlight();
        Range advised = light.beatFraction();
        Double refresh = refreshHz();
        if (refresh == null || pwm.hz() >= Objects.requireNonNullElse(light.beatBelowHz(), Double.POSITIVE_INFINITY)) {
            return List.of();
        }
        double multiple = pwm.hz() / refresh;
        if (advised.allows(multiple % 1)) {
            return List.of();
        }
        String message =
                "%s: %s is %s times the refresh rate of %s Hz, which can show as moving bands. The datasheet advises %s."
                        .formatted(
                                panel.model(),
                                PwmParameter.FREQUENCY.text(pwm.hz()),
                                Numbers.rounded(multiple, 3),
                                Numbers.rounded(refresh, 2),
                                BacklightFacts.beatRule(light));
        return List.of(Finding.warning("backlight.banding", message).of(panel).at(PwmParameter.FREQUENCY.target()));
    }

    /** None for an open cell. */
    public List<BacklightFacts.Row> rows() {
        if (panel.backlight().kind() == Backlight.Kind.NONE) {
            return List.of();
        }
        Double mostWatts = watts(Range::max);
        Double pulse = shortestPulseS();
        Double beat = beatHz();
        Double refresh = refreshHz();
        return List.of(
                row("Luminance, estimate", about(luminanceCdM2(), 0, "cd/m²"), "Typical luminance times the duty."),
                row(
                        "Power, estimate",
                        watts() == null && mostWatts != null
                                ? "up to " + about(mostWatts, 2, "W")
                                : about(watts(), 2, "W"),
                        "Typical backlight power, or else its maximum, times the duty. A driver's idle power is left out, and so are the losses of your own driver for bare LEDs."),
                row(
                        "Shortest legal pulse",
                        pulse == null
                                ? (panel.backlight().bare() ? "set by your driver" : "no lower limit stated")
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
