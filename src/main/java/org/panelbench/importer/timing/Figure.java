package org.panelbench.importer.timing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.spec.Range;

/**
 * One row of a timing table, understood.
 *
 * @param derivation how the range follows from what is printed; empty where it is as printed
 */
record Figure(Field field, Range range, LimitRow row, String derivation) {
    List<Double> values() {
        return Stream.of(range.min(), range.typ(), range.max())
                .filter(Objects::nonNull)
                .toList();
    }

    boolean isFixed() {
        return values().stream().distinct().count() == 1;
    }

    boolean isPlausible() {
        return LimitRow.ordered(range)
                && values().stream()
                        .allMatch(value ->
                                value >= field.lowest && value <= field.highest && (!field.isCount() || value % 1 == 0))
                && (!field.isActive() || range.typ() != null);
    }

    Figure perChannel(int channels) {
        return new Figure(
                field,
                range.times(1.0 / channels),
                row,
                (derivation + " The datasheet prints " + range.text("") + " for all " + channels
                                + " channels together.")
                        .strip());
    }
}
