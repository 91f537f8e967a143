package org.panelbench.review;

import java.util.List;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;

/** Checks a datasheet against itself. An error cannot be so; a warning is a conflict; a note is worth knowing. */
public final class DatasheetCheck {
    private DatasheetCheck() {}

    /** The findings of the general rules and those recorded in the spec, the most severe first. */
    public static List<Finding> of(Panel panel) {
        Review review = new Review(panel);
        List<SpecValue> values = SpecValue.all(panel);
        LimitRules.check(review, values);
        PowerRules.check(review);
        BodyRules.check(review);
        ModeRules.check(review);
        PinRules.check(review);
        PairRules.check(review);
        SequenceRules.check(review);
        VcomRules.check(review);
        EdidRules.check(review);
        TrustRules.check(review, values);
        return review.findings();
    }
}
