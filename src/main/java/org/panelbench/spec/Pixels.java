package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A resolution. */
public record Pixels(@JsonProperty(required = true) int h, @JsonProperty(required = true) int v) {
    public Pixels {
        Require.positive("h", h);
        Require.positive("v", v);
    }

    public String text() {
        return h + " × " + v;
    }
}
