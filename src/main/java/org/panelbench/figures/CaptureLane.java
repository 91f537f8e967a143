package org.panelbench.figures;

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

    private Scale scale() {
        Extremes.Band range = channel.range();
        if (channel.kind() == Channel.Kind.LOGIC || range.isEmpty()) {
            return new Scale(0, 1, box);
        }
        double low = Math.min(range.low(), legal.min() == null ? range.low() : legal.low());
        double high = Math.max(range.high(), legal.max() == null ? range.high() : legal.high());
        double spare = high > low ? 0 : Math.max(1, Math.abs(high) / 10);
        return new Scale(low - spare, high + spare, box);
    }

    private void drawTicks(Sketch sketch, Scale scale) {
        double perPixel = (scale.high - scale.low) / (box.height() - 2 * MARGIN);
        double step = CaptureRuler.roundStep(perPixel * (box.height() < 80 ? SCALE.size() + 1 : TICK_ROOM));
        boolean milli =
                Math.max(-scale.low, scale.high) < 0.5 && !channel.unit().isEmpty();
        double factor = milli ? 1000 : 1;
        for (long tick = (long) Math.ceil(scale.low / step - 0.02); tick * step <= scale.high + perPixel; tick++) {
            double y = Math.floor(scale.y(tick * step)) + 0.5;
            String number = Numbers.rounded(tick * step * factor, CaptureRuler.decimals(step * factor));
            String text = (number + (milli ? " m" : " ") + channel.unit()).strip();
            sketch.line(box.x() - 3, y, box.right(), y, Pen.of(Ink.GRID.faded(0.5), 1));
            sketch.text(box.x() - 5, y, SCALE.clipped(text, CaptureFigure.SCALE_WIDTH - 6), SCALE);
        }
    }
}
