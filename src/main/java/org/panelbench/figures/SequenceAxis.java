package org.panelbench.figures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;

/**
 * Maps time to x, in straight pieces. Compressed, each gap between two edges is as wide as the logarithm of its
 * length, so that 0.4 ms and 500 ms can both be read. To scale, only the time for which the panel runs is cut short.
 */
public final class SequenceAxis {
    private static final double LEAST_WEIGHT = 1.5;
    private static final double RUNNING_WEIGHT = 3;

    private static final double SNAP_PIXELS = 6;
    private static final double RUNNING_SHARE = 0.06;

    private final double[] knotsMs;
    private final double[] knotsX;
    private final boolean toScale;

    private SequenceAxis(double[] knotsMs, double[] knotsX, boolean toScale) {
        this.toScale = toScale;
        this.knotsMs = knotsMs;
        this.knotsX = knotsX;
    }

    static SequenceAxis of(Schedule schedule, List<Edge> edges, SequenceZoom zoom, double left, double right) {
        double[] ms =
                edges.stream().mapToDouble(schedule::ms).distinct().sorted().toArray();
        if (ms.length < 2) {
            double only = ms.length == 0 ? 0 : ms[0];
            return new SequenceAxis(
                    new double[] {only, only + Schedule.RUNNING_MS}, new double[] {left, right}, zoom.toScale());
        }
        double lastUpMs = edges.stream()
                .filter(edge -> edge.phase() == Edge.Phase.UP)
                .mapToDouble(schedule::ms)
                .max()
                .orElse(Double.NaN);
        double[] sums = new double[ms.length];
        int lastUp = Arrays.binarySearch(ms, lastUpMs);
        double runningMs = lastUp >= 0 && lastUp + 1 < ms.length ? ms[lastUp + 1] - lastUpMs : 0;
        double plannedMs = ms[ms.length - 1] - ms[0] - runningMs;
        double runningWeight = zoom.toScale() && plannedMs > 0 ? RUNNING_SHARE * plannedMs : RUNNING_WEIGHT;
        for (int i = 1; i < ms.length; i++) {
            double gapMs = ms[i] - ms[i - 1];
            double weight = zoom.toScale() ? gapMs : LEAST_WEIGHT + Math.log10(1 + gapMs);
            sums[i] = sums[i - 1] + (i - 1 == lastUp ? runningWeight : weight);
        }
        double scale = (right - left) * zoom.factor();
        return new SequenceAxis(
                ms,
                Arrays.stream(sums)
                        .map(sum -> left + (sum / sums[ms.length - 1] - zoom.start()) * scale)
                        .toArray(),
                zoom.toScale());
    }

    boolean isToScale() {
        return toScale;
    }

    String caption() {
        return toScale ? "ms, to scale" : "ms, not to scale";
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

    /** The nearest of these times that lies within a few pixels of x; else as {@link #roundMs}. */
    public double snapMs(double x, List<Double> targetsMs) {
        return targetsMs.stream()
                .filter(ms -> Math.abs(x(ms) - x) <= SNAP_PIXELS)
                .min(Comparator.comparingDouble(ms -> Math.abs(x(ms) - x)))
                .orElseGet(() -> roundMs(x));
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
