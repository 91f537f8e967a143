package org.panelbench.fit.swap;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** The panel that is tried on the board, by its key. */
public record SwapChoice(@JsonProperty(required = true) String replacement) {
    public static final Plan.Key<SwapChoice> KEY = new Plan.Key<>("swap", SwapChoice.class);

    public static Plan choose(Plan plan, Panel replacement) {
        return plan.with(KEY, new SwapChoice(replacement.key()));
    }

    public static boolean isChosen(Plan plan, Panel panel) {
        return plan.get(KEY)
                .filter(choice -> choice.replacement.equals(panel.key()))
                .isPresent();
    }
}
