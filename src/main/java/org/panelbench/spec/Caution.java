package org.panelbench.spec;

import java.util.Objects;

/** A warning from the datasheet. Electrical ones are printed on pinout sheets. */
public record Caution(Topic topic, String text, String source) {
    public Caution {
        topic = Objects.requireNonNullElse(topic, Topic.HANDLING);
    }

    public enum Topic {
        ELECTRICAL,
        OPERATING,
        MOUNTING,
        HANDLING,
        STORAGE
    }
}
