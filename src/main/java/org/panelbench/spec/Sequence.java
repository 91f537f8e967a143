package org.panelbench.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One power-sequence table. A panel's tables share their edges, so together they are one network. */
public record Sequence(
        String name,
        List<Interval> intervals,
        List<Case> cases,
        List<String> notes,
        String source,
        Map<String, Remark> about)
        implements Section {

    /**
     * Behaviour that the datasheet states in words, not numbers.
     *
     * @param order edges in the order in which they happen; "light.on" is when the backlight really lights
     * @param delayFrames about how many frames lie between the last two edges
     */
    public record Case(String name, String description, List<String> order, @Nullable Double delayFrames) {}
}
