package org.panelbench.sequence;

import java.util.stream.DoubleStream;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;

/** Times on a schedule's axis, in words. */
public final class Readings {
    private Readings() {}

    /** The time between two points. There is none across the running time, whose length on the axis is nominal. */
    public static String between(Schedule schedule, double oneMs, double otherMs) {
        double lastUp = times(schedule, true).max().orElse(Double.NaN);
        double firstDown = times(schedule, false).min().orElse(Double.NaN);
        return oneMs != otherMs && Math.max(oneMs, otherMs) > lastUp && Math.min(oneMs, otherMs) < firstDown
                ? "includes the running time, which is not planned"
                : Numbers.text(Bounds.exact(Math.abs(otherMs - oneMs)), "ms");
    }

    /** "video on at 20 ms; legal: 0.5 to 50.4 ms", counted within its phase. A bound in another phase is left out. */
    public static String window(Schedule schedule, Edge edge) {
        Range window = schedule.legalWindow(edge);
        double zero = schedule.ms(edge) - schedule.msInPhase(edge);
        boolean up = edge.phase() == Edge.Phase.UP;
        boolean openBefore =
                window.min() == null || (!up && times(schedule, true).anyMatch(ms -> ms == window.low()));
        boolean openAfter =
                window.max() == null || (up && times(schedule, false).anyMatch(ms -> ms == window.high()));
        Range shown = new Range(
                openBefore ? null : Bounds.exact(window.low() - zero),
                null,
                openAfter ? null : Bounds.exact(window.high() - zero));
        String legal = window.low() > window.high()
                ? "no legal time unless another edge moves"
                : shown.hasLimit() ? "legal: " + shown.limits("ms") : "no limit";
        return edge.title() + " at " + Numbers.text(schedule.msInPhase(edge), "ms") + "; " + legal;
    }

    private static DoubleStream times(Schedule schedule, boolean up) {
        return schedule.network().edges().stream()
                .filter(edge -> (edge.phase() == Edge.Phase.UP) == up)
                .mapToDouble(schedule::ms);
    }
}
