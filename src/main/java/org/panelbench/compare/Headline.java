package org.panelbench.compare;

import java.util.List;
import java.util.stream.Stream;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;

/** A row in a few words: its best value and whose it is, or else the span of the values that are alike. */
public record Headline(String value, String caption) {
    public static Headline of(Row row, List<Panel> panels) {
        List<Cell> best = row.cells().stream().filter(Cell::best).toList();
        if (!best.isEmpty()) {
            return new Headline(
                    best.get(0).reading().value(),
                    "Best: " + owners(best.subList(0, 1), row, panels)
                            + (best.size() > 1 ? " +" + (best.size() - 1) : ""));
        }
        List<Cell> present = row.cells().stream()
                .filter(cell -> cell.reading().state().hasValue())
                .toList();
        List<Reading> readings = (present.isEmpty() ? row.cells() : present)
                .stream().map(Cell::reading).toList();
        if (readings.stream().map(Reading::text).distinct().count() == 1) {
            Reading only = readings.get(0);
            boolean whose = panels.size() > 1
                    && !present.isEmpty()
                    && only.doubt().isEmpty()
                    && !only.figure().isEmpty();
            return new Headline(only.value(), whose ? owners(present, row, panels) : only.aside());
        }
        List<Cell> alike = present.stream()
                .filter(cell -> cell.isAlike() && cell.reading().figure().typ() != null)
                .toList();
        List<Double> typical = alike.stream()
                .flatMap(cell -> Stream.ofNullable(cell.reading().figure().typ()))
                .sorted()
                .toList();
        if (typical.isEmpty()) {
            return new Headline(present.isEmpty() ? "no figure" : "not alike", "See the table");
        }
        String low = Numbers.rounded(typical.get(0), 1);
        String high = Numbers.rounded(typical.get(typical.size() - 1), 1);
        return new Headline(
                Reading.withUnit(
                        low.equals(high) ? low : low + "–" + high,
                        alike.get(0).reading().unit()),
                alike.stream()
                        .map(cell -> cell.reading().doubt())
                        .filter(doubt -> !doubt.isEmpty())
                        .findFirst()
                        .map(doubt -> "Includes " + doubt)
                        .orElse(owners(alike, row, panels)));
    }

    private static String owners(List<Cell> cells, Row row, List<Panel> panels) {
        if (cells.size() == 1) {
            return panels.get(row.cells().indexOf(cells.get(0))).model();
        }
        return cells.size() + (cells.size() < panels.size() ? " of " + panels.size() : "") + " panels";
    }
}
