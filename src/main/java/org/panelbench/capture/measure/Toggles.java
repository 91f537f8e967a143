package org.panelbench.capture.measure;

/** Walks from one sample at which a trace has turned back by the hysteresis to the next. */
final class Toggles {
    private static final int BLOCK = 1024;

    private final Trace trace;
    private final double hysteresis;
    private final int limit;
    private final int direction;
    private int index;
    private int heading;
    private double highest = Double.NEGATIVE_INFINITY;
    private double lowest = Double.POSITIVE_INFINITY;

    Toggles(Trace trace, double hysteresis, int from, int limit) {
        this.trace = trace;
        this.hysteresis = hysteresis;
        this.limit = limit;
        index = from;
        direction = limit < from ? Trace.BACKWARD : Trace.FORWARD;
    }

    /** {@link Trace#NONE} past the limit. */
    int next() {
        while ((limit - index) * direction >= 0) {
            if (index % BLOCK == 0 && passesBlock()) {
                continue;
            }
            double value = trace.at(index);
            index += direction;
            highest = value > highest ? value : highest;
            lowest = value < lowest ? value : lowest;
            boolean up = heading <= 0 && value - lowest > hysteresis;
            if (up || (heading >= 0 && highest - value > hysteresis)) {
                heading = up ? 1 : -1;
                highest = value;
                lowest = value;
                return index - direction;
            }
        }
        return Trace.NONE;
    }

    /** Steps over a block that cannot hold a toggle. */
    private boolean passesBlock() {
        int end = index + direction * Math.min(BLOCK - 1, Math.abs(limit - index));
        double high = trace.highest(Math.min(index, end), Math.max(index, end));
        double low = trace.lowest(Math.min(index, end), Math.max(index, end));
        if ((heading <= 0 && high - Math.min(lowest, low) > hysteresis)
                || (heading >= 0 && Math.max(highest, high) - low > hysteresis)) {
            return false;
        }
        highest = Math.max(highest, high);
        lowest = Math.min(lowest, low);
        index = end + direction;
        return true;
    }
}
