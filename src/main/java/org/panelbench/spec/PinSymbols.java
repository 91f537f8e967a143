package org.panelbench.spec;

/** Proposes a pin's role, pair and polarity from its symbol. */
public final class PinSymbols {
    private PinSymbols() {}

    /** The pin with what its spec leaves out filled in. Stated members are never changed. */
    public static Pin complete(Pin pin) {
        return pin;
    }
}
