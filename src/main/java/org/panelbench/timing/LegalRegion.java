package org.panelbench.timing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * The pairs of refresh rate and clock for which totals exist that break no stated limit: a convex polygon. Whole totals
 * reach only a fine grid of points inside it.
 *
 * @param corners empty where no timing is legal, or where the limits do not close the region
 * @param closed false where too few limits are stated to draw it
 */
public record LegalRegion(List<Corner> corners, boolean closed) {
    /** The clock is that of the whole picture. */
    public record Corner(double refreshHz, double clockMHz) {}

    /** The region of one table, or the timings that several can share. */
    public static LegalRegion of(List<PanelMode> tables) {
        Envelope envelope = new Envelope(tables);
        if (envelope.aim(Axis.H) == null || envelope.aim(Axis.V) == null) {
            return new LegalRegion(List.of(), false);
        }
        int[] h = envelope.totals(Axis.H);
        int[] v = envelope.totals(Axis.V);
        if (h.length == 0 || v.length == 0 || Envelope.sizeConflict(tables).isPresent()) {
            return new LegalRegion(List.of(), true);
        }
        Bounds clock = envelope.of(Parameter.CLOCK);
        Bounds refresh = envelope.of(Parameter.REFRESH);
        Bounds lineKHz = envelope.of(Parameter.LINE_RATE);
        double leastMHzPerHz = 1e-6 * h[0] * v[0];
        double mostMHzPerHz = 1e-6 * h[h.length - 1] * v[v.length - 1];
        double floorMHz = Math.max(clock.low(), lineKHz.low() * h[0] / 1e3);
        double ceilingMHz = Math.min(clock.high(), lineKHz.high() * h[h.length - 1] / 1e3);
        double fromHz =
                Math.max(refresh.low(), Math.max(lineKHz.low() * 1e3 / v[v.length - 1], floorMHz / mostMHzPerHz));
        double toHz = Math.min(refresh.high(), Math.min(lineKHz.high() * 1e3 / v[0], ceilingMHz / leastMHzPerHz));
        if (fromHz > toHz || floorMHz > ceilingMHz || lineKHz.low() > lineKHz.high()) {
            return new LegalRegion(List.of(), true);
        }
        if (fromHz <= 0 || Double.isInfinite(toHz)) {
            return new LegalRegion(List.of(), false);
        }
        DoubleUnaryOperator inside = hz -> Math.max(fromHz, Math.min(toHz, hz));
        Stream<Corner> lower = Stream.of(fromHz, inside.applyAsDouble(floorMHz / leastMHzPerHz), toHz)
                .map(hz -> new Corner(hz, Math.max(floorMHz, hz * leastMHzPerHz)));
        Stream<Corner> upper = Stream.of(toHz, inside.applyAsDouble(ceilingMHz / mostMHzPerHz), fromHz)
                .map(hz -> new Corner(hz, Math.min(ceilingMHz, hz * mostMHzPerHz)));
        return new LegalRegion(Stream.concat(lower, upper).distinct().toList(), true);
    }
}
