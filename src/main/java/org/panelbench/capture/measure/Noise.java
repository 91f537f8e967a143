package org.panelbench.capture.measure;

/**
 * The scatter of a trace about its own course.
 *
 * @param sigma its standard deviation
 * @param quantum the step of the instrument's converter; 0 where none shows
 * @param alike how many samples in a row share their noise, as behind a bandwidth limit
 */
record Noise(double sigma, double quantum, int alike) {
    private static final int FAR = 16;

    /** Four in five second differences of unit Gaussian noise are smaller than this. */
    private static final double BEND_AT_80 = 1.2816 * Math.sqrt(6);

    /** @param swing of the whole signal, of which a converter's step is a small part */
    static Noise of(Trace trace, int from, int to, double swing) {
        double near = sigma(trace, from, to, 1);
        double far = sigma(trace, from, to, Math.max(1, Math.min(FAR, (to - from) / 100)));
        return new Noise(Math.max(near, far), quantum(trace, from, to, swing), near < 0.75 * far ? FAR : 1);
    }

    /** What noise alone may add to the highest of so many samples. */
    double peak(int samples) {
        return sigma * (Math.sqrt(2 * Math.log(Math.max(2, samples))) + 1.5) + quantum;
    }

    /** How far a mean over {@code reach} samples either way may lie from the truth. */
    double ofMean(int reach) {
        return 4 * sigma / Math.sqrt(Math.max(1, (2.0 * reach + 1) / alike)) + quantum / 2;
    }

    /** The reach of a mean whose scatter is this small, up to a limit. */
    int reachFor(double wantedSigma, int limit) {
        return (int) Math.min(limit, alike * Math.pow(sigma / wantedSigma, 2) / 2);
    }

    /** Second differences are blind to ramps, and their quantile to a few edges. */
    private static double sigma(Trace trace, int from, int to, int lag) {
        double[] bends = new double[Trace.picks(from + lag, to - lag)];
        int count = 0;
        for (int i = 0; i < bends.length; i++) {
            int index = Trace.pick(from + lag, to - lag, i);
            bends[count] = Math.abs(trace.at(index - lag) - 2 * trace.at(index) + trace.at(index + lag));
            count += Double.isNaN(bends[count]) ? 0 : 1;
        }
        return count < 8 ? 0 : Spread.of(bends, count).quantile(0.8) / BEND_AT_80;
    }

    /** The smallest step that follows two equal samples. */
    private static double quantum(Trace trace, int from, int to, double swing) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < Trace.picks(from + 1, to - 1); i++) {
            int index = Trace.pick(from + 1, to - 1, i);
            double value = trace.at(index);
            if (value == trace.at(index - 1)) {
                int limit = Math.min(to, index + FAR);
                int next = index + 1;
                while (next < limit && trace.at(next) == value) {
                    next++;
                }
                double step = Math.abs(trace.at(next) - value);
                smallest = step > 0 && step < smallest ? step : smallest;
            }
        }
        return smallest < swing / 20 ? smallest : 0;
    }
}
