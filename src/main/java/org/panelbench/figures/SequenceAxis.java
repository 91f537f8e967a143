package org.panelbench.figures;

import java.util.Arrays;
import java.util.List;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;

/**
 * Maps time to x, in straight pieces. Compressed, each gap between two edges is as wide as the logarithm of its
 * length, so that 0.4 ms and 500 ms can both be read.
 */
public final class SequenceAxis {
    private static final double LEAST_WEIGHT = 1.5;
    private static final double RUNNING_WEIGHT = 3;

    private final double[] knotsMs;
    private final double[] knotsX;

    private SequenceAxis(double[] knotsMs, double[] knotsX) {
        this.knotsMs = knotsMs;
        this.knotsX = knotsX;
    }

    static SequenceAxis compressed(Schedule schedule, List<Edge> edges, double left, double right) {
        double[] ms =
                edges.stream().mapToDouble(schedule::ms).distinct().sorted().toArray();
        if (ms.length < 2) {
            double only = ms.length == 0 ? 0 : ms[0];
            return new SequenceAxis(new double[] {only, only + Schedule.RUNNING_MS}, new double[] {left, right});
        }
        double lastUpMs = edges.stream()
                .filter(edge -> edge.phase() == Edge.Phase.UP)
                .mapToDouble(schedule::ms)
                .max()
                .orElse(Double.NaN);
        double[] sums = new double[ms.length];
        for (int i = 1; i < ms.length; i++) {
            double weight = LEAST_WEIGHT + Math.log10(1 + ms[i] - ms[i - 1]);
            sums[i] = sums[i - 1] + (ms[i - 1] == lastUpMs ? RUNNING_WEIGHT : weight);
        }
        double scale = (right - left) / sums[ms.length - 1];
        return new SequenceAxis(
                ms, Arrays.stream(sums).map(sum -> left + sum * scale).toArray());
    }

    public double x(double ms) {
        return interpolate(knotsMs, knotsX, ms);
    }

    public double ms(double x) {
        return interpolate(knotsX, knotsMs, x);
    }

    /** The time at x, rounded to the power of ten that one pixel there can tell apart. */
    public double roundMs(double x) {
        double step = Math.pow(10, Math.max(-3, Math.rint(Math.log10(ms(x + 0.5) - ms(x - 0.5)))));
        return Math.rint(ms(x) / step) * step;
    }

    /** Beyond either end the nearest piece goes on. */
    private static double interpolate(double[] from, double[] to, double value) {
        int i = 1;
        while (i < from.length - 1 && from[i] < value) {
            i++;
        }
        return to[i - 1] + (value - from[i - 1]) / (from[i] - from[i - 1]) * (to[i] - to[i - 1]);
    }
}
