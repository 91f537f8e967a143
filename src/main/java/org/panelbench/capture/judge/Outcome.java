package org.panelbench.capture.judge;

import java.util.Comparator;
import java.util.Optional;
import org.panelbench.capture.measure.Estimate;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;

/** One quantity of one cycle, and the finding that it gives if it is the worst of its kind. */
record Outcome(Measured measured, Optional<Finding> finding) {
    /** A cycle that shows a quantity says more about it than one that does not. */
    static final Comparator<Outcome> MILDEST_FIRST = Comparator.<Outcome>comparingInt(
                    outcome -> switch (outcome.measured.verdict()) {
                        case VIOLATED -> 3;
                        case TOO_CLOSE -> 2;
                        default -> outcome.measured.reading() == null ? 0 : 1;
                    })
            .thenComparingDouble(outcome -> -outcome.measured.margin().orElse(Double.POSITIVE_INFINITY))
            .thenComparing(outcome -> outcome.finding.isPresent());

    /** What is measured, and the limits that it is held against. */
    record Subject(String label, String meaning, String unit, Range limits) {
        Outcome without(Verdict verdict, String why) {
            return new Outcome(new Measured(label, meaning, unit, limits, null, verdict, why), Optional.empty());
        }

        /** @param code of the finding where a limit is broken */
        Outcome judge(Estimate estimate, String channel, String code, String remark) {
            Measured.Reading reading =
                    new Measured.Reading(estimate.value(), estimate.uncertainty(), moment(estimate), channel, channel);
            return judge(reading, verdict(estimate.low(), estimate.high()), code, remark);
        }

        Outcome judge(Measured.Reading reading, Verdict verdict, String code, String remark) {
            Measured measured = new Measured(label, meaning, unit, limits, reading, verdict, remark);
            String stated = "%s is %s"
                    .formatted(title(), MeasuredText.inSentence(reading.value(), reading.uncertainty(), unit));
            String tail = "; the limit is %s. %s"
                    .formatted(limits.limits(unit), remark)
                    .strip();
            Finding finding =
                    switch (verdict) {
                        case VIOLATED -> Finding.error(code, stated + ", " + excess(reading) + tail);
                        case TOO_CLOSE -> Finding.warning("capture.too-close", stated + ", too close to call" + tail);
                        default -> null;
                    };
            return new Outcome(measured, Optional.ofNullable(finding).map(found -> found.at(reading.when())));
        }

        /** For a quantity that lies somewhere between two bounds. */
        Verdict verdict(double low, double high) {
            if (!limits.hasLimit()) {
                return Verdict.NO_LIMIT;
            }
            if (limits.allows(low) && limits.allows(high)) {
                return Verdict.WITHIN;
            }
            boolean outside =
                    (high < limits.low() && !limits.allows(high)) || (low > limits.high() && !limits.allows(low));
            return outside ? Verdict.VIOLATED : Verdict.TOO_CLOSE;
        }

        String title() {
            return label + " (" + meaning + ")";
        }

        private String excess(Measured.Reading reading) {
            boolean under = reading.value() < limits.low();
            double by = under ? limits.low() - reading.value() : reading.value() - limits.high();
            String side = unit.equals("ms") ? under ? "short" : "long" : under ? "low" : "high";
            return Numbers.fixed(by, MeasuredText.decimals(reading.value(), reading.uncertainty())) + " " + unit
                    + " too " + side;
        }
    }

    Outcome with(Finding other) {
        return new Outcome(measured, Optional.of(other));
    }

    static Finding.Moment moment(Estimate estimate) {
        return new Finding.Moment(estimate.startS(), estimate.endS());
    }
}
