package org.panelbench.fit.host;

/** How the check of one aspect ended, worst first. */
public enum Outcome {
    FAILED("Fails"),
    WARNING("Take care"),
    UNCHECKED("Not checked"),
    PASSED("OK"),
    NOT_APPLICABLE("Not applicable");

    private final String label;

    Outcome(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
