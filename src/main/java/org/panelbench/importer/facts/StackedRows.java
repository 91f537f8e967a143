package org.panelbench.importer.facts;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.drawing.Box;
import org.panelbench.importer.cells.Values;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;

/** Splits a row that is really several, printed with no rule between them. */
final class StackedRows {
    /** Two lines of label beside two lines of words are more often one wrapped row. */
    private static final int LEAST_WORDY_ROWS = 3;

    private StackedRows() {}

    static Block.Table split(Block.Table table) {
        return new Block.Table(table.rows().stream().flatMap(StackedRows::split).toList(), table.place());
    }

    private static Stream<List<Block.Cell>> split(List<Block.Cell> row) {
        int count = count(row.stream()
                .distinct()
                .map(cell -> cell.text().lines().toList())
                .toList());
        if (count < 2) {
            return Stream.of(row);
        }
        return IntStream.range(0, count)
                .mapToObj(i -> row.stream().map(cell -> line(cell, i, count)).toList());
    }

    private static int count(List<List<String>> cells) {
        List<Integer> numeric = cells.stream()
                .filter(lines -> lines.size() > 1)
                .filter(lines -> lines.stream().allMatch(line -> Values.number(line) != null || Values.isBlank(line)))
                .map(List::size)
                .toList();
        if (numeric.size() > 1 && numeric.stream().distinct().count() == 1) {
            return numeric.get(0);
        }
        int labels = cells.get(0).size();
        return cells.size() > 1 && labels >= LEAST_WORDY_ROWS && cells.get(1).size() == labels ? labels : 1;
    }

    /** A cell with another number of lines holds for all the rows, unless it is a number that belongs to just one. */
    private static Block.Cell line(Block.Cell cell, int index, int count) {
        List<String> lines = cell.text().lines().toList();
        if (lines.size() != count) {
            return Values.number(cell.text()) == null ? cell : new Block.Cell("?", cell.place());
        }
        Place place = cell.place();
        Box box = place.box();
        double height = box.height() / count;
        return new Block.Cell(
                lines.get(index),
                new Place(place.page(), place.line(), new Box(box.x(), box.y() + index * height, box.width(), height)));
    }
}
