package org.panelbench.wiring;

import org.panelbench.spec.BadInput;
import org.panelbench.spec.Plan;

/** The value that the user means to write to one panel. */
public record VcomChoice(int value) {
    public static final Plan.Key<VcomChoice> KEY = new Plan.Key<>("vcom", VcomChoice.class);

    public VcomChoice {
        if (value < 0 || value > 255) {
            throw new BadInput("A VCOM value must be from 0 to 255.");
        }
    }
}
