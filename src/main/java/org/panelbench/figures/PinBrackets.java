package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Pin;
import org.panelbench.wiring.PinPair;

/** The brackets above a row of pins: one for each pair, and one over the pairs of each channel. */
final class PinBrackets {
    private PinBrackets() {}

    /** Pin n of the row is centred on (n + 0.5) * pitch. A pair with a side in another row has no bracket. */
    static Drawing draw(List<Pin> row, double pitch, double textSize) {
        List<List<PinPair>> levels = levels(PinPair.of(row));
        List<List<PinPair>> channels = levels.size() == 1 ? channels(levels.get(0)) : List.of();
        double step = 1.75 * textSize;
        double channelHeight = channels.isEmpty() ? 0 : 1.3 * textSize;
        double height = channelHeight + levels.size() * step;
        Sketch sketch = new Sketch();
        for (int level = 0; level < levels.size(); level++) {
            for (PinPair pair : levels.get(level)) {
                double left = (row.indexOf(pair.first()) + 0.5) * pitch;
                double right = (row.indexOf(pair.second()) + 0.5) * pitch;
                double bar = height - level * step - 0.5 * textSize;
                Ink ink = PinLook.of(pair.first()).ink();
                sketch.polyline(
                        List.of(
                                new Point(left, height),
                                new Point(left, bar),
                                new Point(right, bar),
                                new Point(right, height)),
                        Pen.of(ink, textSize / 10));
                sketch.text(
                        left + pitch / 2,
                        bar - 0.65 * textSize,
                        pair.name(),
                        TextStyle.of(textSize).centered().in(ink));
            }
        }
        for (List<PinPair> channel : channels) {
            double left = row.indexOf(channel.get(0).first()) * pitch + 2;
            double right = (row.indexOf(channel.get(channel.size() - 1).second()) + 1) * pitch - 2;
            span(sketch, left, right, channel.get(0).first().channel(), textSize);
        }
        return sketch.finish(row.size() * pitch, height);
    }

    private static void span(Sketch sketch, double left, double right, @Nullable Integer channel, double textSize) {
        TextStyle style = TextStyle.of(textSize).centered().in(Ink.MUTED);
        String name = "Channel " + channel;
        double arm = (right - left - style.width(name) - textSize) / 2;
        if (channel == null || arm < 0) {
            return;
        }
        double y = 0.6 * textSize;
        double tick = y + 0.45 * textSize;
        Pen pen = Pen.of(Ink.LINE, textSize / 12);
        sketch.polyline(List.of(new Point(left, tick), new Point(left, y), new Point(left + arm, y)), pen);
        sketch.polyline(List.of(new Point(right, tick), new Point(right, y), new Point(right - arm, y)), pen);
        sketch.text((left + right) / 2, y, name, style);
    }

    /** Pairs that interleave, as on a two-row header, are stacked. */
    private static List<List<PinPair>> levels(List<PinPair> pairs) {
        List<List<PinPair>> levels = new ArrayList<>();
        for (PinPair pair : pairs) {
            levels.stream()
                    .filter(level -> level.get(level.size() - 1).second().number()
                            < pair.first().number())
                    .findFirst()
                    .ifPresentOrElse(level -> level.add(pair), () -> levels.add(new ArrayList<>(List.of(pair))));
        }
        return levels;
    }

    /** Runs of pairs with one channel; none where no pair names its channel. */
    private static List<List<PinPair>> channels(List<PinPair> pairs) {
        List<List<PinPair>> runs = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            if (i == 0
                    || !Objects.equals(
                            pairs.get(i - 1).first().channel(),
                            pairs.get(i).first().channel())) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(pairs.get(i));
        }
        runs.removeIf(run -> run.get(0).first().channel() == null);
        return runs;
    }
}
