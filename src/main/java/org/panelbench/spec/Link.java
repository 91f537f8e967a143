package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The video interface.
 *
 * @param channels LVDS channels, or lanes
 * @param mappings the LVDS bit orders it can take
 * @param spreadPercent how far spread spectrum may move the clock
 * @param inputMargins the receiver's skew margin at each stated clock
 */
public record Link(
        @Nullable Type type,
        @Nullable Integer channels,
        List<Mapping> mappings,
        @Nullable ClockEdge samplingEdge,
        List<Double> laneRatesGbps,
        Range differentialMv,
        Range highThresholdMv,
        Range lowThresholdMv,
        Range commonModeVolts,
        Range channelSkewPs,
        Range spreadPercent,
        Range spreadKHz,
        List<InputMargin> inputMargins,
        Range hotPlugVolts,
        String source,
        Map<String, Remark> about)
        implements Section {

    public Link {
        Require.between("channels", channels, 1, 64);
    }

    public enum Type {
        LVDS("LVDS"),
        EDP("eDP"),
        MIPI_DSI("MIPI DSI"),
        RGB("Parallel RGB"),
        VBYONE("V-by-One"),
        OTHER("Other");

        private final String label;

        Type(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** NS, VESA and SPWG are one mapping. */
    public enum Mapping {
        VESA,
        JEIDA
    }

    public enum ClockEdge {
        RISING,
        FALLING
    }

    public record InputMargin(
            @JsonProperty(required = true) double clockMHz, @JsonProperty(required = true) double ns) {}

    /** "LVDS, 2 channels". */
    public String text() {
        if (type == null) {
            return "Interface not stated";
        }
        return channels == null || type == Type.RGB
                ? type.label()
                : type.label() + ", " + Numbers.count(channels, type == Type.LVDS ? "channel" : "lane");
    }
}
