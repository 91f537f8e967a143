package org.panelbench.review;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/** Power against voltage times current. */
final class PowerRules {
    private static final double TOLERANCE = 0.01;

    private PowerRules() {}

    static void check(Review review) {
        if (review.panel().supplies().isEmpty()) {
            review.couldNotCheck("power against voltage and current");
        }
        List<String> unchecked = new ArrayList<>();
        for (Supply supply : review.panel().supplies()) {
            boolean checked = false;
            for (Column column : Column.values()) {
                checked |= compare(review, supply, column, new Supply.Load("", supply.amps(), supply.watts()));
                for (Supply.Load load : supply.loads()) {
                    checked |= compare(review, supply, column, load);
                }
            }
            if (!checked) {
                unchecked.add(supply.name());
            }
        }
        if (!unchecked.isEmpty()) {
            review.couldNotCheck(Review.list(unchecked) + " power against voltage and current");
        }
    }

    /** False where a figure is missing. */
    private static boolean compare(Review review, Supply supply, Column column, Supply.Load load) {
        Double amps = column.of(load.amps());
        Double watts = column.of(load.watts());
        Range volts = supply.volts();
        if (amps == null || watts == null || (volts.typ() == null && (volts.min() == null || volts.max() == null))) {
            return false;
        }
        // Makers state the extremes at any allowed voltage, and a converter draws the most current at the lowest.
        Range at = column == Column.TYP && volts.typ() != null ? new Range(null, volts.typ(), null) : volts;
        DoubleSummaryStatistics span = Stream.of(at.min(), at.typ(), at.max())
                .filter(Objects::nonNull)
                .mapToDouble(Math::abs)
                .summaryStatistics();
        Printed product = Printed.of(Math.abs(amps)).times(span.getMin(), span.getMax());
        if (!product.within(TOLERANCE).meets(Printed.of(watts))) {
            boolean main = load.condition().isEmpty();
            String stated = Numbers.text(watts, "W");
            String expected = volts.typ() == null
                    ? "%s is %s to %s W"
                            .formatted(
                                    volts.limits("V"),
                                    Numbers.rounded(amps * span.getMin(), 2),
                                    Numbers.rounded(amps * span.getMax(), 2))
                    : "%s is %s W"
                            .formatted(
                                    Numbers.text(volts.typ(), "V"), Numbers.rounded(Math.abs(amps * volts.typ()), 2));
            review.warning(
                    "power",
                    "supplies." + supply.name() + (main ? ".watts" : ".loads"),
                    "The %s power of %s is %s, but its %s current of %s at %s."
                            .formatted(
                                    column.word(),
                                    supply.name() + (main ? "" : " (" + load.condition() + ")"),
                                    main ? supply.remark(column.key("watts")).mark(stated) : stated,
                                    column.word(),
                                    Numbers.text(amps, "A"),
                                    expected));
        }
        return true;
    }
}
