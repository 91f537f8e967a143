package org.panelbench.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Row;
import org.panelbench.spec.Panel;

/** A comparison as one flat table: the values first, then the verdicts, then each panel's deltas, sources and notes. */
public final class ComparisonCsv {
    private ComparisonCsv() {}

    public static String of(Comparison comparison) {
        List<Panel> panels = comparison.panels();
        Map<String, Function<Cell, String>> extras = new LinkedHashMap<>();
        if (comparison.baseline() != null) {
            extras.put("Against baseline", Cell::delta);
        }
        extras.put("Source", cell -> cell.reading().source());
        extras.put("Notes", cell -> String.join(" ", cell.notes()));

        List<String> header = new ArrayList<>(List.of("Group", "Figure"));
        panels.forEach(panel -> header.add(comparison.heading(panel)));
        header.addAll(List.of("Best", "Not ranked"));
        extras.keySet().forEach(extra -> panels.forEach(panel -> header.add(extra + ": " + panel.model())));

        List<List<String>> table = new ArrayList<>(List.of(header));
        for (Comparison.Group group : comparison.groups()) {
            for (Row row : group.rows()) {
                List<String> line = new ArrayList<>(List.of(group.title(), row.title()));
                row.cells().forEach(cell -> line.add(cell.reading().text()));
                line.add(models(panels, row, Cell::best));
                line.add(models(panels, row, cell -> !cell.unlike().isEmpty()));
                extras.values().forEach(extra -> row.cells().stream().map(extra).forEach(line::add));
                table.add(line);
            }
        }
        return Csv.of(table);
    }

    private static String models(List<Panel> panels, Row row, Predicate<Cell> marked) {
        return IntStream.range(0, panels.size())
                .filter(column -> marked.test(row.cells().get(column)))
                .mapToObj(column -> panels.get(column).model())
                .collect(Collectors.joining("; "));
    }
}
