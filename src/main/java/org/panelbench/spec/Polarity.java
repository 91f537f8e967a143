package org.panelbench.spec;

/** The side of a differential pair, or the active level of a sync signal. */
public enum Polarity {
    NEGATIVE,
    POSITIVE
}
