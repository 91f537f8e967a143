package org.panelbench.compare;

import java.util.List;
import java.util.stream.Stream;

/**
 * A panel's reading, set against the others in its row.
 *
 * @param unlike why it takes no part in the ranking, or empty
 * @param delta how it differs from the baseline's, or empty
 */
public record Cell(Reading reading, boolean best, String unlike, String delta) {
    public static final String UNLIKE_MARK = "≠";

    /** The reading with its marks in words: "410 cd/m² (≥ 325) [best]". */
    public String text() {
        return text(" ");
    }

    /** @param beforeDelta a space or a line break */
    public String text(String beforeDelta) {
        return reading.text()
                + (best ? " [best]" : "")
                + (unlike.isEmpty() ? "" : " [not ranked]")
                + (delta.isEmpty() ? "" : beforeDelta + "[" + delta + "]");
    }

    /** It has a figure, and one that can be set against the others. */
    boolean isAlike() {
        return !reading.figure().isEmpty() && unlike.isEmpty();
    }

    Cell withoutBest(String why) {
        return new Cell(reading.figure().isEmpty() ? reading : reading.noted(why), false, unlike, delta);
    }

    /** Every sentence that qualifies the value. */
    public List<String> notes() {
        return Stream.concat(Stream.of(unlike).filter(why -> !why.isEmpty()), reading.notes().stream())
                .toList();
    }
}
