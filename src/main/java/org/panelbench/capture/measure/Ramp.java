package org.panelbench.capture.measure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One rise or fall of a rail. Each crossing is sought outward from the middle, so ringing beyond it does not move it.
 *
 * @param middle a sample part of the way up
 * @param lowEnd how far the search may go on the low side, and {@code highEnd} on the high side
 * @param upward the direction in which the rail gets higher
 */
record Ramp(Trace trace, Noise noise, Scale scale, int middle, int lowEnd, int highEnd, int upward) {
    private static final int MAX_REACH = 128;

    /** A smaller step back, as a part of the level, is not worth a warning. */
    private static final double SETBACK = 0.02;

    /** What 0 % and 100 % are, and how well each is known. */
    record Scale(double zero, double zeroError, double full, double fullError) {
        double at(double part) {
            return zero + part * (full - zero);
        }

        double errorAt(double part) {
            return (1 - part) * zeroError + part * fullError;
        }
    }

    @Nullable
    Crossing crossing(double part) {
        boolean high = part > 0.5;
        int direction = high ? upward : -upward;
        double outward = high ? 1 : -1;
        double level = scale.at(part);
        int reach = reach(part, high, reach(part, high, 0));
        int past = passing(level, high, reach);
        if (past == Trace.NONE) {
            return null;
        }
        double error = noise.ofMean(reach) + scale.errorAt(part);
        int inner = passing(level - outward * error, high, reach);
        int outer = passing(level + outward * error, high, reach);
        return Crossing.within(
                Crossing.interpolate(trace, trace.neighbour(past, -direction), past, level, reach),
                trace.secondsAt(trace.neighbour(inner == Trace.NONE ? past : inner, -direction)),
                trace.secondsAt(outer == Trace.NONE ? high ? highEnd : lowEnd : outer));
    }

    /** The largest step against the ramp's direction between 10 % and 90 %, where it is more than noise. */
    Optional<Estimate> setback() {
        int foot = passing(scale.at(0.1), false, 0);
        int head = passing(scale.at(0.9), true, 0);
        if (foot == Trace.NONE || head == Trace.NONE) {
            return Optional.empty();
        }
        int reach = Math.min(Math.abs(head - foot) / 50, noise.reachFor(0.001 * scale.full, MAX_REACH));
        int stride = Math.max(1 + reach, Math.abs(head - foot) / 20_000);
        double highest = Double.NEGATIVE_INFINITY;
        double deepest = 0;
        int crest = foot;
        int from = foot;
        int to = foot;
        for (int index = foot; (head - index) * upward >= 0; index += upward * stride) {
            double value = trace.mean(index, reach);
            if (value > highest) {
                highest = value;
                crest = index;
            } else if (highest - value > deepest) {
                deepest = highest - value;
                from = Math.min(crest, index);
                to = Math.max(crest, index);
            }
        }
        double error = 2 * noise.ofMean(reach);
        return deepest > error + SETBACK * scale.full
                ? Optional.of(
                        new Estimate(deepest - error, deepest + error, trace.secondsAt(from), trace.secondsAt(to)))
                : Optional.empty();
    }

    /** Averages as far as the noise asks, but not round the knee that lies beyond the crossing. */
    private int reach(double part, boolean high, int known) {
        double aside = high ? 0.05 : -0.05;
        int before = passing(scale.at(part - aside), high, known);
        int at = passing(scale.at(part), high, known);
        int after = passing(scale.at(part + aside), high, known);
        if (at == Trace.NONE || before == Trace.NONE) {
            return known;
        }
        int room = Math.min(Math.abs(at - before), after == Trace.NONE ? MAX_REACH : Math.abs(after - at));
        return Math.min(room * 3 / 4, noise.reachFor(0.0005 * scale.full, MAX_REACH));
    }

    private int passing(double level, boolean high, int reach) {
        return trace.findMean(middle, high ? highEnd : lowEnd, high ? upward : -upward, level, high, reach);
    }
}
