package org.panelbench.capture.measure;

import static org.panelbench.capture.measure.Trace.BACKWARD;
import static org.panelbench.capture.measure.Trace.FORWARD;
import static org.panelbench.capture.measure.Trace.NONE;

/** A trace read as two levels. It changes state at 70 % on the way up and 30 % on the way down. */
record Pulses(Trace trace, double low, double high) {
    static Pulses of(Trace trace, int from, int to) {
        if (trace.isLogic()) {
            return new Pulses(trace, 0, 1);
        }
        Spread all = trace.spread(from, to);
        double lowest = trace.lowest(from, to);
        double highest = trace.highest(from, to);
        // Quantiles pass over spikes, but also over pulses that are rare.
        boolean common = all.quantile(0.995) - all.quantile(0.005) > (highest - lowest) / 4;
        double middle = common ? (all.quantile(0.995) + all.quantile(0.005)) / 2 : (lowest + highest) / 2;
        double low = all.within(lowest, middle).median();
        double high = all.within(middle, highest).median();
        return new Pulses(trace, Double.isNaN(low) ? lowest : low, Double.isNaN(high) ? highest : high);
    }

    double swing() {
        return high - low;
    }

    /** The first sample from here on that is clearly high, or clearly low; {@link Trace#NONE} where there is none. */
    int next(int from, int to, boolean up) {
        return trace.find(from, to, FORWARD, threshold(up), up);
    }

    /** The edge that ends at a sample found by {@link #next}: at 50 %, give or take its way from 30 % to 70 %. */
    Crossing edge(int index, boolean up) {
        if (trace.isLogic()) {
            return Crossing.ofLogic(trace, index);
        }
        int start = Math.max(0, trace.find(index, 0, BACKWARD, threshold(!up), !up));
        double middle = (low + high) / 2;
        int first = trace.find(start, index, FORWARD, middle, up);
        int last = trace.find(index, start, BACKWARD, middle, !up);
        double seconds = first == NONE || last == NONE
                ? trace.secondsAt(index)
                : (Crossing.interpolate(trace, trace.neighbour(first, BACKWARD), first, middle, 0)
                                + Crossing.interpolate(trace, last, trace.neighbour(last, FORWARD), middle, 0))
                        / 2;
        return Crossing.within(seconds, trace.secondsAt(start), trace.secondsAt(index));
    }

    private double threshold(boolean up) {
        return low + (up ? 0.7 : 0.3) * swing();
    }
}
