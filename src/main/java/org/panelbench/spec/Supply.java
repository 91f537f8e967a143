package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One power rail.
 *
 * @param absoluteVolts the absolute maximum rating, never an operating range
 * @param inrushRiseMs the supply's rise time under which the inrush is stated
 * @param loads further operating points, where the datasheet gives several
 */
public record Supply(
        @JsonProperty(required = true) String name,
        Feeds feeds,
        Range volts,
        Range absoluteVolts,
        Range amps,
        Range watts,
        Range inrushAmps,
        @Nullable Double inrushRiseMs,
        Range rippleMv,
        Range ripplePercent,
        List<Load> loads,
        String source,
        Map<String, Remark> about)
        implements Section {

    public Supply {
        feeds = Objects.requireNonNullElse(feeds, Feeds.LCD);
    }

    public enum Feeds {
        LCD,
        BACKLIGHT
    }

    public record Load(String condition, Range amps, Range watts) {}
}
