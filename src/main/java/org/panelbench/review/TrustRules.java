package org.panelbench.review;

import java.util.List;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Unreviewed;

/** Says which values are not final: a preliminary datasheet, TBDs, and imported values that nobody has confirmed. */
final class TrustRules {
    private TrustRules() {}

    static void check(Review review, List<SpecValue> values) {
        if (review.panel().datasheet().preliminary()) {
            review.warning(
                    "preliminary",
                    "datasheet.preliminary",
                    "The datasheet is preliminary: any value may still change.");
        }
        status(review, values, Remark.Status.TBD, Severity.NOTE, "The datasheet says TBD for");
        status(review, values, Remark.Status.UNREVIEWED, Severity.WARNING, "Nobody has confirmed");
    }

    private static void status(
            Review review, List<SpecValue> values, Remark.Status status, Severity severity, String opening) {
        List<SpecValue> marked =
                values.stream().filter(value -> value.is(status)).toList();
        if (!marked.isEmpty()) {
            review.add(
                    severity,
                    Names.of(status),
                    new Finding.Value(marked.get(0).path()),
                    "%s %s: %s."
                            .formatted(
                                    opening,
                                    Numbers.count(
                                            status == Remark.Status.UNREVIEWED
                                                    ? Unreviewed.count(review.panel())
                                                    : marked.size(),
                                            "value"),
                                    Review.list(
                                            marked.stream().map(SpecValue::name).toList())));
        }
    }
}
