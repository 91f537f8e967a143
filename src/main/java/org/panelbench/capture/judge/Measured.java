package org.panelbench.capture.judge;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Range;

/**
 * One quantity of a capture against its limits.
 *
 * @param label an interval's, or words such as "VDD ripple"
 * @param meaning "video on to backlight on"
 * @param reading null where there is no number to give
 * @param remark why there is no number, or what else the reader must know; may be empty
 */
public record Measured(
        String label,
        String meaning,
        String unit,
        Range limits,
        @Nullable Reading reading,
        Verdict verdict,
        String remark) {

    /** How far the reading lies inside the nearest limit; negative outside it. Empty without a reading or a limit. */
    public OptionalDouble margin() {
        return reading == null || !limits.hasLimit()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(reading.value - limits.low(), limits.high() - reading.value));
    }

    /**
     * @param uncertainty either way, in the value's unit
     * @param fromChannel where the stretch starts
     * @param toChannel where it ends
     */
    public record Reading(
            double value, double uncertainty, Finding.Moment when, String fromChannel, String toChannel) {}
}
