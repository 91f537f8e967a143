package org.panelbench.capture.measure;

import static org.panelbench.capture.measure.Trace.BACKWARD;
import static org.panelbench.capture.measure.Trace.FORWARD;
import static org.panelbench.capture.measure.Trace.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a rail does while it is up. Levels carry their sign. */
public final class Plateau {
    private static final int WINDOWS = 16;

    /** More dips than this are the ripple itself. */
    private static final int RARE = 8;

    private final Trace trace;
    private final Noise noise;
    private final int up;
    private final int down;
    private final int from;
    private final int to;
    private final double level;
    private final double error;

    /** @param longestS from leaving the allowed range to coming back */
    public record Dips(int count, Estimate longestS, double deepestVolts) {}

    private record Gap(int from, int to) {}

    /** @param noise the instrument's own */
    Plateau(Trace trace, Noise noise, int up, int down, double level, double error) {
        this.trace = trace;
        this.noise = noise;
        this.up = up;
        this.down = down;
        this.level = level;
        this.error = error;
        int reach = noise.reachFor(0.002 * level, 32);
        from = Math.max(up, trace.findMean(up, down, FORWARD, 0.995 * level, true, reach));
        to = Math.max(from, trace.findMean(down, from, BACKWARD, 0.995 * level, true, reach));
    }

    public Estimate level() {
        return over(level - error, level + error, from, to).times(trace.sign());
    }

    /** The furthest from ground, less what noise may have added. */
    public Estimate peak() {
        double peak = trace.highest(up, down);
        int at = Math.max(up, trace.find(up, down, FORWARD, Math.nextDown(peak), true));
        return over(Math.max(level - error, peak - noise.peak(down - up)), peak + noise.ofMean(0), at, at)
                .times(trace.sign());
    }

    /** Whether samples are missing from a record that went off the instrument's screen. */
    public boolean mayBeClipped() {
        return trace.channel().clipped() > 0;
    }

    /** Where the rail is nearer to ground than {@code floorVolts}, by more than noise. */
    public Optional<Dips> dips(double floorVolts) {
        double floor = Math.abs(floorVolts);
        int count = 0;
        Gap longest = null;
        for (Gap dip = nextDip(from, floor); dip != null; dip = nextDip(dip.to, floor)) {
            count++;
            longest = longest == null || dip.to - dip.from > longest.to - longest.from ? dip : longest;
        }
        if (longest == null) {
            return Optional.empty();
        }
        // It certainly lasts as long as it is clearly below the floor, and at most until it is clearly above.
        double margin = Math.min(3 * noise.sigma() + noise.quantum(), (level - floor) / 2);
        int first = trace.find(longest.from, longest.to, FORWARD, floor - margin, false);
        int last = trace.find(longest.to, longest.from, BACKWARD, floor - margin, false);
        int start = Math.max(from, trace.find(first, from, BACKWARD, floor + margin, true));
        int end = Math.max(longest.to, trace.find(last, to, FORWARD, floor + margin, true));
        Estimate seconds = over(
                trace.secondsAt(last) - trace.secondsAt(first),
                trace.secondsAt(end) - trace.secondsAt(start),
                start,
                end);
        return Optional.of(new Dips(count, seconds, trace.sign() * trace.lowest(from, to)));
    }

    /**
     * Peak to peak, once the rail has settled and apart from rare dips. At most it is all that was recorded; at least
     * it is what recurs in several windows, less the instrument's noise.
     */
    public Optional<Estimate> ripple(double floorVolts) {
        int start = from == 0 ? 0 : from + (to - from) / 10;
        int end = to - (to - from) / 50;
        int window = (end - start) / WINDOWS;
        if (window < 4) {
            return Optional.empty();
        }
        List<Gap> dips = new ArrayList<>();
        double floor = Math.abs(floorVolts);
        for (Gap dip = nextDip(from, floor); dip != null && dips.size() <= RARE; dip = nextDip(dip.to, floor)) {
            dips.add(dip);
        }
        double[] swings = new double[WINDOWS];
        int kept = 0;
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < WINDOWS; i++) {
            int left = start + i * window;
            int right = left + window;
            boolean disturbed = dips.size() <= RARE
                    && dips.stream().anyMatch(dip -> dip.from - window / 2 < right && left < dip.to + window / 2);
            double high = trace.highest(left, right);
            double low = trace.lowest(left, right);
            if (!disturbed && low <= high) {
                swings[kept++] = high - low;
                highest = Math.max(highest, high);
                lowest = Math.min(lowest, low);
            }
        }
        if (kept < 3) {
            return Optional.empty();
        }
        double recurring = Spread.of(swings, kept).quantile((kept - 3.0) / (kept - 1));
        // Both extremes of a recurring swing are hardly ever at the noise's very peak.
        double ofNoise = 2 * (noise.peak(window) - noise.sigma()) + noise.quantum() / 2;
        return Optional.of(over(Math.max(0, recurring - ofNoise), highest - lowest + noise.quantum(), start, end));
    }

    private @Nullable Gap nextDip(int start, double floor) {
        int deep = trace.find(start + 1, to, FORWARD, floor - noise.peak(to - from), false);
        if (deep == NONE) {
            return null;
        }
        double recovered = floor + Math.min(noise.peak(to - from), (level - floor) / 2);
        int end = trace.find(deep, to, FORWARD, recovered, true);
        return new Gap(Math.max(start, trace.find(deep, start, BACKWARD, recovered, true)), end == NONE ? to : end);
    }

    private Estimate over(double low, double high, int start, int end) {
        return new Estimate(low, high, trace.secondsAt(start), trace.secondsAt(end));
    }
}
