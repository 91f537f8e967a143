package org.panelbench.timing;

import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;

/** The tightest limits on one figure of the whole picture, and the rows of the tables that set them. */
record Bounds(double low, @Nullable Row lowBy, double high, @Nullable Row highBy) {
    static final Bounds OPEN = new Bounds(Double.NEGATIVE_INFINITY, null, Double.POSITIVE_INFINITY, null);

    /** @param what the limit in words, such as "minimum V total" */
    record Row(PanelMode table, Parameter parameter, String what, double value) {
        String text(boolean named) {
            String per = table.factor(parameter) > 1 ? " per " + table.share() : "";
            String whose = named ? table.panel().model() + "'s" : "the";
            return "%s %s (%s%s)".formatted(whose, what, Numbers.text(value, parameter.unit()), per);
        }
    }

    /** Narrowed by a row of a table, which lies a fixed offset below the figure that these bounds are about. */
    Bounds and(PanelMode table, Parameter parameter, Range range, double offset) {
        return atLeast(new Row(table, parameter, "minimum " + parameter.noun(), range.low()), offset)
                .atMost(new Row(table, parameter, "maximum " + parameter.noun(), range.high()), offset);
    }

    Bounds atLeast(Row row, double offset) {
        double limit = (row.value + offset) * row.table.factor(row.parameter);
        return limit > low ? new Bounds(limit, row, high, highBy) : this;
    }

    Bounds atMost(Row row, double offset) {
        double limit = (row.value + offset) * row.table.factor(row.parameter);
        return limit < high ? new Bounds(low, lowBy, limit, row) : this;
    }

    Range range() {
        return new Range(Double.isFinite(low) ? low : null, null, Double.isFinite(high) ? high : null);
    }
}
