package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Horizontal by vertical. */
public record Size(@JsonProperty(required = true) double h, @JsonProperty(required = true) double v) {
    public Size {
        Require.positive("h", h);
        Require.positive("v", v);
    }

    public String text(String unit) {
        return Numbers.text(h) + " × " + Numbers.text(v, unit);
    }
}
