package org.panelbench.compare;

import java.util.List;
import java.util.stream.Stream;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;

/** A row in a few words: its best value and whose it is, or else the span of its values. */
public record Headline(String value, String caption) {
    public static Headline of(Row row, List<Panel> panels) {
        List<Cell> best = row.cells().stream().filter(Cell::best).toList();
        if (!best.isEmpty()) {
            return new Headline(best.get(0).reading().value(), "Best: " + owners(best, row, panels));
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
        List<Double> typical = readings.stream()
                .flatMap(reading -> Stream.ofNullable(reading.figure().typ()))
                .sorted()
                .toList();
        if (typical.size() < readings.size()
                || present.stream().anyMatch(cell -> !cell.unlike().isEmpty())) {
            return new Headline(present.isEmpty() ? "no figure" : "not alike", "See the table");
        }
        String low = Numbers.rounded(typical.get(0), 1);
        String high = Numbers.rounded(typical.get(typical.size() - 1), 1);
        return new Headline(
                Reading.withUnit(
                        low.equals(high) ? low : low + "–" + high,
                        readings.get(0).unit()),
                readings.stream()
                        .map(Reading::doubt)
                        .filter(doubt -> !doubt.isEmpty())
                        .findFirst()
                        .map(doubt -> "Includes " + doubt)
                        .orElse(owners(present, row, panels)));
    }

    private static String owners(List<Cell> cells, Row row, List<Panel> panels) {
        return cells.size() == 1 ? panels.get(row.cells().indexOf(cells.get(0))).model() : cells.size() + " panels";
    }
}
