package org.panelbench.spec;

import org.jspecify.annotations.Nullable;

/** Refuses values that no datasheet can hold. Values that merely disagree are findings, not refusals. */
final class Require {
    private Require() {}

    static void name(String field, String value) {
        if (Names.plain(value).isEmpty()) {
            throw new BadInput("\"" + field + "\" is required, and must hold a letter or a digit");
        }
    }

    static void positive(String field, @Nullable Number value) {
        if (value != null && !(value.doubleValue() > 0 && Double.isFinite(value.doubleValue()))) {
            throw new BadInput("\"" + field + "\" must be more than 0, not " + Numbers.text(value.doubleValue()));
        }
    }

    static void finite(@Nullable Double... values) {
        for (Double value : values) {
            if (value != null && !Double.isFinite(value)) {
                throw new BadInput("a number is too large");
            }
        }
    }

    static void between(String field, @Nullable Integer value, int min, int max) {
        if (value != null && (value < min || value > max)) {
            throw new BadInput("\"" + field + "\" must be from " + min + " to " + max + ", not " + value);
        }
    }
}
