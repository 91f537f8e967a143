package org.panelbench.timing.link;

/** The bit rates that a clock calls for. */
public final class LinkRates {
    public static final int LVDS_SLOTS = 7;

    /** DE, HS and VS. */
    private static final int LVDS_CONTROL_BITS = 3;

    private LinkRates() {}

    public static double lvdsPairMbps(double clockMHz) {
        return clockMHz * LVDS_SLOTS;
    }

    /** The data pairs of one channel. */
    public static int lvdsPairs(int bitsPerPixel) {
        return (bitsPerPixel + LVDS_CONTROL_BITS + LVDS_SLOTS - 1) / LVDS_SLOTS;
    }

    /** Blanking included. */
    public static double videoGbps(double pixelClockMHz, int bitsPerPixel) {
        return pixelClockMHz * bitsPerPixel / 1000;
    }
}
