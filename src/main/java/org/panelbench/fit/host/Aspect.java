package org.panelbench.fit.host;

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
        return Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
    }

    /** Without these, nothing can be said of a fit. */
    boolean decidesPicture() {
        return compareTo(FORMAT) <= 0;
    }
}
