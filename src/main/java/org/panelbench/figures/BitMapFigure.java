package org.panelbench.figures;

import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Panel;
import org.panelbench.timing.link.Levels;
import org.panelbench.timing.link.LinkRates;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;
import org.panelbench.timing.link.Slot;

/** The slots of each LVDS pair for one colour, and the straps that select the format. */
public final class BitMapFigure {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final double LEFT = 46;
    private static final double ROW = 40;

    private BitMapFigure() {}

    public static Drawing draw(LvdsFormat format, int rgb, List<Panel> panels, double width) {
        Sketch sketch = new Sketch();
        Levels pixel = Levels.of(rgb).at(format.bitsPerColor());
        double step = (width - LEFT) / LinkRates.LVDS_SLOTS;
        sketch.text(0, 9, format.label() + " (" + format.id() + ")", TEXT.strong());
        sketch.text(width - 2, 9, pixel.text(), TEXT.ended());
        double y = 24;
        for (int pair = 0; pair < format.pairs().size(); pair++, y += ROW) {
            sketch.text(0, y + 18, "Pair " + pair, TEXT);
            for (int i = 0; i < LinkRates.LVDS_SLOTS; i++) {
                Slot slot = format.pairs().get(pair).get(i);
                Box box = new Box(LEFT + i * step, y, step - 3, ROW - 4);
                int bit = slot.value(pixel);
                sketch.rounded(box, 4, ink(slot).faded(bit == 1 ? 0.3 : 0.05), Pen.of(ink(slot), bit == 1 ? 1.4 : 0.6));
                sketch.text(box.centerX(), y + 11, slot.label(), TEXT.strong().centered());
                sketch.text(box.centerX(), y + 26, String.valueOf(bit), TEXT.centered());
                sketch.hit(
                        box,
                        "slot-" + pair + "-" + i,
                        "Pair " + pair + ", bit time " + (i + 1) + ": " + slot.label() + " = " + bit);
            }
        }
        double bottom = sketch.paragraph(
                0, y, width, "The left slot is sent first. Bit 0 is the lowest. Res is reserved.", TEXT.in(Ink.MUTED));
        Grid straps = new Grid(
                List.of(new Grid.Column("Panel", 1), new Grid.Column("Straps for " + format.label(), 2.5)),
                panels.stream()
                        .map(panel -> Grid.row(panel.model(), PanelFormats.selection(panel, format)))
                        .toList(),
                12);
        Drawing slots = sketch.finish(width, bottom);
        return panels.isEmpty() ? slots : Drawing.stack(List.of(slots, straps.draw(width)), 8);
    }

    private static Ink ink(Slot slot) {
        return switch (slot.signal()) {
            case RED -> Ink.ERROR;
            case GREEN -> Ink.OK;
            case BLUE -> Ink.BLUE;
            default -> Ink.MUTED;
        };
    }
}
