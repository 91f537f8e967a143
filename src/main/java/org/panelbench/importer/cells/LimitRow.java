package org.panelbench.importer.cells;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Range;

/**
 * One row of a table with minimum, typical and maximum columns. Absent cells are empty.
 *
 * @param band the last row above that held only a title, such as "Backlight"
 * @param labels the cells that name the row, from the left, without the symbol and the condition
 * @param unit as printed, in its column, the header or the label
 * @param typ also a value that spans all the columns
 * @param set from 0, where a table has several sets of limit columns side by side
 * @param setTitle what the header says above this set of columns
 */
public record LimitRow(
        Passage passage,
        String band,
        List<String> labels,
        String symbol,
        String condition,
        String unit,
        String min,
        String typ,
        String max,
        String note,
        int set,
        String setTitle,
        Place place) {
    public String label() {
        return String.join(" ", labels);
    }

    public String source() {
        return passage.source(place);
    }

    /** The numbers as printed, whatever their unit. */
    public Range range() {
        return range(Values::number);
    }

    /** The numbers in this unit; empty where the row's unit is unknown or measures something else. */
    public Range range(String wantedUnit) {
        return range(cell -> Values.in(cell, unit, wantedUnit));
    }

    public boolean hasTbd() {
        return Stream.of(min, typ, max).anyMatch(Values::isTbd);
    }

    /** Whether no stated bound exceeds a later one. */
    public static boolean ordered(Range range) {
        return range.low() <= range.high() && (range.typ() == null || range.allows(range.typ()));
    }

    private Range range(Function<String, @Nullable Double> number) {
        return new Range(number.apply(min), number.apply(typ), number.apply(max));
    }
}
