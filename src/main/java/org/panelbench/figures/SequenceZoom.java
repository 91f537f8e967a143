package org.panelbench.figures;

/**
 * Which part of the time axis is shown, and how.
 *
 * @param start the share of the whole axis that is hidden on the left
 */
public record SequenceZoom(boolean toScale, double factor, double start) {
    public static final SequenceZoom WHOLE = new SequenceZoom(false, 1, 0);

    private static final double MAX_FACTOR = 100_000;

    public SequenceZoom {
        factor = Math.max(1, Math.min(MAX_FACTOR, factor));
        start = Math.max(0, Math.min(1 - 1 / factor, start));
    }

    /** @param share the place in the view, from 0 to 1, that stays still */
    public SequenceZoom zoomed(double by, double share) {
        double next = Math.max(1, Math.min(MAX_FACTOR, factor * by));
        return new SequenceZoom(toScale, next, start + share / factor - share / next);
    }

    /** @param views how far to look to the right, in widths of the view */
    public SequenceZoom panned(double views) {
        return new SequenceZoom(toScale, factor, start + views / factor);
    }
}
