package org.panelbench.capture.judge;

import org.panelbench.capture.measure.Crossing;

/** The earliest and latest that an edge can have come. One of them is infinite where it was not captured. */
record EdgeTime(double earliestS, double latestS) {
    static final EdgeTime UNKNOWN = new EdgeTime(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static EdgeTime of(Crossing crossing) {
        return new EdgeTime(crossing.earliestS(), crossing.latestS());
    }

    static EdgeTime before(double seconds) {
        return new EdgeTime(Double.NEGATIVE_INFINITY, seconds);
    }

    static EdgeTime after(double seconds) {
        return new EdgeTime(seconds, Double.POSITIVE_INFINITY);
    }

    boolean isCaptured() {
        return Double.isFinite(latestS - earliestS);
    }

    /** The edge itself, or else the bound on it. */
    double seconds() {
        if (isCaptured()) {
            return (earliestS + latestS) / 2;
        }
        return Double.isFinite(earliestS) ? earliestS : latestS;
    }
}
