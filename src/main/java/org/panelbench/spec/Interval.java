package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;

/**
 * The time allowed between two named edges, such as "VDD.rise90" and "video.on". The label is only a label: makers
 * number the same interval differently.
 *
 * @param nextCycle {@code to} belongs to the next power-up
 * @param dipOf in place of edges: the rail whose longest dip this limits
 * @param basis how the edges are known; the limits are always the datasheet's
 * @param voidWhenOpen does not apply where the strap pins are left open
 */
public record Interval(
        @JsonProperty(required = true) String label,
        String from,
        String to,
        boolean nextCycle,
        String dipOf,
        Basis basis,
        Range ms,
        boolean voidWhenOpen,
        String note) {

    public Interval {
        basis = Objects.requireNonNullElse(basis, from.isEmpty() && dipOf.isEmpty() ? Basis.UNKNOWN : Basis.ASSUMED);
    }

    public enum Basis {
        STATED,
        INFERRED,
        ASSUMED,
        UNKNOWN
    }

    /** Whether it has a place on the time axis. */
    public boolean hasEdges() {
        return basis != Basis.UNKNOWN && !from.isEmpty() && !to.isEmpty();
    }
}
