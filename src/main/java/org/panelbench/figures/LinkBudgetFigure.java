package org.panelbench.figures;

import java.util.List;
import java.util.Objects;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.timing.link.LaneUse;
import org.panelbench.timing.link.LinkBudget;
import org.panelbench.timing.link.LinkRates;
import org.panelbench.timing.link.SkewMargin;

/** A link's rates, under its LVDS data windows or its eDP lane use. */
public final class LinkBudgetFigure {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final double ROW = 30;

    private LinkBudgetFigure() {}

    public static Drawing draw(LinkBudget budget, double width) {
        Drawing facts = new Grid(
                        List.of(new Grid.Column("", 1), new Grid.Column("", 4)),
                        budget.lines().stream()
                                .map(line ->
                                        List.of(Grid.Cell.of(line.name()).in(Ink.MUTED), Grid.Cell.of(line.value())))
                                .toList(),
                        13)
                .draw(width);
        if (budget.is(Link.Type.LVDS)) {
            return Drawing.stack(List.of(windows(budget, width), facts), 12);
        }
        return budget.is(Link.Type.EDP) ? Drawing.stack(List.of(lanes(budget, width), facts), 12) : facts;
    }

    private static Drawing windows(LinkBudget budget, double width) {
        Sketch sketch = new Sketch();
        double left = 70;
        double slot = (width - left - 30) / LinkRates.LVDS_SLOTS;
        double right = left + LinkRates.LVDS_SLOTS * slot;
        Double ns = budget.margin().ns();
        double stray = ns == null ? 0 : Math.min(0.5, ns / budget.bitNs()) * slot;
        sketch.text(0, 23, "Clock", TEXT.strong());
        sketch.text(0, 82, "Data", TEXT.strong());
        // The clock is high for four bit times, and rises two before a word begins.
        sketch.polyline(
                List.of(
                        new Point(left, 8),
                        new Point(left + 2 * slot, 8),
                        new Point(left + 2 * slot, 38),
                        new Point(left + 5 * slot, 38),
                        new Point(left + 5 * slot, 8),
                        new Point(right, 8)),
                Pen.of(Ink.TEXT, 1.5));
        for (int i = 0; i < LinkRates.LVDS_SLOTS; i++) {
            Box bit = new Box(left + i * slot, 58, slot, 48);
            Box window = new Box(bit.x() + stray, bit.y(), slot - 2 * stray, bit.height());
            if (ns != null) {
                sketch.rect(bit, Ink.ORANGE.faded(0.2), null);
                sketch.rect(window, Ink.PAPER, null);
            }
            sketch.rect(window, Ink.ACCENT.faded(0.15), Pen.of(Ink.ACCENT, 1.2));
            sketch.text(bit.centerX(), 82, String.valueOf(i + 1), TEXT.strong().centered());
            sketch.hit(
                    bit,
                    "window-" + (i + 1),
                    "Bit " + (i + 1) + " of 7, centred " + Numbers.rounded((i + 0.5) * budget.bitNs(), 3)
                            + " ns into the word");
        }
        for (int i = 0; i <= LinkRates.LVDS_SLOTS; i++) {
            sketch.line(
                    left + i * slot,
                    46,
                    left + i * slot,
                    114,
                    Pen.of(Ink.LINE, 1).dashed(3));
            sketch.text(
                    left + i * slot,
                    124,
                    Numbers.fixed(i * budget.bitNs(), 2),
                    TEXT.in(Ink.MUTED).centered());
        }
        sketch.text(0, 124, "ns", TEXT.in(Ink.MUTED));
        String about = budget.margin().basis() == SkewMargin.Basis.ESTIMATED ? "an estimated " : "";
        String caption = ns == null
                ? "The seven bit times of one clock. The skew margin is unknown at this clock, so none is drawn."
                : "Each data edge may stray by " + about + "±" + Numbers.rounded(ns, 3)
                        + " ns (shaded, around the dashed lines), for host, cable and jitter together. "
                        + "The data must be steady in the numbered windows of "
                        + Numbers.rounded(Math.max(0, budget.bitNs() - 2 * ns), 3) + " ns.";
        return sketch.finish(width, sketch.paragraph(0, 142, width, caption, TEXT));
    }

    private static Drawing lanes(LinkBudget budget, double width) {
        Sketch sketch = new Sketch();
        double left = 160;
        double column = (width - left) / budget.depths().size();
        double y = 0;
        for (int depth : budget.depths()) {
            double x = left + budget.depths().indexOf(depth) * column;
            boolean own = Objects.equals(budget.bitsPerPixel(), depth);
            TextStyle heading = own ? TEXT.strong() : TEXT.in(Ink.MUTED);
            sketch.text(
                    x,
                    14,
                    heading.clipped(depth + " bits per pixel" + (own ? " (this panel)" : ""), column - 8),
                    heading);
            y = 24;
            for (LaneUse use : budget.lanes(depth)) {
                if (x == left) {
                    sketch.text(0, y + 12, use.link(), TEXT);
                }
                bar(sketch, use, new Box(x, y, column - 12, ROW - 6));
                y += ROW;
            }
        }
        return sketch.finish(width, y);
    }

    private static void bar(Sketch sketch, LaneUse use, Box box) {
        Ink ink =
                switch (use.fit()) {
                    case FITS -> Ink.OK;
                    case NO_MARGIN -> Ink.WARNING;
                    case TOO_SLOW -> Ink.ERROR;
                };
        sketch.rect(box, Ink.SHADE, Pen.of(Ink.GRID, 1));
        sketch.rect(
                new Box(box.x(), box.y(), box.width() * Math.min(1, use.percent() / 100), box.height()),
                ink.faded(0.25),
                null);
        sketch.text(box.x() + 8, box.centerY(), TEXT.clipped(use.verdict(), box.width() - 12), TEXT);
        sketch.hit(
                box,
                use.lanes() + "x" + Numbers.text(use.laneGbps()) + "-" + use.bitsPerPixel(),
                use.link() + ": " + Numbers.rounded(use.payloadGbps(), 3) + " Gbit/s of payload. " + use.verdict());
    }
}
