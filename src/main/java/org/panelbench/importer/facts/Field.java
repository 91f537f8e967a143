package org.panelbench.importer.facts;

import java.util.Map;
import java.util.stream.Stream;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.Values;
import org.panelbench.spec.Range;

/**
 * Where a fact goes, and which numbers it can hold.
 *
 * @param unit empty for a plain number
 */
record Field(String pointer, String group, String label, String unit, double low, double high) {
    /** A field that holds no range. */
    Field(String pointer, String group, String label) {
        this(pointer, group, label, "", 0, 0);
    }

    void put(DraftBuilder draft, Object value, Statement from) {
        draft.put(
                new Draft.Reading(pointer, group, label, from.row().place()),
                value,
                from.row().source());
    }

    /** Puts the range where it is sound, and otherwise says why not. Returns whether it was put. */
    boolean putRange(DraftBuilder draft, Range range, Statement from) {
        LimitRow row = from.row();
        Map.of("min", row.min(), "typ", row.typ(), "max", row.max()).entrySet().stream()
                .filter(cell -> Values.isTbd(cell.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(bound -> draft.tbd(pointer, bound));
        if (range.isEmpty()) {
            leaveOut(draft, from, row.hasTbd() ? "is still to be decided" : "is not plain numbers with a unit");
        } else if (!LimitRow.ordered(range)) {
            leaveOut(draft, from, "has its minimum, typical and maximum out of order");
        } else if (!isPlausible(range)) {
            leaveOut(draft, from, "is outside " + new Range(low, null, high).limits(unit));
        } else {
            put(draft, range, from);
            return true;
        }
        return false;
    }

    boolean isPlausible(Range range) {
        return Stream.of(range.min(), range.typ(), range.max())
                .allMatch(value -> value == null || (value >= low && value <= high));
    }

    void leaveOut(DraftBuilder draft, Statement from, String because) {
        draft.gap(pointer, label, from.quote() + " " + because + ".", from.row().place());
    }
}
