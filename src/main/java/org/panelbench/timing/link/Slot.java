package org.panelbench.timing.link;

/** What one of a pair's seven bit times carries. {@code bit} counts from the least significant one. */
public record Slot(Signal signal, int bit) {
    public enum Signal {
        RED,
        GREEN,
        BLUE,
        DE,
        VS,
        HS,
        RESERVED
    }

    public boolean isColour() {
        return signal == Signal.RED || signal == Signal.GREEN || signal == Signal.BLUE;
    }

    public String label() {
        if (isColour()) {
            return signal.name().substring(0, 1) + bit;
        }
        return signal == Signal.RESERVED ? "Res" : signal.name();
    }

    /** The bit during the active picture, with both syncs taken as low. */
    public int value(Levels pixel) {
        return switch (signal) {
            case RED -> pixel.red() >> bit & 1;
            case GREEN -> pixel.green() >> bit & 1;
            case BLUE -> pixel.blue() >> bit & 1;
            case DE -> 1;
            case VS, HS, RESERVED -> 0;
        };
    }
}
