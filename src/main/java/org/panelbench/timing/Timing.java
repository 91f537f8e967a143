package org.panelbench.timing;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * A chosen timing. The clock and the horizontal figures are per channel, as datasheets print them.
 *
 * @param hPorches null until they are chosen; {@link PanelMode#porches} then splits the blanking
 */
public record Timing(
        @JsonProperty(required = true) double clockMHz,
        @JsonProperty(required = true) int hTotal,
        @JsonProperty(required = true) int vTotal,
        @Nullable Porches hPorches,
        @Nullable Porches vPorches) {

    public Timing {
        Parameter.CLOCK.require(clockMHz);
        Parameter.H_TOTAL.require(hTotal);
        Parameter.V_TOTAL.require(vTotal);
    }

    public static Timing of(double clockMHz, int hTotal, int vTotal) {
        return new Timing(clockMHz, hTotal, vTotal, null, null);
    }

    public double lineKHz() {
        return clockMHz * 1e3 / hTotal;
    }

    public double refreshHz() {
        return clockMHz * 1e6 / hTotal / vTotal;
    }

    public int total(Axis axis) {
        return axis == Axis.H ? hTotal : vTotal;
    }

    public @Nullable Porches chosenPorches(Axis axis) {
        return axis == Axis.H ? hPorches : vPorches;
    }

    public Timing withClock(double mHz) {
        return new Timing(mHz, hTotal, vTotal, hPorches, vPorches);
    }

    public Timing with(Axis axis, int total, @Nullable Porches porches) {
        return axis == Axis.H
                ? new Timing(clockMHz, total, vTotal, porches, vPorches)
                : new Timing(clockMHz, hTotal, total, hPorches, porches);
    }
}
