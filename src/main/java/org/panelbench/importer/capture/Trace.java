package org.panelbench.importer.capture;

import java.util.Optional;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;

/** Collects one column. While it holds only 0, 1 and blanks, only its changes are kept. */
final class Trace {
    /** Instruments write 9.9E+37 for a value out of range. */
    private static final double OVER_RANGE = 1e30;

    private final Table.Column column;
    private final Unit unit;
    private final double factor;
    private final Times.Listed changeRows = new Times.Listed();
    private Samples values = new Samples();
    private boolean everySample;
    private double level = -1;
    private int rows;
    private int clipped;

    Trace(Table.Column column) {
        this.column = column;
        Unit stated = column.title().unit();
        unit = stated == null || stated.equals(Unit.LOGIC) ? Unit.VOLT : stated;
        factor = unit.factor();
    }

    int place() {
        return column.place();
    }

    void add(double cell) {
        double value = cell;
        if (!everySample) {
            if (column.mask() != 0) {
                value = Double.isFinite(cell) ? Integer.signum((int) cell & column.mask()) : Double.NaN;
            }
            if (value == 0 || value == 1 || Double.isNaN(value)) {
                if (Double.compare(value, level) != 0) {
                    level = value;
                    changeRows.add(rows);
                    values.add((float) value);
                }
                rows++;
                return;
            }
            keepEverySample();
        }
        if (Math.abs(value) > OVER_RANGE) {
            clipped++;
            values.add(Float.NaN);
        } else {
            values.add((float) (value * factor));
        }
    }

    private void keepEverySample() {
        Samples changes = values;
        values = new Samples();
        int change = -1;
        for (int row = 0; row < rows; row++) {
            if (change + 1 < changes.size() && changeRows.secondsAt(change + 1) == row) {
                change++;
            }
            values.add((float) (changes.get(change) * factor));
        }
        everySample = true;
    }

    /**
     * Empty for a column without a value.
     *
     * @param logicStepS the time between samples, should this be a logic channel
     */
    Optional<Channel> finish(Times times, double logicStepS) {
        if (!everySample && values.size() == 1 && Double.isNaN(level)) {
            return Optional.empty();
        }
        Unit stated = column.title().unit();
        if (!everySample && (column.bare() || values.size() > 1) && (stated == null || stated.equals(Unit.LOGIC))) {
            return Optional.of(logic(times, logicStepS));
        }
        if (!everySample) {
            keepEverySample();
        }
        return Optional.of(Channel.analog(column.title().name(), unit.base(), times, values, clipped));
    }

    /** A blank among logic levels means no change. */
    private Channel logic(Times times, double stepS) {
        Times.Listed changes = new Times.Listed();
        Samples levels = new Samples();
        float last = Float.NaN;
        for (int i = 0; i < values.size(); i++) {
            if (!Float.isNaN(values.get(i)) && values.get(i) != last) {
                last = values.get(i);
                changes.add(times.secondsAt((int) changeRows.secondsAt(i)));
                levels.add(last);
            }
        }
        if (changes.secondsAt(changes.size() - 1) < times.secondsAt(rows - 1)) {
            changes.add(times.secondsAt(rows - 1));
            levels.add(last);
        }
        return Channel.logic(column.title().name(), changes, levels, stepS);
    }
}
