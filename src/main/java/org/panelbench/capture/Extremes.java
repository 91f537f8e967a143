package org.panelbench.capture;

import java.util.ArrayList;
import java.util.List;

/** The lowest and highest value of any stretch of samples, in a time that hardly grows with its length. */
public final class Extremes {
    /** A stretch between multiples of this is read without its samples. */
    public static final int FAN = 32;

    private final Samples values;

    /** Each level holds the lowest and highest of every FAN entries of the one below, in turn. */
    private final List<float[]> levels = new ArrayList<>();

    /** Empty where the stretch holds no value. */
    public record Band(float low, float high) {
        public boolean isEmpty() {
            return low > high;
        }
    }

    Extremes(Samples values) {
        this.values = values;
        for (int count = values.size() / FAN; count > 0; count /= FAN) {
            float[] level = new float[2 * count];
            for (int i = 0; i < count; i++) {
                level[2 * i] = Float.POSITIVE_INFINITY;
                level[2 * i + 1] = Float.NEGATIVE_INFINITY;
                widen(level, 2 * i, levels.size(), i * FAN, (i + 1) * FAN);
            }
            levels.add(level);
        }
    }

    /** @param to exclusive */
    public Band of(int from, int to) {
        float[] band = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
        int start = from;
        int end = to;
        for (int depth = 0; start < end; depth++) {
            int firstWhole = (start + FAN - 1) / FAN;
            int lastWhole = end / FAN;
            if (firstWhole >= lastWhole) {
                widen(band, 0, depth, start, end);
                break;
            }
            widen(band, 0, depth, start, firstWhole * FAN);
            widen(band, 0, depth, lastWhole * FAN, end);
            start = firstWhole;
            end = lastWhole;
        }
        return new Band(band[0], band[1]);
    }

    /** Comparisons, unlike Math.min, pass over NaN. */
    private void widen(float[] band, int at, int depth, int from, int to) {
        float low = band[at];
        float high = band[at + 1];
        if (depth == 0) {
            for (int i = from; i < to; i++) {
                float value = values.get(i);
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        } else {
            float[] level = levels.get(depth - 1);
            for (int i = from; i < to; i++) {
                low = level[2 * i] < low ? level[2 * i] : low;
                high = level[2 * i + 1] > high ? level[2 * i + 1] : high;
            }
        }
        band[at] = low;
        band[at + 1] = high;
    }
}
