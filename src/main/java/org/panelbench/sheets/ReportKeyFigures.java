package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Row;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Pages;
import org.panelbench.spec.Panel;

/** The essentials of each panel, and the datasheet that they come from. */
record ReportKeyFigures(Report report) implements ReportSection {
    private static final int MAX_COLUMNS = 5;

    @Override
    public void addTo(Pages pages) {
        Comparison comparison = Comparison.of(report.panels());
        int count = report.panels().size();
        int parts = (count + MAX_COLUMNS - 1) / MAX_COLUMNS;
        pages.heading("Key figures");
        for (int part = 0; part < parts; part++) {
            pages.table(table(comparison, part * count / parts, (part + 1) * count / parts));
        }
        pages.paragraph("A value is typical, with its limits beside it.", SMALL);
    }

    private Grid table(Comparison comparison, int from, int to) {
        List<Panel> panels = report.panels().subList(from, to);
        List<Grid.Column> columns = new ArrayList<>(List.of(new Grid.Column("Figure", panels.size() == 1 ? 0.4 : 1)));
        panels.forEach(panel -> columns.add(new Grid.Column(panel.title(), 1)));
        List<List<Grid.Cell>> rows = new ArrayList<>();
        rows.add(row("Datasheet", panels.stream().map(panel -> panel.datasheet().text())));
        for (Row row : comparison.essentials()) {
            // The first row has named the datasheet.
            if (row.label().startsWith("Datasheet ") || row.label().equals("Preliminary")) {
                continue;
            }
            rows.add(row(row.title(), row.cells().subList(from, to).stream().map(cell -> cell.reading()
                    .text())));
        }
        return new Grid(columns, rows, TABLE_TEXT);
    }

    private static List<Grid.Cell> row(String label, Stream<String> values) {
        return Stream.concat(Stream.of(label), values).map(Grid.Cell::of).toList();
    }
}
