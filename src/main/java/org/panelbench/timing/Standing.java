package org.panelbench.timing;

import org.panelbench.spec.Range;

/** Where a value lies against its limits. */
public enum Standing {
    WITHIN,
    /** A derived rate past its limit by less than the rounding of a printed figure. */
    MARGINAL,
    OUTSIDE,
    /** No limit is stated, so nothing was checked. */
    UNCHECKED;

    private static final double PRINTED_ROUNDING = 0.0005;

    public static Standing of(Parameter parameter, Range range, double value) {
        if (!range.hasLimit()) {
            return UNCHECKED;
        }
        if (range.allows(value)) {
            return WITHIN;
        }
        double limit = value < range.low() ? range.low() : range.high();
        return parameter.derived() && Math.abs(value - limit) < PRINTED_ROUNDING * limit ? MARGINAL : OUTSIDE;
    }
}
