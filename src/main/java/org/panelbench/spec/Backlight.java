package org.panelbench.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The light and its controls. Its rail is the supply that feeds the backlight.
 *
 * @param ledVolts and {@code ledMa}: what an outside driver must give, for {@link Kind#BARE_LEDS}
 * @param analogFullVolts the control voltage for full brightness, where there is analogue dimming
 * @param statusOkVolts the status pin's level while all is well
 */
public record Backlight(
        @Nullable Kind kind,
        String description,
        Range pwmHz,
        Range dutyPercent,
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
        Range lifeHours,
        String source,
        Map<String, Remark> about)
        implements Section {

    public enum Kind {
        /** An open cell. */
        NONE,
        WITH_DRIVER,
        BARE_LEDS
    }
}
