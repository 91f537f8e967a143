package org.panelbench.timing;

import java.util.List;

/** The two directions of a scan. */
public enum Axis {
    H,
    V;

    public Parameter total() {
        return this == H ? Parameter.H_TOTAL : Parameter.V_TOTAL;
    }

    public Parameter blank() {
        return this == H ? Parameter.H_BLANK : Parameter.V_BLANK;
    }

    /** Front porch, sync and back porch, in the order of {@link Porches#parts}. */
    public List<Parameter> porches() {
        return this == H
                ? List.of(Parameter.H_FRONT, Parameter.H_SYNC, Parameter.H_BACK)
                : List.of(Parameter.V_FRONT, Parameter.V_SYNC, Parameter.V_BACK);
    }
}
