package org.panelbench.timing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Range;

/** The timing that a table's typical column gives, or a start inside its limits where that column is empty. */
public final class Typical {
    private static final double USUAL_HZ = 60;

    private Typical() {}

    /** Empty unless the table states both totals, and the clock or a rate. */
    public static Optional<Timing> stated(PanelMode table) {
        Double h = total(table, Axis.H);
        Double v = total(table, Axis.V);
        if (h == null || v == null) {
            return Optional.empty();
        }
        return Stream.of(Parameter.CLOCK, Parameter.REFRESH, Parameter.LINE_RATE)
                .flatMap(rate -> at(table, h, v, rate, table.range(rate).typ()).stream())
                .findFirst();
    }

    /** The stated timing, or else one from the middle of the limits. Empty where nothing is said of a total. */
    public static Optional<Timing> start(PanelMode table) {
        Optional<Timing> stated = stated(table);
        Double h = aim(table, Axis.H);
        Double v = aim(table, Axis.V);
        if (stated.isPresent() || h == null || v == null) {
            return stated;
        }
        Range refresh = table.range(Parameter.REFRESH);
        Double typicalHz = refresh.typ();
        double usualHz = refresh.clamp(USUAL_HZ);
        Optional<Timing> plain = at(table, h, v, Parameter.REFRESH, typicalHz == null ? usualHz : typicalHz);
        return plain.map(timing -> Solver.solveModes(List.of(table), Goal.nearestTypical(timing.refreshHz())))
                .flatMap(solution -> solution.drives().stream().findFirst())
                .map(Drive::timing)
                .or(() -> at(table, h, v, Parameter.CLOCK, middle(table.range(Parameter.CLOCK))))
                .or(() -> plain);
    }

    /** Something to type over where the table gives no start: the picture, or else VGA's, and a tenth more, at 60 Hz. */
    public static Timing orPlaceholder(PanelMode table) {
        return start(table).orElseGet(() -> {
            int h = placeholder(table, Axis.H, 640);
            int v = placeholder(table, Axis.V, 480);
            return Timing.of(Math.max(0.001, Math.min(100_000, USUAL_HZ * h * v / 1e6)), h, v);
        });
    }

    private static int placeholder(PanelMode table, Axis axis, int usualActive) {
        int active = Objects.requireNonNullElse(table.active(axis), usualActive);
        double total = Objects.requireNonNullElse(aim(table, axis), active + 4 * Math.ceil(active / 40.0));
        return (int) Math.max(1, Math.min(Parameter.MAX_COUNT, total));
    }

    /** The typical total, which a table may give only through its blanking or its porches. */
    static @Nullable Double total(PanelMode table, Axis axis) {
        return stated(table, axis, Range::typ);
    }

    /** The typical total, or else the middle of its limits. */
    static @Nullable Double aim(PanelMode table, Axis axis) {
        Double typical = total(table, axis);
        return typical != null ? typical : stated(table, axis, Typical::middle);
    }

    private interface Column {
        @Nullable
        Double of(Range range);
    }

    private static @Nullable Double stated(PanelMode table, Axis axis, Column column) {
        Double total = column.of(table.range(axis.total()));
        Integer active = table.active(axis);
        if (total != null || active == null) {
            return total;
        }
        Double blank = column.of(table.range(axis.blank()));
        if (blank != null) {
            return active + blank;
        }
        double sum = active;
        for (Parameter part : axis.porches()) {
            Double value = column.of(table.range(part));
            if (value == null) {
                return null;
            }
            sum += value;
        }
        return sum;
    }

    private static @Nullable Double middle(Range range) {
        if (range.typ() != null) {
            return range.typ();
        }
        if (range.min() != null && range.max() != null) {
            return (range.min() + range.max()) / 2;
        }
        return range.min() != null ? range.min() : range.max();
    }

    private static Optional<Timing> at(PanelMode table, double h, double v, Parameter rate, @Nullable Double value) {
        try {
            return Optional.ofNullable(value)
                    .map(known -> table.edited(Timing.of(1, (int) Math.rint(h), (int) Math.rint(v)), rate, known));
        } catch (BadInput noSourceCanMakeIt) {
            return Optional.empty();
        }
    }
}
