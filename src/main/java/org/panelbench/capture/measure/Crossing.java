package org.panelbench.capture.measure;

/**
 * When a trace passes a level.
 *
 * @param uncertaintyS either way
 */
public record Crossing(double seconds, double uncertaintyS) {
    static Crossing within(double seconds, double oneS, double otherS) {
        return new Crossing(seconds, Math.max(Math.abs(seconds - oneS), Math.abs(seconds - otherS)));
    }

    /** The change of a logic channel to this sample. Behind a gap, such as z, it may lie anywhere in the gap. */
    static Crossing ofLogic(Trace trace, int index) {
        double endS = trace.secondsAt(index);
        double startS = trace.secondsAt(Math.min(index, trace.neighbour(index, Trace.BACKWARD) + 1));
        return new Crossing((startS + endS) / 2, (endS - startS) / 2 + trace.stepS());
    }

    /** Where the line between two samples meets a level; never outside them. */
    static double interpolate(Trace trace, int one, int other, double level, int reach) {
        double start = trace.mean(one, reach);
        double part = (level - start) / (trace.mean(other, reach) - start);
        double bounded = Double.isNaN(part) ? 1 : Math.max(0, Math.min(1, part));
        return trace.secondsAt(one) + bounded * (trace.secondsAt(other) - trace.secondsAt(one));
    }

    Crossing widened(double byS) {
        return new Crossing(seconds, uncertaintyS + byS);
    }

    public double earliestS() {
        return seconds - uncertaintyS;
    }

    public double latestS() {
        return seconds + uncertaintyS;
    }
}
