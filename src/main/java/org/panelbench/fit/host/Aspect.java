package org.panelbench.fit.host;

import org.panelbench.spec.Names;

/** What is compared between a host and a panel. */
public enum Aspect {
    INTERFACE("interface"),
    CHANNELS("channels or lanes"),
    TIMING("timing"),
    FORMAT("mapping and depth"),
    SUPPLY("supply"),
    LOGIC("logic levels"),
    PWM("PWM"),
    DELAYS("delays"),
    CABLE("cable");

    private final String noun;

    Aspect(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    public String label() {
        return Names.capital(noun);
    }

    /** Without these, nothing can be said of a fit. */
    boolean decidesPicture() {
        return compareTo(FORMAT) <= 0;
    }
}
