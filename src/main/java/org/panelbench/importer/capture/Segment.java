package org.panelbench.importer.capture;

import java.util.Arrays;
import java.util.List;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Times;

/** Collects the channels that share a time axis, for as long as time runs forward. */
final class Segment {
    private final TimeAxis axis;
    private final Trace[] traces;
    private final Times.Listed times = new Times.Listed();
    private double lastS = Double.NaN;
    private double shortestS = Double.POSITIVE_INFINITY;
    private double longestS;
    private int rows;

    Segment(Table.Group group) {
        axis = group.axis();
        traces = group.columns().stream().map(Trace::new).toArray(Trace[]::new);
    }

    int rows() {
        return rows;
    }

    /** @return false, with nothing added, where the row has values but no time, or a time before the last */
    boolean add(double[] cells) {
        if (axis.column() != TimeAxis.BY_ROW) {
            double seconds = axis.seconds(cells[axis.column()]);
            if (!Double.isFinite(seconds) || seconds < lastS) {
                return Double.isNaN(seconds) && isBlank(cells);
            }
            double stepS = seconds - lastS;
            if (stepS > longestS) {
                longestS = stepS;
            }
            if (stepS < shortestS && stepS > 0) {
                shortestS = stepS;
            }
            lastS = seconds;
            times.add(seconds);
        }
        for (Trace trace : traces) {
            trace.add(cells[trace.place()]);
        }
        rows++;
        return true;
    }

    private boolean isBlank(double[] cells) {
        return Arrays.stream(traces).allMatch(trace -> Double.isNaN(cells[trace.place()]));
    }

    /** Whether the row is the first of another acquisition on the same time axis. */
    boolean isRestartedBy(double[] cells) {
        return rows > 2 && Math.abs(axis.seconds(cells[axis.column()]) - times.secondsAt(0)) < 0.99 * shortestS;
    }

    /** @param statedStepS the preamble's time between samples, or NaN */
    List<Channel> finish(double statedStepS) {
        if (rows == 0) {
            return List.of();
        }
        boolean byRow = axis.column() == TimeAxis.BY_ROW;
        Times all = byRow ? new Times.Even(axis.startS(), axis.scaleS(), rows) : times;
        // Rows at uneven times are a list of changes, which does not show the sample rate.
        double listedStepS = longestS < 1.5 * shortestS ? longestS : statedStepS > 0 ? statedStepS : 0;
        return Arrays.stream(traces)
                .flatMap(trace -> trace.finish(all, byRow ? axis.scaleS() : listedStepS).stream())
                .map(this::noFinerThanItsTimes)
                .toList();
    }

    /** Times written with too few digits repeat, and then tell less than the sample rate would. */
    private Channel noFinerThanItsTimes(Channel channel) {
        return channel.kind() == Channel.Kind.ANALOG && longestS > 0 && shortestS > channel.resolutionS()
                ? channel.resolvedTo(shortestS)
                : channel;
    }
}
