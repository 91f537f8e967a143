package org.panelbench.compare;

import org.panelbench.spec.Plan;

/**
 * How the user wants the comparison shown.
 *
 * @param baseline the key of the panel that the others are set against, or empty
 */
public record Choices(String baseline, boolean differencesOnly) {
    public static final Choices DEFAULT = new Choices("", false);
    public static final Plan.Key<Choices> KEY = new Plan.Key<>("compare", Choices.class);

    public static Choices in(Plan plan) {
        return plan.get(KEY).orElse(DEFAULT);
    }
}
