package org.panelbench.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The light and its controls. Its rail is the supply that feeds the backlight.
 *
 * @param ledVolts and {@code ledMa}: what an outside driver must give, for {@link Kind#BARE_LEDS}
 * @param ledStrings how many strings in parallel share {@code ledMa}
 * @param beatFraction where the PWM frequency should lie between two multiples of the refresh rate, from 0 to 1
 * @param beatBelowHz the frequency from which {@code beatFraction} no longer matters
 * @param analogFullVolts the control voltage for full brightness, where there is analogue dimming
 * @param statusOkVolts the status pin's level while all is well
 */
public record Backlight(
        @Nullable Kind kind,
        String description,
        Range pwmHz,
        Range dutyPercent,
        Range beatFraction,
        @Nullable Double beatBelowHz,
        Logic enable,
        Logic pwm,
        Range analogFullVolts,
        Range analogDimVolts,
        Range analogDutyPercent,
        Range analogMa,
        Range statusOkVolts,
        Range inputKOhm,
        Range ledVolts,
        Range ledMa,
        @Nullable Integer ledStrings,
        Range ledWatts,
        Range lifeHours,
        String source,
        Map<String, Remark> about)
        implements Section {

    public Backlight {
        Require.positive("ledStrings", ledStrings);
    }

    /** The LEDs come without a driver. */
    public boolean bare() {
        return kind == Kind.BARE_LEDS;
    }

    public enum Kind {
        /** An open cell. */
        NONE,
        WITH_DRIVER,
        BARE_LEDS
    }
}
