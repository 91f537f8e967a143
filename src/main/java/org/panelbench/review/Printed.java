package org.panelbench.review;

import java.math.BigDecimal;
import org.panelbench.spec.Range;

/** The true values that a rounded figure may stand for: 1.21 is anything from 1.205 to 1.215. */
record Printed(double low, double high) {
    static Printed of(double value) {
        // A file does not keep trailing zeros, so 3 is read as 3.0: half a unit would hide real conflicts.
        int fewestDecimals = Math.abs(value) < 10 ? 1 : 0;
        int decimals = Math.max(
                fewestDecimals, BigDecimal.valueOf(value).stripTrailingZeros().scale());
        double half = 0.5 * Math.pow(10, -decimals);
        return new Printed(value - half, value + half);
    }

    /** For figures that are not negative. */
    Printed times(double least, double most) {
        return new Printed(low * least, high * most);
    }

    Printed times(double factor) {
        return times(factor, factor);
    }

    /** Widened by a fraction, for figures that datasheets cut short or round twice. */
    Printed within(double fraction) {
        return times(1 - fraction, 1 + fraction);
    }

    boolean meets(Printed other) {
        return low <= other.high && other.low <= high;
    }

    boolean meets(Range limits) {
        return meets(new Printed(limits.low(), limits.high()));
    }
}
