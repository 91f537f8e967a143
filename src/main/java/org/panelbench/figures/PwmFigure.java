package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.backlight.Verdict;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Panel;

/** Three periods of the dimming signal, to scale, with its period and pulse dimensioned. */
public final class PwmFigure {
    /** The hit on the first falling edge, which sets the duty. */
    public static final String FALLING_EDGE = "falling-edge";

    private static final int PERIODS = 3;
    private static final double LEFT = 38;
    private static final double LEAD = 16;
    private static final double HIGH = 36;
    private static final double LOW = 84;
    private static final double HEIGHT = 122;
    private static final TextStyle TEXT = TextStyle.of(12);

    private PwmFigure() {}

    /** A dimension that breaks a limit of one of the panels is red, and says so. */
    public static Drawing of(Pwm pwm, List<Panel> panels, double width) {
        Sketch sketch = new Sketch();
        double start = LEFT + LEAD;
        double period = period(width);
        double pulse = period * pwm.dutyPercent() / 100;
        for (double level : new double[] {HIGH, LOW}) {
            sketch.line(LEFT, level, width, level, Pen.of(Ink.GRID, 0.8).dashed(3));
            sketch.text(
                    LEFT - 6,
                    level,
                    level == HIGH ? "High" : "Low",
                    TEXT.in(Ink.MUTED).ended());
        }
        wave(sketch, start, period, pulse, width);

        boolean badFrequency = Verdict.anyBroken(panels, PwmParameter.FREQUENCY, pwm.hz());
        String periodText =
                "Period " + Pwm.timeText(pwm.periodS()) + reading(pwm, PwmParameter.FREQUENCY, badFrequency);
        dimension(sketch, new Span(start, start + period, HIGH, -12), periodText, badFrequency, width);
        boolean badDuty = Verdict.anyBroken(panels, PwmParameter.DUTY, pwm.dutyPercent());
        String pulseText = (pulse == 0 ? "Always low" : "High " + Pwm.timeText(pwm.highS()))
                + reading(pwm, PwmParameter.DUTY, badDuty);
        double taken = dimension(sketch, new Span(start, start + pulse, LOW, 12), pulseText, badDuty, width);
        String lowText = "Low " + Pwm.timeText(pwm.lowS());
        Span low = new Span(start + 2 * period + pulse, start + 3 * period, LOW, 12);
        if (pwm.dutyPercent() < 100 && low.labelX(lowText, width) > taken + 8) {
            dimension(sketch, low, lowText, false, width);
        }
        sketch.circle(start + pulse, (HIGH + LOW) / 2, 4, Ink.PAPER, Pen.of(Ink.ACCENT, 1.5));
        sketch.hit(new Box(start + pulse - 7, HIGH, 14, LOW - HIGH), FALLING_EDGE, "Drag to change the duty");
        return sketch.finish(width, HEIGHT);
    }

    /** The duty at which the first falling edge lies at x, in a figure of this width. */
    public static double dutyAt(double x, double width) {
        return Math.max(0, Math.min(100, 100 * (x - LEFT - LEAD) / period(width)));
    }

    private static double period(double width) {
        return Math.max(1, (width - LEFT - 2 * LEAD) / PERIODS);
    }

    private static void wave(Sketch sketch, double start, double period, double pulse, double width) {
        Pen pen = Pen.of(Ink.ACCENT, 2);
        if (pulse == 0 || pulse >= period) {
            double level = pulse == 0 ? LOW : HIGH;
            sketch.rect(new Box(LEFT, level, width - LEFT, LOW - level), Ink.ACCENT.faded(0.12), null);
            sketch.line(LEFT, level, width, level, pen);
            return;
        }
        List<Point> points = new ArrayList<>(List.of(new Point(LEFT, LOW)));
        for (int i = 0; i < PERIODS; i++) {
            double rise = start + i * period;
            sketch.rect(new Box(rise, HIGH, pulse, LOW - HIGH), Ink.ACCENT.faded(0.12), null);
            points.addAll(List.of(
                    new Point(rise, LOW),
                    new Point(rise, HIGH),
                    new Point(rise + pulse, HIGH),
                    new Point(rise + pulse, LOW)));
        }
        double end = start + PERIODS * period;
        points.addAll(List.of(new Point(end, LOW), new Point(end, HIGH), new Point(end + Math.min(LEAD, pulse), HIGH)));
        if (pulse < LEAD) {
            points.addAll(List.of(new Point(end + pulse, LOW), new Point(end + LEAD, LOW)));
        }
        sketch.polyline(points, pen);
    }

    /** @param offset how far below the level the dimension line lies */
    private record Span(double from, double to, double level, double offset) {
        double labelX(String text, double width) {
            return Math.max(0, Math.min(width - TEXT.width(text), (from + to - TEXT.width(text)) / 2));
        }
    }

    /** Returns the x at which the label ends. */
    private static double dimension(Sketch sketch, Span span, String text, boolean broken, double width) {
        Pen pen = Pen.of(broken ? Ink.ERROR : Ink.MUTED, 0.9);
        double y = span.level() + span.offset();
        for (double x : new double[] {span.from(), span.to()}) {
            sketch.line(x, span.level() + span.offset() / 4, x, y + span.offset() / 3, pen);
        }
        if (span.to() > span.from()) {
            sketch.dimension(span.from(), y, span.to(), y, pen);
        }
        double x = span.labelX(text, width);
        sketch.text(x, y + 1.1 * span.offset(), text, TEXT.in(broken ? Ink.ERROR : Ink.TEXT));
        return x + TEXT.width(text);
    }

    private static String reading(Pwm pwm, PwmParameter parameter, boolean broken) {
        return " (" + parameter.text(pwm.get(parameter)) + (broken ? ", breaks a limit)" : ")");
    }
}
