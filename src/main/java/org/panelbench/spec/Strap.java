package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What each level on a configuration pin selects. It belongs to the pins that have its symbol. */
public record Strap(
        @JsonProperty(required = true) String symbol,
        Purpose purpose,
        Setting high,
        Setting low,
        Setting open,
        String source,
        Map<String, Remark> about)
        implements Section {

    public Strap {
        purpose = Objects.requireNonNullElse(purpose, Purpose.OTHER);
    }

    public enum Purpose {
        MAPPING,
        DEPTH,
        ROTATE,
        STEREO,
        SCANNING,
        HDR,
        WRITE_PROTECT,
        OTHER
    }

    public enum Level {
        HIGH,
        LOW,
        OPEN
    }

    /**
     * The effect of one level; empty where the datasheet does not say.
     *
     * @param active whether the strap's function (3D, rotation, write protection) is on
     */
    public record Setting(
            String meaning, Link.@Nullable Mapping mapping, @Nullable Integer bitsPerColor, @Nullable Boolean active)
            implements EmptyWhenAbsent {}

    public Setting at(Level level) {
        return switch (level) {
            case HIGH -> high;
            case LOW -> low;
            case OPEN -> open;
        };
    }
}
