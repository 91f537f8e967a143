package org.panelbench.importer.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbench.drawing.Box;
import org.panelbench.importer.cells.LimitHeader.Column;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.importer.document.Place;

/** Reads the rows that stand under a header of minimum, typical and maximum. A header may recur within a table. */
public final class LimitTable {
    private LimitTable() {}

    /** Empty for a line, or for a table without such a header. */
    public static List<LimitRow> rows(Passage passage) {
        if (!(passage.block() instanceof Block.Table table)) {
            return List.of();
        }
        List<LimitRow> rows = new ArrayList<>();
        LimitHeader header = null;
        List<Cell> above = List.of();
        List<Cell> filled = List.of();
        String band = "";
        for (List<Cell> row : table.rows()) {
            LimitHeader next = LimitHeader.of(row, above, table.rows().get(0));
            if (next != null) {
                header = next;
                filled = titleAsLabel(next, row);
            } else if (header != null && isBand(row)) {
                band = Texts.oneLine(row.get(0).text());
            } else if (header != null) {
                filled = row.get(0).place().page() == 0 ? filledDown(header, realigned(header, row), filled) : row;
                for (int set = 0; set <= header.sets().get(row.size() - 1); set++) {
                    rows.add(row(passage, band, header, filled, set));
                }
            }
            above = row;
        }
        return rows;
    }

    /** The smallest place that holds these cells, or those of them that are on the last one's page. */
    public static Place around(List<Cell> cells) {
        Place last = cells.get(cells.size() - 1).place();
        List<Box> boxes = cells.stream()
                .map(Cell::place)
                .filter(place -> place.page() == last.page())
                .map(Place::box)
                .toList();
        double left = boxes.stream().mapToDouble(Box::x).min().orElseThrow();
        double top = boxes.stream().mapToDouble(Box::y).min().orElseThrow();
        double right =
                boxes.stream().mapToDouble(box -> box.x() + box.width()).max().orElseThrow();
        double bottom =
                boxes.stream().mapToDouble(box -> box.y() + box.height()).max().orElseThrow();
        return new Place(last.page(), last.line(), new Box(left, top, right - left, bottom - top));
    }

    public static boolean isHeader(List<Cell> row) {
        return LimitHeader.of(row, List.of(), row) != null;
    }

    /** In text, a header in mid-table may start with the label and the unit of the rows below it. */
    private static List<Cell> titleAsLabel(LimitHeader header, List<Cell> row) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> header.columns().get(i) == Column.LABEL
                                && !row.get(i).text().matches("(?i)(item|parameter)s?")
                        ? row.get(i)
                        : new Cell("", row.get(i).place()))
                .toList();
    }

    private static boolean isBand(List<Cell> row) {
        return !row.get(0).text().isEmpty()
                && row.stream().allMatch(cell -> cell.text().isEmpty() || cell.equals(row.get(0)));
    }

    /** In text, a row with more label cells than its header has its values too far right, as its unit shows. */
    private static List<Cell> realigned(LimitHeader header, List<Cell> row) {
        int unit = header.columns().indexOf(Column.UNIT);
        int first = header.columns().indexOf(Column.MIN);
        if (first < 1
                || unit < first
                || !(Values.isBlank(row.get(unit).text())
                        || Values.number(row.get(unit).text()) != null)) {
            return row;
        }
        int shift = IntStream.range(unit, row.size())
                        .filter(i -> !Units.name(row.get(i).text()).isEmpty())
                        .findFirst()
                        .orElse(unit)
                - unit;
        List<Cell> labels = row.subList(first - 1, first + shift);
        if (shift == 0 || labels.stream().anyMatch(cell -> Values.number(cell.text()) != null)) {
            return row;
        }
        Place place = row.get(0).place();
        List<Cell> cells = new ArrayList<>(row.subList(0, first - 1));
        cells.add(new Cell(
                labels.stream().map(Cell::text).collect(Collectors.joining(" ")).strip(), place));
        cells.addAll(row.subList(first + shift, row.size()));
        cells.addAll(Collections.nCopies(shift, new Cell("", place)));
        return cells;
    }

    /** In text, the empty cells that start a row, and an empty unit, were merged with those above. */
    private static List<Cell> filledDown(LimitHeader header, List<Cell> row, List<Cell> above) {
        if (above.isEmpty()) {
            return row;
        }
        List<Cell> filled = new ArrayList<>(row);
        for (int i = 0;
                i < row.size()
                        && row.get(i).text().isEmpty()
                        && !header.columns().get(i).isBound();
                i++) {
            filled.set(i, above.get(i));
        }
        int unit = header.columns().indexOf(Column.UNIT);
        if (unit >= 0 && row.get(unit).text().isEmpty()) {
            filled.set(unit, above.get(unit));
        }
        return filled;
    }

    private static LimitRow row(Passage passage, String band, LimitHeader header, List<Cell> row, int set) {
        List<Integer> bounds = IntStream.range(0, row.size())
                .filter(i -> header.columns().get(i).isBound() && header.sets().get(i) == set)
                .boxed()
                .toList();
        List<String> labels = texts(header, row, Column.LABEL, set);
        String unit = String.join(" ", texts(header, row, Column.UNIT, set));
        if (Values.isBlank(unit)) {
            unit = header.unit().isEmpty() ? Units.inBrackets(String.join(" ", labels)) : header.unit();
        }
        Cell first = row.get(bounds.get(0));
        boolean spans = first.place().page() > 0
                && bounds.stream().allMatch(i -> row.get(i).equals(first));
        return new LimitRow(
                passage,
                band,
                labels,
                String.join(" ", texts(header, row, Column.SYMBOL, set)),
                String.join(" ", texts(header, row, Column.CONDITION, set)),
                unit,
                spans ? "" : String.join(" ", texts(header, row, Column.MIN, set)),
                spans ? first.text() : String.join(" ", texts(header, row, Column.TYP, set)),
                spans ? "" : String.join(" ", texts(header, row, Column.MAX, set)),
                String.join(" ", texts(header, row, Column.NOTE, set)),
                set,
                header.titles().get(bounds.get(0)),
                around(bounds.stream().map(row::get).toList()));
    }

    private static List<String> texts(LimitHeader header, List<Cell> row, Column column, int set) {
        return IntStream.range(0, row.size())
                .filter(i -> header.columns().get(i) == column
                        && (!column.isBound() || header.sets().get(i) == set))
                .mapToObj(i -> column.isBound()
                        ? row.get(i).text()
                        : Texts.oneLine(row.get(i).text()))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }
}
