package org.panelbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Comparison;
import org.panelbench.spec.Panel;

/** A comparison for a terminal, with long cells wrapped so that the columns stay narrow. */
final class ComparisonText {
    private static final int LINE_CHARS = 120;
    private static final int LABEL_CHARS = 30;
    private static final int MIN_CELL_CHARS = 22;

    private ComparisonText() {}

    static String of(Comparison comparison) {
        List<Panel> panels = comparison.panels();
        int cellChars = Math.max(MIN_CELL_CHARS, (LINE_CHARS - LABEL_CHARS) / Math.max(1, panels.size()) - 2);
        TextTable table = new TextTable();
        add(table, "", panels.stream().map(comparison::heading), cellChars);
        for (Comparison.Group group : comparison.groups()) {
            table.row("");
            table.row(group.title().toUpperCase(Locale.ROOT));
            group.rows()
                    .forEach(row -> add(table, row.title(), row.cells().stream().map(Cell::text), cellChars));
        }
        table.row("");
        if (comparison.groups().isEmpty()) {
            table.row("These panels agree in every row.");
        }
        Stream.concat(
                        Stream.of(comparison.legend()),
                        comparison.caveats(comparison.rows().toList()).stream())
                .flatMap(sentence -> wrapped(sentence, LINE_CHARS).stream())
                .forEach(table::row);
        return table.toString();
    }

    private static void add(TextTable table, String label, Stream<String> cells, int cellChars) {
        List<List<String>> columns = Stream.concat(
                        Stream.of(wrapped(label, LABEL_CHARS)), cells.map(cell -> wrapped(cell, cellChars)))
                .toList();
        IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
                .forEach(line -> table.row(columns.stream()
                        .map(lines -> line < lines.size() ? lines.get(line) : "")
                        .toList()));
    }

    /** Breaks before a bracket where it can. Later lines are indented, so that each row's start stands out. */
    private static List<String> wrapped(String text, int chars) {
        List<String> lines = new ArrayList<>();
        String rest = text.replaceAll("\\s+", " ").strip();
        while (rest.length() > chars) {
            int bracket = Math.max(rest.lastIndexOf(" (", chars), rest.lastIndexOf(" [", chars));
            int space = bracket > 1 && chars < LINE_CHARS ? bracket : rest.lastIndexOf(' ', chars);
            int cut = space > 1 ? space : rest.offsetByCodePoints(chars, -1);
            lines.add(rest.substring(0, cut));
            rest = " " + rest.substring(cut).strip();
        }
        lines.add(rest);
        return lines;
    }
}
