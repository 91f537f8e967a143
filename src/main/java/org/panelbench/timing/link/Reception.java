package org.panelbench.timing.link;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a panel set to one format makes of a host that sends another. */
public record Reception(LvdsFormat host, LvdsFormat panel) {
    private static final int MOST_LISTED_FALLS = 3;

    public enum Fit {
        EXACT,
        /** The host's last pairs are left off, and with them its lowest bits. */
        LOW_BITS_DROPPED,
        /** The panel's last pairs, its lowest bits, get no signal. */
        LOW_BITS_MISSING,
        WRONG
    }

    public Levels shown(Levels sent) {
        return panel.unpack(host.pack(sent));
    }

    /** A picture is right where every bit that arrives keeps its weight. */
    public Fit fit() {
        int shift = panel.bitsPerColor() - host.bitsPerColor();
        for (int bit = 0; bit < host.bitsPerColor(); bit++) {
            if (grey(1 << bit) != (bit + shift < 0 ? 0 : 1 << (bit + shift))) {
                return Fit.WRONG;
            }
        }
        if (shift == 0) {
            return Fit.EXACT;
        }
        return shift < 0 ? Fit.LOW_BITS_DROPPED : Fit.LOW_BITS_MISSING;
    }

    /** Whether the picture is right, at the lesser of the two depths. */
    public boolean drives() {
        return fit() != Fit.WRONG;
    }

    /** The level that the panel shows for white. */
    public int white() {
        return grey(Levels.top(host.bitsPerColor()));
    }

    /** The host's grey levels that show darker than the one before. */
    public List<Integer> falls() {
        return IntStream.rangeClosed(1, Levels.top(host.bitsPerColor()))
                .filter(level -> grey(level) < grey(level - 1))
                .boxed()
                .toList();
    }

    public String symptom() {
        String white = "white shows as " + white() + " of " + Levels.top(panel.bitsPerColor()) + ".";
        return switch (fit()) {
            case EXACT -> "The picture is right.";
            case LOW_BITS_DROPPED ->
                "The picture is right, at " + panel.bitsPerColor() + " bits. Leave off the host's " + sparePairs()
                        + ".";
            case LOW_BITS_MISSING ->
                "The picture is right, at " + host.bitsPerColor() + " bits, if the panel's " + sparePairs()
                        + " can be held at 0: " + white;
            case WRONG ->
                white() < Levels.top(panel.bitsPerColor()) / 2
                        ? "The picture is dark: " + white + (falls().isEmpty() ? "" : " " + ramp())
                        : "Shades have false colours and contours. " + ramp();
        };
    }

    private String ramp() {
        List<Integer> falls = falls();
        boolean toBlack = falls.stream().allMatch(level -> grey(level) <= Levels.top(panel.bitsPerColor()) / 16);
        String verb = toBlack ? "A grey ramp falls to black " : "A grey ramp breaks into stripes: it drops ";
        String first =
                falls.stream().limit(MOST_LISTED_FALLS).map(String::valueOf).collect(Collectors.joining(", "));
        return falls.size() > MOST_LISTED_FALLS
                ? verb + falls.size() + " times, at " + first + " and so on."
                : verb + "at " + first.replaceFirst(", (\\d+)$", " and $1") + ".";
    }

    private String sparePairs() {
        int first = Math.min(host.pairs().size(), panel.pairs().size());
        int last = Math.max(host.pairs().size(), panel.pairs().size()) - 1;
        return first == last ? "pair " + first : "pairs " + first + " and " + last;
    }

    private int grey(int level) {
        return shown(Levels.grey(level, host.bitsPerColor())).green();
    }
}
