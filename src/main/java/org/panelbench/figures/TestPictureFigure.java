package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.timing.link.Levels;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.Reception;

/** A test picture as it should look, beside what the panel makes of the host's bits, and each host's symptom. */
public final class TestPictureFigure {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final List<Integer> RAMP_UNITS = List.of(0x010101, 0x010000, 0x000100, 0x000001);
    private static final List<Integer> BARS =
            List.of(0xffffff, 0xbfbf00, 0x00bfbf, 0x00bf00, 0xbf00bf, 0xbf0000, 0x0000bf, 0x000000);
    private static final double TOP = 22;
    private static final double BAND = 30;
    private static final double GAP = 12;

    private TestPictureFigure() {}

    public static Drawing draw(Reception reception, int rgb, double width) {
        List<List<Integer>> bands = new ArrayList<>();
        RAMP_UNITS.forEach(unit -> bands.add(
                IntStream.range(0, 256).mapToObj(level -> level * unit).toList()));
        bands.add(BARS);
        bands.add(List.of(rgb));
        Sketch sketch = new Sketch();
        double half = (width - GAP) / 2;
        Box right = new Box(0, TOP, half, bands.size() * BAND);
        Box shown = new Box(half + GAP, TOP, half, right.height());
        sketch.text(0, 9, "As it should look", TEXT.strong());
        sketch.text(shown.x(), 9, "From a " + reception.host().label() + " host", TEXT.strong());
        picture(sketch, right, bands, new Reception(reception.panel(), reception.panel()));
        picture(sketch, shown, bands, reception);
        sketch.hit(
                shown,
                "shown",
                "The chosen colour, in the last band, shows as "
                        + reception.shown(Levels.of(rgb)).text());
        Grid symptoms = new Grid(
                List.of(
                        new Grid.Column("Host sends", 1),
                        new Grid.Column("A " + reception.panel().label() + " panel shows", 3.6)),
                Stream.of(LvdsFormat.values())
                        .map(host -> symptom(new Reception(host, reception.panel()), host == reception.host()))
                        .toList(),
                12);
        return Drawing.stack(List.of(sketch.finish(width, right.bottom()), symptoms.draw(width)), 8);
    }

    private static List<Grid.Cell> symptom(Reception reception, boolean chosen) {
        return Grid.row(reception.host().label(), reception.symptom()).stream()
                .map(cell -> chosen ? cell.strong().on(Ink.ACCENT.faded(0.12)) : cell)
                .toList();
    }

    private static void picture(Sketch sketch, Box box, List<List<Integer>> bands, Reception reception) {
        for (int row = 0; row < bands.size(); row++) {
            List<Integer> band = bands.get(row);
            double step = box.width() / band.size();
            for (int i = 0; i < band.size(); i++) {
                double x = box.x() + i * step;
                // Each patch runs on under the next, or the page would show through the seams.
                sketch.rect(
                        new Box(x, box.y() + row * BAND, Math.min(step + 2, box.right() - x), BAND),
                        new Paint.Rgb(reception.shown(Levels.of(band.get(i))).rgb()),
                        null);
            }
        }
        sketch.rect(box, null, Pen.of(Ink.LINE, 1));
    }
}
