package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.panelbench.backlight.BacklightFacts;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Sketch;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Remark;

/** The backlights' levels, supplies and life, a column for each panel. Panels that do not fit go in a further table. */
public final class PwmFactsFigure {
    private static final double COLUMN_MIN_WIDTH = 135;
    private static final double TEXT_SIZE = 12;

    private PwmFactsFigure() {}

    public static Drawing of(List<Panel> panels, Function<Panel, Paint> paints, double width) {
        return of(panels, BacklightFacts::of, paints, width);
    }

    public static Drawing of(
            List<Panel> panels,
            Function<Panel, List<BacklightFacts.Row>> rowsOf,
            Function<Panel, Paint> paints,
            double width) {
        int fit = (int) Math.max(1, width / COLUMN_MIN_WIDTH - 1);
        List<Drawing> tables = new ArrayList<>();
        for (int first = 0; first < panels.size(); first += fit) {
            List<Panel> part = panels.subList(first, Math.min(first + fit, panels.size()));
            tables.add(table(part, rowsOf, paints, width / Math.max(3, Math.min(fit, panels.size()) + 1)));
        }
        return Drawing.stack(tables, 16);
    }

    private static Drawing table(
            List<Panel> panels,
            Function<Panel, List<BacklightFacts.Row>> rowsOf,
            Function<Panel, Paint> paints,
            double column) {
        List<List<BacklightFacts.Row>> facts = panels.stream().map(rowsOf).toList();
        List<Grid.Cell> heads = new ArrayList<>(List.of(Grid.Cell.of("").on(Ink.SHADE)));
        panels.forEach(panel -> heads.add(
                Grid.Cell.of(panel.model()).strong().in(paints.apply(panel)).on(Ink.SHADE)));
        List<Drawing> rows = new ArrayList<>(List.of(line(heads, column)));
        for (String label : labels(facts)) {
            List<Grid.Cell> cells = new ArrayList<>(List.of(Grid.Cell.of(label).in(Ink.MUTED)));
            List<String> tips = new ArrayList<>();
            for (int i = 0; i < panels.size(); i++) {
                var row = facts.get(i).stream()
                        .filter(each -> each.label().equals(label))
                        .findFirst();
                cells.add(row.map(each -> Grid.Cell.of(each.text()))
                        .orElse(Grid.Cell.of(Remark.NONE.absence()).in(Ink.MUTED)));
                tips.add(row.map(each -> tip(each.remark())).orElse(""));
            }
            rows.add(withTips(line(cells, column), tips, column));
        }
        return Drawing.stack(rows, 0);
    }

    /** A row that only a later panel has keeps its place after the row before it. */
    private static List<String> labels(List<List<BacklightFacts.Row>> facts) {
        List<String> labels = new ArrayList<>();
        for (List<BacklightFacts.Row> rows : facts) {
            int next = 0;
            for (BacklightFacts.Row row : rows) {
                if (!labels.contains(row.label())) {
                    labels.add(next, row.label());
                }
                next = labels.indexOf(row.label()) + 1;
            }
        }
        return labels;
    }

    private static Drawing line(List<Grid.Cell> cells, double column) {
        List<Grid.Column> columns =
                cells.stream().map(cell -> new Grid.Column("", 1)).toList();
        return new Grid(columns, List.of(cells), TEXT_SIZE).draw(column * cells.size());
    }

    private static Drawing withTips(Drawing row, List<String> tips, double column) {
        Sketch sketch = new Sketch();
        sketch.place(row, 0, 0, 1);
        for (int i = 0; i < tips.size(); i++) {
            sketch.hit(new Box((i + 1) * column, 0, column, row.height()), "", tips.get(i));
        }
        return sketch.finish(row.width(), row.height());
    }

    static String tip(Remark remark) {
        return ((remark.source().isEmpty() ? "" : "Datasheet section " + remark.source()) + "\n" + remark.note())
                .strip();
    }
}
