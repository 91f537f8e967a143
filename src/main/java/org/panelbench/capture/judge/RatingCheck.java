package org.panelbench.capture.judge;

import java.util.List;
import java.util.stream.Stream;
import org.panelbench.capture.Extremes;
import org.panelbench.capture.measure.Estimate;
import org.panelbench.capture.measure.Excursion;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Ratings;
import org.panelbench.spec.Supply;

/** The absolute ratings that have no row: a supply's past ground, and those of the LCD's inputs. */
final class RatingCheck {
    private RatingCheck() {}

    static List<Finding> of(Panel panel, Probed probed) {
        Range rating = probed.signal().isRail()
                ? panel.supply(probed.name()).map(RatingCheck::pastGround).orElse(Range.NONE)
                : ofInput(panel, probed);
        Extremes.Band range = probed.channel().range();
        if (probed.isLogic() || range.isEmpty() || (rating.allows(range.low()) && rating.allows(range.high()))) {
            return List.of();
        }
        if (!probed.signal().isRail() && range.low() < -range.high() / 2) {
            // A differential or AC-coupled probe does not show the pin's voltage.
            return List.of();
        }
        Excursion excursion = Excursion.of(probed.channel());
        return Stream.of(
                        judge(probed, "lowest", excursion.lowest(), new Range(rating.min(), null, null)),
                        judge(probed, "highest", excursion.highest(), new Range(null, null, rating.max())))
                .filter(outcome -> outcome.measured().verdict() == Verdict.VIOLATED)
                .flatMap(outcome -> outcome.finding().stream())
                .toList();
    }

    private static Outcome judge(Probed probed, String side, Estimate volts, Range limit) {
        return new Outcome.Subject(probed.name() + " " + side, "against the absolute rating", "V", limit)
                .judge(volts, probed.channel().name(), "capture.absolute-maximum", "");
    }

    /** A rating that excludes 0 V cannot be meant for a rail that is switched off. */
    private static Range pastGround(Supply supply) {
        Range absolute = supply.absoluteVolts();
        if (!absolute.allows(0)) {
            return Range.NONE;
        }
        return SupplyCheck.isNegative(supply)
                ? new Range(null, null, absolute.max())
                : new Range(absolute.min(), null, null);
    }

    /** A backlight driver's inputs have ratings of their own, and the panel's outputs none. */
    private static Range ofInput(Panel panel, Probed probed) {
        if (probed.signal().isOfBacklight() || Edge.of(probed.name()).isResponse()) {
            return Range.NONE;
        }
        Ratings ratings = panel.ratings();
        Double over = ratings.signalOverRailVolts();
        return panel.supply(ratings.signalOverRail())
                .map(rail -> rail.volts().max())
                .map(railVolts -> new Range(null, null, over == null ? null : railVolts + over))
                .map(ratings.signalVolts()::intersect)
                .orElse(ratings.signalVolts());
    }
}
