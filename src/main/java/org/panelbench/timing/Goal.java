package org.panelbench.timing;

import org.jspecify.annotations.Nullable;

/**
 * What the solver is asked for.
 *
 * @param clockMHz the one clock that the host can make, per channel of the first panel
 */
public record Goal(double refreshHz, boolean lowestClock, @Nullable Double clockMHz) {
    public Goal {
        Parameter.REFRESH.require(refreshHz);
        if (clockMHz != null) {
            Parameter.CLOCK.require(clockMHz);
        }
    }

    public static Goal nearestTypical(double refreshHz) {
        return new Goal(refreshHz, false, null);
    }

    public static Goal lowestClock(double refreshHz) {
        return new Goal(refreshHz, true, null);
    }

    public static Goal atClock(double refreshHz, double clockMHz) {
        return new Goal(refreshHz, false, clockMHz);
    }
}
