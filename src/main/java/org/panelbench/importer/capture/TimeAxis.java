package org.panelbench.importer.capture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/**
 * How a row's time is found: {@code startS + scaleS * x}, where x is a cell or the row's number.
 *
 * @param column of that cell, or {@link #BY_ROW}
 * @param assumed the file names no unit, and seconds were taken
 */
record TimeAxis(int column, double startS, double scaleS, boolean assumed) {
    static final int BY_ROW = -1;

    /** For a table that counts its samples, or holds only values. */
    static TimeAxis counted(Path file, Head head, int column, @Nullable Double givenStepS) {
        Preamble preamble = head.preamble();
        if (preamble.has("waveformdata") && preamble.has("verticalscale")) {
            throw new BadInput(file + ": this holds the converter's raw counts, not volts."
                    + " Save the waveform as \"Detail CSV\" instead of \"Fast CSV\".");
        }
        double stepS = preamble.stepS();
        if (Double.isNaN(stepS)) {
            if (givenStepS == null) {
                throw new NoTimeBase(file + ": there are values but no time column and no sample rate."
                        + " Give the time between samples to open it.");
            }
            stepS = givenStepS;
        }
        return new TimeAxis(column, preamble.startS(), stepS, false);
    }

    static TimeAxis timed(Head head, int column, Title title, @Nullable Double givenStepS) {
        List<String> cells = head.column(column);
        if (cells.stream().anyMatch(Stamps::isStamp)) {
            return new TimeAxis(column, 0, 1, false);
        }
        Preamble preamble = head.preamble();
        double[] times = values(head, column);
        double stepS = preamble.stepS();
        if (preamble.has("csvgeneratedbylibsigrok052") && stepS > 0 && isWhole(times) && times[0] > 0) {
            // This version counts from one sample period, which it rounds down to a whole number of its unit.
            return new TimeAxis(column, -stepS, stepS / times[0], false);
        }
        Unit unit = title.unit();
        if (unit != null) {
            return new TimeAxis(column, 0, unit.factor(), false);
        }
        double seen = (times[times.length - 1] - times[0]) / (times.length - 1);
        for (double scaleS : new double[] {1, 1e-3, 1e-6, 1e-9, 1e-12}) {
            if (Math.abs(seen * scaleS / stepS - 1) < 0.02) {
                return new TimeAxis(column, 0, scaleS, false);
            }
        }
        unit = preamble.horizontalUnit();
        if (unit != null) {
            return new TimeAxis(column, 0, unit.factor(), false);
        }
        return givenStepS != null && isWhole(times) && isEven(times)
                ? new TimeAxis(column, 0, givenStepS / seen, false)
                : new TimeAxis(column, 0, 1, true);
    }

    static double[] values(Head head, int column) {
        return head.column(column).stream().mapToDouble(head.dialect()::value).toArray();
    }

    static boolean isWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    static boolean isCount(double[] values) {
        return values.length > 2 && isWhole(values) && isEven(values) && values[1] - values[0] == 1;
    }

    /** Rising by steps that differ no more than rounding explains. */
    static boolean isEven(double[] values) {
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        for (int i = 1; i < values.length; i++) {
            if (!(Math.abs(values[i] - values[i - 1] - step) < 0.2 * step)) {
                return false;
            }
        }
        return step > 0;
    }

    /** Rising throughout, or until it starts again. */
    static boolean isRising(double[] values) {
        int end = 1;
        while (end < values.length && values[end] > values[end - 1]) {
            end++;
        }
        return end > 1 && (end == values.length || (end > 8 && values[end] == values[0]));
    }

    double seconds(double x) {
        return startS + scaleS * x;
    }
}
