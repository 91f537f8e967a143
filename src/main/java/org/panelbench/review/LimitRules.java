package org.panelbench.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Logic;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Ratings;
import org.panelbench.spec.Supply;

/** Columns in order, and operating ranges inside the absolute maximum ratings. */
final class LimitRules {
    private LimitRules() {}

    static void check(Review review, List<SpecValue> values) {
        for (SpecValue value : values) {
            if (value.value() instanceof Range range) {
                order(review, new Finding.Value(value.path()), value.name(), range, value.unit());
            }
        }
        Panel panel = review.panel();
        panel.intervals()
                .forEach(interval -> order(
                        review,
                        new Finding.Span(interval.label()),
                        "interval " + interval.label(),
                        interval.ms(),
                        "ms"));
        for (Supply supply : panel.supplies()) {
            String path = "supplies." + supply.name();
            for (Supply.Load load : supply.loads()) {
                Finding.Value loads = new Finding.Value(path + ".loads");
                order(review, loads, supply.name() + " current (" + load.condition() + ")", load.amps(), "A");
                order(review, loads, supply.name() + " power (" + load.condition() + ")", load.watts(), "W");
            }
            rating(review, path + ".volts", supply.name(), supply.volts(), supply.absoluteVolts(), "V");
        }
        if (panel.supplies().stream()
                .allMatch(supply ->
                        supply.volts().isEmpty() || !supply.absoluteVolts().hasLimit())) {
            review.couldNotCheck("supplies against their absolute maximum ratings");
        }
        signals(review);
    }

    private static void order(Review review, Finding.Target target, String name, Range range, String unit) {
        boolean crossed = range.low() > range.high();
        if (crossed || (range.typ() != null && !range.allows(range.typ()))) {
            List<String> columns = new ArrayList<>();
            for (Column column : Column.values()) {
                Double figure = column.of(range);
                if (figure != null) {
                    columns.add(column.word() + " " + Numbers.text(figure, unit));
                }
            }
            review.add(
                    Severity.ERROR,
                    "range-order",
                    target,
                    "The columns of the %s are out of order: %s.".formatted(name, String.join(", ", columns)));
        }
    }

    private static void signals(Review review) {
        Panel panel = review.panel();
        Range rated = signalRating(review);
        rating(review, "logic.highVolts", "A logic high", panel.logic().highVolts(), rated, "V");
        rating(review, "logic.lowVolts", "A logic low", panel.logic().lowVolts(), rated, "V");
        Backlight backlight = panel.backlight();
        int strings = Objects.requireNonNullElse(backlight.ledStrings(), 1);
        rating(
                review,
                "backlight.ledMa",
                strings == 1 ? "The LED current" : "The current of each LED string",
                backlight.ledMa().times(1.0 / strings),
                panel.ratings().ledMa(),
                "mA");
        levels(review, "logic", "logic inputs", panel.logic());
        levels(review, "backlight.enable", "backlight enable", backlight.enable());
        levels(review, "backlight.pwm", "PWM input", backlight.pwm());
        boolean enable = exceeds(backlight.enable().highVolts(), rated);
        Range high = (enable ? backlight.enable() : backlight.pwm()).highVolts();
        if (exceeds(high, rated)) {
            review.note(
                    "control-over-rating",
                    "backlight." + (enable ? "enable" : "pwm") + ".highVolts",
                    "A high on the backlight's controls is %s, but the absolute maximum for signals is %s."
                                    .formatted(high.text("V"), rated.limits("V"))
                            + " That rating may cover only the LCD's inputs.");
        }
    }

    private static Range signalRating(Review review) {
        Ratings ratings = review.panel().ratings();
        if (ratings.signalOverRail().isEmpty()) {
            return ratings.signalVolts();
        }
        Optional<Supply> rail = review.panel().supply(ratings.signalOverRail());
        if (rail.isEmpty()) {
            review.warning(
                    "unknown-rail",
                    "ratings.signalOverRail",
                    "The signals are rated against %s, but no supply has that name."
                            .formatted(ratings.signalOverRail()));
        }
        double margin = Objects.requireNonNullElse(ratings.signalOverRailVolts(), 0.0);
        return rail.map(supply -> supply.volts().max())
                .map(volts -> ratings.signalVolts().intersect(new Range(null, null, volts + margin)))
                .orElse(ratings.signalVolts());
    }

    private static void levels(Review review, String path, String name, Logic logic) {
        Double low = logic.lowVolts().max();
        Double high = logic.highVolts().min();
        if (low != null && high != null && low > high) {
            review.error(
                    "logic-overlap",
                    path + ".lowVolts",
                    "On the %s, a low reaches %s but a high starts at %s."
                            .formatted(name, Numbers.text(low, "V"), Numbers.text(high, "V")));
        }
    }

    private static void rating(Review review, String path, String name, Range working, Range rated, String unit) {
        if (exceeds(working, rated)) {
            review.error(
                    "over-rating",
                    path,
                    "%s is specified as %s, beyond its absolute maximum rating of %s."
                            .formatted(name, working.text(unit), rated.limits(unit)));
        }
    }

    private static boolean exceeds(Range working, Range rated) {
        return Stream.of(Column.values())
                .map(column -> column.of(working))
                .anyMatch(figure -> figure != null && !rated.allows(figure));
    }
}
