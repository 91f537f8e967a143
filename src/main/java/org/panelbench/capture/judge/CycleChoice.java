package org.panelbench.capture.judge;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** The power cycle of a panel's capture that the user looks at, counted from 1. */
public record CycleChoice(@JsonProperty(required = true) int number) {
    /** The worst results of all cycles. */
    public static final int WORST = 0;

    private static final Plan.Key<CycleChoice> KEY = new Plan.Key<>("capture-cycle", CycleChoice.class);

    /** The worst, where the capture does not have the chosen one. */
    public static int in(Plan plan, Panel panel, int cycles) {
        return plan.get(KEY.of(panel))
                .map(CycleChoice::number)
                .filter(number -> cycles > 1 && number >= 1 && number <= cycles)
                .orElse(WORST);
    }

    public static Plan choose(Plan plan, Panel panel, int number) {
        return number == WORST ? plan.without(KEY.of(panel)) : plan.with(KEY.of(panel), new CycleChoice(number));
    }
}
