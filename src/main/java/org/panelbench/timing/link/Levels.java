package org.panelbench.timing.link;

/** One pixel's red, green and blue, each from 0 to the top level of its depth. */
public record Levels(int red, int green, int blue, int bits) {
    /** From 0xRRGGBB. */
    public static Levels of(int rgb) {
        return new Levels(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 8);
    }

    public static Levels grey(int level, int bits) {
        return new Levels(level, level, level, bits);
    }

    public static int top(int bits) {
        return (1 << bits) - 1;
    }

    /** The same colour at another depth, as hosts convert it: low bits are dropped, or filled with the top ones. */
    public Levels at(int depth) {
        return new Levels(scaled(red, depth), scaled(green, depth), scaled(blue, depth), depth);
    }

    /** As 0xRRGGBB. */
    public int rgb() {
        return scaled(red, 8) << 16 | scaled(green, 8) << 8 | scaled(blue, 8);
    }

    public String text() {
        return "R " + red + ", G " + green + ", B " + blue + " of " + top(bits);
    }

    private int scaled(int level, int depth) {
        return (level << bits | level) >> (2 * bits - depth);
    }
}
