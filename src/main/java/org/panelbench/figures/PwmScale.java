package org.panelbench.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** The axis of a slider or a chart: linear for the duty, and whole decades round the panels' limits for frequency. */
public record PwmScale(PwmParameter parameter, double from, double to) {
    /** Leaves room to step past a limit that lies on a decade. */
    private static final double HEADROOM = 1.05;

    public static PwmScale of(PwmParameter parameter, List<Panel> panels) {
        Range possible = parameter.possible();
        if (parameter == PwmParameter.DUTY) {
            return new PwmScale(parameter, possible.low(), possible.high());
        }
        DoubleSummaryStatistics limits = panels.stream()
                .map(parameter::of)
                .flatMapToDouble(range -> DoubleStream.of(range.low(), range.high()))
                .filter(hz -> hz >= possible.low() && hz <= possible.high())
                .summaryStatistics();
        if (limits.getCount() == 0) {
            return new PwmScale(parameter, 10, 1e5);
        }
        return new PwmScale(
                parameter,
                Math.max(possible.low(), Math.pow(10, Math.floor(Math.log10(limits.getMin() / HEADROOM)))),
                Math.min(possible.high(), Math.pow(10, Math.ceil(Math.log10(limits.getMax() * HEADROOM)))));
    }

    /** From 0 to 1; a value off the scale lies at its end. */
    public double share(double value) {
        double held = Math.max(from, Math.min(to, value));
        return parameter == PwmParameter.DUTY ? held / to : Math.log(held / from) / Math.log(to / from);
    }

    /** The round value nearest to a place on the scale: whole percent, or two digits of frequency. */
    public double valueAt(double share) {
        double held = Math.max(0, Math.min(1, share));
        if (parameter == PwmParameter.DUTY) {
            return Math.rint(held * to);
        }
        double hz = from * Math.pow(to / from, held);
        return Math.rint(hz / step(hz)) * step(hz);
    }

    /** The next round value above (+1) or below (-1). */
    public double next(double value, int direction) {
        double step = step(direction > 0 ? value : Math.nextDown(value) * (1 - 1e-9));
        double steps = direction > 0 ? Math.floor(value / step) + 1 : Math.ceil(value / step) - 1;
        return Math.max(
                parameter.possible().low(), Math.min(parameter.possible().high(), steps * step));
    }

    List<Double> ticks() {
        if (parameter == PwmParameter.DUTY) {
            return List.of(0.0, 25.0, 50.0, 75.0, 100.0);
        }
        return IntStream.rangeClosed(0, (int) Math.round(Math.log10(to / from)))
                .mapToObj(decade -> from * Math.pow(10, decade))
                .toList();
    }

    private double step(double value) {
        return parameter == PwmParameter.DUTY ? 1 : Math.max(1, Math.pow(10, Math.floor(Math.log10(value)) - 1));
    }
}
