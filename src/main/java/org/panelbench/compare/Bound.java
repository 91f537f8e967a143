package org.panelbench.compare;

import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Names;
import org.panelbench.spec.Range;

/** One column of a datasheet's row. */
enum Bound {
    TYP("typical"),
    MIN("minimum"),
    MAX("maximum");

    final String word;

    Bound(String word) {
        this.word = word;
    }

    @Nullable
    Double of(Range range) {
        return switch (this) {
            case TYP -> range.typ();
            case MIN -> range.min();
            case MAX -> range.max();
        };
    }

    String key() {
        return Names.of(this);
    }
}
