package org.panelbench.figures;

import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;

/** The time axis of a capture, across the lanes. */
public record CaptureRuler(CaptureZoom zoom, Box plot) {
    static final double HEIGHT = 20;

    private static final TextStyle TICK = TextStyle.of(10.5).in(Ink.MUTED).centered();
    private static final String[] UNITS = {"s", "ms", "µs", "ns", "ps"};

    public double x(double seconds) {
        return plot.x() + zoom.share(seconds) * plot.width();
    }

    public double share(double x) {
        return (x - plot.x()) / plot.width();
    }

    public double secondsAt(double x) {
        return zoom.secondsAt(share(x));
    }

    public double pixelS() {
        return zoom.spanS() / plot.width();
    }

    /** A time in the unit that suits it, with the digits that a step of this size needs. */
    public static String time(double seconds, double stepS) {
        return time(seconds, Math.max(Math.abs(seconds), stepS), stepS);
    }

    /** 1, 2 or 5 times a power of ten. */
    static double roundStep(double atLeast) {
        double power = Math.pow(10, Math.floor(Math.log10(atLeast)));
        double ratio = atLeast / power;
        return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    }

    static int decimals(double step) {
        return (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
    }

    boolean shows(double x) {
        return x >= plot.x() - 0.01 && x <= plot.right() + 0.01;
    }

    double clamped(double x) {
        return Math.max(plot.x(), Math.min(plot.right(), x));
    }

    /** A label gives way to a cursor's flag. */
    void draw(Sketch sketch, double rightmost, List<Double> cursorsS) {
        double largestS = Math.max(Math.abs(zoom.startS()), Math.abs(zoom.endS()));
        double room = TICK.width(time(-largestS, largestS, zoom.spanS() / 20)) + 32;
        double stepS = roundStep(room * pixelS());
        for (long tick = (long) Math.ceil(zoom.startS() / stepS); tick * stepS <= zoom.endS(); tick++) {
            double x = Math.floor(x(tick * stepS)) + 0.5;
            String text = time(tick * stepS, largestS, stepS);
            sketch.line(x, plot.y() - 3, x, plot.bottom(), Pen.of(Ink.GRID.faded(0.7), 1));
            double half = TICK.width(text) / 2;
            if (x + half <= rightmost && cursorsS.stream().allMatch(at -> Math.abs(x(at) - x) > half + HEIGHT / 2)) {
                sketch.text(x, plot.y() - 10, text, TICK);
            }
        }
    }

    private static String time(double seconds, double largestS, double stepS) {
        int thousands = (int) Math.max(0, Math.min(UNITS.length - 1, -Math.floor(Math.log10(largestS) / 3)));
        double factor = Math.pow(1000, thousands);
        return Numbers.rounded(seconds * factor, decimals(stepS * factor)) + " " + UNITS[thousands];
    }
}
