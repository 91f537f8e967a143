package org.panelbench.review;

import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Names;
import org.panelbench.spec.Range;

/** A column of a datasheet's table. */
enum Column {
    MIN("minimum"),
    TYP("typical"),
    MAX("maximum");

    private final String word;

    Column(String word) {
        this.word = word;
    }

    String word() {
        return word;
    }

    /** The key of this column of a field among a section's remarks: "watts.max". */
    String key(String field) {
        return field + "." + Names.of(this);
    }

    @Nullable
    Double of(Range range) {
        return switch (this) {
            case MIN -> range.min();
            case TYP -> range.typ();
            case MAX -> range.max();
        };
    }
}
