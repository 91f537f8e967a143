package org.panelbench.capture.measure;

import org.panelbench.capture.Channel;

/** How far a whole record goes either way, less what noise and the probe's offset may have added. */
public record Excursion(Estimate lowest, Estimate highest) {
    /** A rest this near to ground, as a part of the swing, may be the probe's doing. */
    private static final double OFFSET = 0.03;

    /** Of an analog channel that has at least one value. */
    public static Excursion of(Channel channel) {
        Trace trace = new Trace(channel);
        double swing = channel.range().high() - channel.range().low();
        Spread rest = trace.spread(0, trace.last()).within(-OFFSET * swing, OFFSET * swing);
        double offset = rest.size() == 0 ? 0 : Math.abs(rest.median());
        Noise noise = quietest(trace, swing);
        return new Excursion(peak(new Trace(channel, -1), noise, offset), peak(trace, noise, offset));
    }

    /** Toggling looks like noise, so the part where the signal rests tells the instrument's own. */
    private static Noise quietest(Trace trace, double swing) {
        Noise least = Noise.of(trace, 0, trace.last(), swing);
        int part = trace.last() / 16;
        for (int i = 0; i < 16 && part > 100; i++) {
            Noise noise = Noise.of(trace, i * part, (i + 1) * part, swing);
            least = noise.sigma() > 0 && noise.sigma() < least.sigma() / 2 ? noise : least;
        }
        return least;
    }

    private static Estimate peak(Trace trace, Noise noise, double offset) {
        double peak = trace.highest(0, trace.last());
        double atS =
                trace.secondsAt(Math.max(0, trace.find(0, trace.last(), Trace.FORWARD, Math.nextDown(peak), true)));
        return new Estimate(peak - noise.peak(trace.last()) - offset, peak + noise.ofMean(0) + offset, atS, atS)
                .times(trace.sign());
    }
}
