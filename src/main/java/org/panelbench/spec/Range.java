package org.panelbench.spec;

import org.jspecify.annotations.Nullable;

/** The minimum, typical and maximum columns of a datasheet row. Only the stated members are present. */
public record Range(@Nullable Double min, @Nullable Double typ, @Nullable Double max) implements EmptyWhenAbsent {
    public static final Range NONE = new Range(null, null, null);

    /** Absorbs binary rounding only: 0.1 + 0.2 is still within a limit of 0.3. */
    private static final double ROUNDING = 1e-9;

    public Range {
        Require.finite(min, typ, max);
    }

    public boolean isEmpty() {
        return min == null && typ == null && max == null;
    }

    public boolean hasLimit() {
        return min != null || max != null;
    }

    /** The minimum, or negative infinity. */
    public double low() {
        return min == null ? Double.NEGATIVE_INFINITY : min;
    }

    /** The maximum, or infinity. */
    public double high() {
        return max == null ? Double.POSITIVE_INFINITY : max;
    }

    /** True where no stated limit is broken, so also where none is stated: see {@link #hasLimit}. */
    public boolean allows(double value) {
        double slack = ROUNDING * Math.max(1, Math.abs(value));
        return value >= low() - slack && value <= high() + slack;
    }

    /** The value itself where it is within the limits, or else the limit that it breaks. */
    public double clamp(double value) {
        return Math.max(low(), Math.min(high(), value));
    }

    public Range times(double factor) {
        return new Range(
                min == null ? null : min * factor,
                typ == null ? null : typ * factor,
                max == null ? null : max * factor);
    }

    /** The limits that both ranges allow. Its minimum exceeds its maximum where they do not overlap. */
    public Range intersect(Range other) {
        double low = Math.max(low(), other.low());
        double high = Math.min(high(), other.high());
        return new Range(Double.isFinite(low) ? low : null, null, Double.isFinite(high) ? high : null);
    }

    /** "0.4 to 30 ms", "≥ 450 ms", "≤ 10 ms" or "no limit". */
    public String limits(String unit) {
        if (min != null && max != null) {
            return min.equals(max) ? Numbers.text(min, unit) : Numbers.text(min) + " to " + Numbers.text(max, unit);
        }
        if (min != null) {
            return "≥ " + Numbers.text(min, unit);
        }
        return max != null ? "≤ " + Numbers.text(max, unit) : "no limit";
    }

    /** Every stated member: "12 V (10.8 to 13.2)", "≤ 4 A" or "not stated". */
    public String text(String unit) {
        if (typ == null) {
            return hasLimit() ? limits(unit) : "not stated";
        }
        return Numbers.text(typ, unit) + (hasLimit() ? " (" + limits("") + ")" : "");
    }
}
