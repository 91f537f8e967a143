package org.panelbench.capture.measure;

import java.util.Arrays;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Extremes;
import org.panelbench.capture.Samples;

/**
 * Searches and samples a channel without reading all of it. Stretches include both their ends.
 *
 * @param sign -1 turns a negative rail over
 */
record Trace(Channel channel, int sign) {
    static final int NONE = -1;
    static final int FORWARD = 1;
    static final int BACKWARD = -1;

    private static final int NEARBY = 64;
    private static final int PICKS = 1024;
    private static final double GOLDEN = 0.618_033_988_749_895;

    Trace(Channel channel) {
        this(channel, 1);
    }

    int last() {
        return channel.size() - 1;
    }

    boolean isLogic() {
        return channel.kind() == Channel.Kind.LOGIC;
    }

    double stepS() {
        return channel.resolutionS();
    }

    double at(int index) {
        return sign * channel.values().get(index);
    }

    double secondsAt(int index) {
        return channel.times().secondsAt(index);
    }

    int indexAt(double seconds) {
        return Math.min(last(), channel.times().indexFrom(seconds));
    }

    double highest(int from, int to) {
        Extremes.Band band = channel.extremes().of(from, to + 1);
        return sign > 0 ? band.high() : -band.low();
    }

    double lowest(int from, int to) {
        Extremes.Band band = channel.extremes().of(from, to + 1);
        return sign > 0 ? band.low() : -band.high();
    }

    /** The mean of a sample and its neighbours, taken in pairs so that a missing one does not shift it in time. */
    double mean(int index, int reach) {
        double sum = at(index);
        int count = 1;
        for (int away = Math.min(reach, Math.min(index, last() - index)); away > 0; away--) {
            double pair = at(index - away) + at(index + away);
            if (!Double.isNaN(pair)) {
                sum += pair;
                count += 2;
            }
        }
        return sum / count;
    }

    /** The first sample on the way to {@code limit} that lies above or below a level, or {@link #NONE}. */
    int find(int from, int limit, int direction, double level, boolean above) {
        Samples values = channel.values();
        int side = above ? sign : -sign;
        double bar = above ? level : -level;
        int index = from;
        while ((limit - index) * direction >= 0) {
            for (int left = Math.min(NEARBY, Math.abs(limit - index) + 1); left > 0; left--) {
                if (side * values.get(index) > bar) {
                    return index;
                }
                index += direction;
            }
            index = skip(index, limit, direction, level, above);
        }
        return NONE;
    }

    /** The same for the mean over {@code reach} samples either way. */
    int findMean(int from, int limit, int direction, double level, boolean above, int reach) {
        int index = find(from, limit, direction, level, above);
        while (index != NONE && !passes(mean(index, reach), level, above)) {
            index = find(index + direction * (1 + reach / 2), limit, direction, level, above);
        }
        for (int back = index; index != NONE && back != from && Math.abs(back - index) <= reach; ) {
            back -= direction;
            index = passes(mean(back, reach), level, above) ? back : index;
        }
        return index;
    }

    /** The nearest other sample in a direction that has a value; the sample itself where there is none. */
    int neighbour(int index, int direction) {
        int found = find(index + direction, direction > 0 ? last() : 0, direction, Double.NEGATIVE_INFINITY, true);
        return found == NONE ? index : found;
    }

    /** Values from all over a stretch, in rising order. */
    Spread spread(int from, int to) {
        int count = picks(from, to);
        double[] values = new double[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            values[kept] = at(pick(from, to, i));
            kept += Double.isNaN(values[kept]) ? 0 : 1;
        }
        return Spread.of(Arrays.copyOf(values, kept));
    }

    static int picks(int from, int to) {
        return Math.max(0, Math.min(PICKS, to - from + 1));
    }

    /** Unevenly spaced, so that no periodic signal is always met in the same phase. */
    static int pick(int from, int to, int number) {
        double place = number + (number * GOLDEN - (int) (number * GOLDEN));
        return from + (int) (place * (to - from + 1) / picks(from, to));
    }

    /** Passes over ever longer stretches that cannot hold a match, then over ever shorter ones. */
    private int skip(int from, int limit, int direction, double level, boolean above) {
        int index = from;
        boolean growing = true;
        for (int span = NEARBY; span >= NEARBY && (limit - index) * direction >= 0; ) {
            int end = index + direction * Math.min(span - 1, Math.abs(limit - index));
            int low = Math.min(index, end);
            int high = Math.max(index, end);
            if (passes(above ? highest(low, high) : lowest(low, high), level, above)) {
                growing = false;
            } else {
                index = end + direction;
            }
            span = growing ? span * 2 : span / 2;
        }
        return index;
    }

    private static boolean passes(double value, double level, boolean above) {
        return above ? value > level : value < level;
    }
}
