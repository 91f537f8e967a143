package org.panelbench.timing.link;

import org.panelbench.spec.Numbers;

/** How much of an eDP link a video stream fills. */
public record LaneUse(int lanes, double laneGbps, int bitsPerPixel, double pixelClockMHz) {
    /** 8b/10b coding. */
    private static final double PAYLOAD_SHARE = 0.8;

    private static final double DOWN_SPREAD_PERCENT = 0.5;

    public enum Fit {
        FITS("fits"),
        NO_MARGIN("no margin for down-spread"),
        TOO_SLOW("does not fit");

        private final String label;

        Fit(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public double payloadGbps() {
        return lanes * laneGbps * PAYLOAD_SHARE;
    }

    /** Rid of binary rounding, so that an exactly full link reads 100. */
    public double percent() {
        return Math.rint(1e11 * LinkRates.videoGbps(pixelClockMHz, bitsPerPixel) / payloadGbps()) / 1e9;
    }

    public Fit fit() {
        if (percent() > 100) {
            return Fit.TOO_SLOW;
        }
        return percent() > 100 - DOWN_SPREAD_PERCENT ? Fit.NO_MARGIN : Fit.FITS;
    }

    public String link() {
        return Numbers.count(lanes, "lane") + " at " + Numbers.text(laneGbps, "Gbit/s");
    }

    public String verdict() {
        return Numbers.rounded(percent(), 2) + " %, " + fit().label();
    }
}
