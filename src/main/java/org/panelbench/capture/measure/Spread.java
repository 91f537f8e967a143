package org.panelbench.capture.measure;

import java.util.Arrays;

/** Values in rising order. Without any, each figure is NaN. */
final class Spread {
    private final double[] sorted;

    private Spread(double[] sorted) {
        this.sorted = sorted;
    }

    static Spread of(double[] values) {
        return of(values, values.length);
    }

    static Spread of(double[] values, int count) {
        double[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        return new Spread(sorted);
    }

    int size() {
        return sorted.length;
    }

    double quantile(double fraction) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = fraction * (sorted.length - 1);
        double below = sorted[(int) place];
        return below + (place - (int) place) * (sorted[(int) Math.ceil(place)] - below);
    }

    double median() {
        return quantile(0.5);
    }

    Spread within(double low, double high) {
        int from = 0;
        int to = sorted.length;
        while (from < to && sorted[from] < low) {
            from++;
        }
        while (to > from && sorted[to - 1] > high) {
            to--;
        }
        return new Spread(Arrays.copyOfRange(sorted, from, to));
    }
}
