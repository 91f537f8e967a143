package org.panelbench.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.BoardSupply;
import org.panelbench.wiring.Rail;

/** For each output of the board: its rails' figures, and their voltage windows against the absolute maximum. */
public final class SupplyFigure {
    private static final TextStyle SMALL = TextStyle.of(11).in(Ink.MUTED);
    private static final double BAR_SHARE = 0.2;
    private static final List<Grid.Column> COLUMNS = DoubleStream.of(1.35, 1.4, 0.7, 1.2, 1.25, 1.3, 1.3)
            .mapToObj(weight -> new Grid.Column("", weight))
            .toList();

    private SupplyFigure() {}

    public static Drawing of(List<Panel> panels, Function<Panel, Paint> paints, double width) {
        List<Drawing> parts = new ArrayList<>();
        BoardSupply.of(panels).forEach(output -> parts.add(table(output, paints, width)));
        panels.stream().filter(panel -> panel.supplies().isEmpty()).forEach(panel -> {
            Sketch sketch = new Sketch();
            parts.add(sketch.finish(
                    width, sketch.paragraph(0, 0, width, panel.model() + ": the spec states no supply.", SMALL)));
        });
        return Drawing.stack(parts, 16);
    }

    private static Drawing table(BoardSupply output, Function<Panel, Paint> paints, double width) {
        double barsX = width * (1 - BAR_SHARE);
        Sketch sketch = new Sketch();
        sketch.text(
                5,
                9,
                TextStyle.of(13).strong().clipped(output.name(), barsX),
                TextStyle.of(13).strong());
        sketch.text(barsX + 8, 31, SMALL.clipped("Range, absolute maximum", width - barsX - 8), SMALL);
        double y = 20
                + row(
                        sketch,
                        20,
                        barsX,
                        Grid.Cell.of("Panel").in(Ink.MUTED),
                        BoardSupply.COLUMNS,
                        cell -> cell.in(Ink.MUTED));
        double topVolts = output.rails().stream()
                .flatMap(rail -> Stream.of(rail.supply().volts(), rail.supply().absoluteVolts()))
                .flatMap(range -> Stream.of(range.min(), range.typ(), range.max()))
                .filter(Objects::nonNull)
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
        for (Rail rail : output.rails()) {
            Paint paint = paints.apply(rail.panel());
            double height = row(
                    sketch,
                    y,
                    barsX,
                    Grid.Cell.of(rail.panel().model()).strong().in(paint),
                    BoardSupply.cells(rail),
                    cell -> cell);
            window(sketch, new Box(barsX + 8, y + 6, width * BAR_SHARE - 68, 9), rail.supply(), topVolts, paint);
            sketch.hit(
                    new Box(0, y, width, height),
                    rail.title(),
                    rail.title() + "\nAbsolute maximum: " + rail.absoluteText() + "\n"
                            + String.join("\n", rail.notes()));
            y += height;
        }
        y += row(
                sketch,
                y,
                barsX,
                Grid.Cell.of("Board must give").strong().on(Ink.SHADE),
                output.cells(),
                cell -> cell.strong().on(Ink.SHADE));
        return sketch.finish(width, y);
    }

    private static double row(
            Sketch sketch, double y, double width, Grid.Cell head, List<String> texts, UnaryOperator<Grid.Cell> look) {
        List<Grid.Cell> cells = Stream.concat(
                        Stream.of(head),
                        texts.stream()
                                .map(text -> Grid.Cell.of(
                                        text.replace(" A (", " A\n(").replace(" mV (", " mV\n(")))
                                .map(look))
                .toList();
        Drawing row = new Grid(COLUMNS, List.of(cells), 12).draw(width);
        sketch.place(row, 0, y, 1);
        return row.height();
    }

    /** The track starts at 0 V. A negative rail is drawn by its magnitude. */
    private static void window(Sketch sketch, Box track, Supply supply, double topVolts, Paint paint) {
        if (topVolts == 0) {
            return;
        }
        DoubleUnaryOperator x = volts -> track.x() + Math.abs(volts) / topVolts * track.width();
        sketch.rounded(track, 2, Ink.GRID.faded(0.55), null);
        Range volts = supply.volts();
        DoubleSummaryStatistics span = Stream.of(volts.min(), volts.typ(), volts.max())
                .filter(Objects::nonNull)
                .mapToDouble(x::applyAsDouble)
                .summaryStatistics();
        if (span.getCount() > 0) {
            sketch.rounded(
                    new Box(span.getMin(), track.y(), Math.max(2, span.getMax() - span.getMin()), track.height()),
                    2,
                    paint,
                    null);
        }
        Double limit = volts.high() < 0
                ? supply.absoluteVolts().min()
                : supply.absoluteVolts().max();
        if (limit != null) {
            sketch.line(
                    x.applyAsDouble(limit),
                    track.y() - 3,
                    x.applyAsDouble(limit),
                    track.bottom() + 3,
                    Pen.of(Ink.ERROR, 2));
        }
        sketch.text(
                track.right() + 6,
                track.centerY(),
                SMALL.clipped(limit == null ? "unknown" : Numbers.text(limit, "V"), 54),
                SMALL);
    }
}
