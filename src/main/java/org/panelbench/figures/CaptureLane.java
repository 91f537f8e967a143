package org.panelbench.figures;

import java.util.List;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Extremes;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;

/**
 * One channel's strip. Its scale holds the whole record, so it stays put while the view moves.
 *
 * @param legal the levels that the signal must keep to while it is on
 */
record CaptureLane(Channel channel, Range legal, Box box, Ink ink) {
    private static final TextStyle SCALE = TextStyle.of(10).in(Ink.MUTED).ended();
    private static final TextStyle VALUE = TextStyle.of(10.5).strong();
    private static final double MARGIN = 6;
    private static final double TICK_ROOM = 15;

    private record Scale(double low, double high, Box box) {
        double y(double value) {
            return box.bottom() - MARGIN - (value - low) / (high - low) * (box.height() - 2 * MARGIN);
        }
    }

    void draw(Sketch sketch, CaptureRuler ruler) {
        Scale scale = scale();
        if (channel.kind() == Channel.Kind.ANALOG) {
            drawTicks(sketch, scale);
        }
        if (legal.hasLimit()) {
            double top = Math.max(box.y(), scale.y(legal.high()));
            double bottom = Math.min(box.bottom(), scale.y(legal.low()));
            sketch.rect(new Box(box.x(), top, box.width(), bottom - top), Ink.OK.faded(0.16), null);
        }
        sketch.line(box.x(), box.bottom() + 0.5, box.right(), box.bottom() + 0.5, Pen.of(Ink.LINE.faded(0.6), 1));
        new CaptureTrace(channel, ruler, scale::y, ink).draw(sketch);
    }

    /** The nearest sample's value beside each cursor, on the side away from the other, where there is room. */
    void drawValues(Sketch sketch, CaptureRuler ruler, List<Double> cursorsS) {
        List<Double> ordered = channel.kind() == Channel.Kind.ANALOG
                ? cursorsS.stream().sorted().toList()
                : List.of();
        for (int i = 0; i < ordered.size(); i++) {
            double value = sampleNear(ordered.get(i));
            Extremes.Band range = channel.range();
            if (!Double.isNaN(value)) {
                String text = level(value, Math.max(Math.abs(range.low()), Math.abs(range.high())), 1e-3);
                double width = VALUE.width(text) + 6;
                double x = ruler.x(ordered.get(i)) + (i == 0 ? -width - 2 : 2);
                if (ruler.shows(x) && ruler.shows(x + width)) {
                    sketch.rounded(new Box(x, box.centerY() - 7, width, 14), 3, Ink.PAPER, Pen.of(Ink.GRID, 1));
                    sketch.text(x + 3, box.centerY(), text, VALUE.in(ink));
                }
            }
        }
    }

    private double sampleNear(double seconds) {
        if (seconds < channel.startS() || seconds > channel.endS()) {
            return Double.NaN;
        }
        int next = channel.times().indexFrom(seconds);
        int before = Math.max(0, next - 1);
        boolean earlier =
                seconds - channel.times().secondsAt(before) < channel.times().secondsAt(next) - seconds;
        return channel.values().get(earlier ? before : next);
    }

    /** @param share of the largest value, that the last digit must resolve */
    private String level(double value, double largest, double share) {
        boolean milli = largest > 0 && largest < 0.5 && !channel.unit().isEmpty();
        double factor = milli ? 1000 : 1;
        int decimals = largest > 0 ? CaptureRuler.decimals(largest * share * factor) : 0;
        return (Numbers.rounded(value * factor, decimals) + (milli ? " m" : " ") + channel.unit()).strip();
    }

    private Scale scale() {
        Extremes.Band range = channel.range();
        if (channel.kind() == Channel.Kind.LOGIC || range.isEmpty()) {
            return new Scale(0, 1, box);
        }
        // A limit far from the trace stays off the scale, or it would flatten the trace.
        double reach = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        double low = legal.low() < range.low() - reach ? range.low() : Math.min(range.low(), legal.low());
        double high = legal.high() > range.high() + reach ? range.high() : Math.max(range.high(), legal.high());
        double spare = high > low ? 0 : Math.max(1, Math.abs(high) / 10);
        return new Scale(low - spare, high + spare, box);
    }

    private void drawTicks(Sketch sketch, Scale scale) {
        double perPixel = (scale.high - scale.low) / (box.height() - 2 * MARGIN);
        double step = CaptureRuler.roundStep(perPixel * (box.height() < 80 ? SCALE.size() + 1 : TICK_ROOM));
        double largest = Math.max(-scale.low, scale.high);
        for (long tick = (long) Math.ceil(scale.low / step - 0.02); tick * step <= scale.high + perPixel; tick++) {
            double y = Math.floor(scale.y(tick * step)) + 0.5;
            String text = level(tick * step, largest, step / largest);
            sketch.line(box.x() - 3, y, box.right(), y, Pen.of(Ink.GRID.faded(0.5), 1));
            sketch.text(box.x() - 5, y, SCALE.clipped(text, CaptureFigure.SCALE_WIDTH - 6), SCALE);
        }
    }
}
