package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What drives a panel: a transmitter chip, a board, or only a header. What is absent is unknown, never unlimited.
 *
 * @param logicVolts the high level of its control outputs: straps, backlight enable and PWM
 * @param pwmHz the dimming frequencies that it can make
 * @param delays only those that are fixed, so that the user cannot plan them
 */
public record Host(
        int format,
        String name,
        String maker,
        String description,
        Transmitter transmitter,
        List<Rail> rails,
        @Nullable Double logicVolts,
        Range pwmHz,
        List<Delay> delays,
        List<Connector> connectors,
        List<String> notes,
        String source) {
    public static final int FORMAT = 1;

    public Host {
        name = Names.oneLine(name);
        maker = Names.oneLine(maker);
        Require.name("name", name);
        Require.positive("logicVolts", logicVolts);
        requireLimits("pwmHz", pwmHz);
    }

    /** Identifies the host in a library and in a plan, however its name is spaced or capitalised. */
    public String key() {
        return Names.plain(maker) + "/" + Names.plain(name);
    }

    public String title() {
        return maker.isBlank() ? name : maker + " " + name;
    }

    public Stream<Pin> pins() {
        return connectors.stream().flatMap(connector -> connector.pins().stream());
    }

    /**
     * The video output.
     *
     * @param channels each number of LVDS channels, or of lanes, that it can use
     * @param bitsPerPixel the depths of an interface other than LVDS
     * @param mappingByWiring the board's wiring fixes which of the formats it sends
     * @param clockMHz per channel for LVDS, otherwise the pixel clock
     * @param onlyClocksMHz where it cannot make every clock within its limits: those that it can
     */
    public record Transmitter(
            Link.@Nullable Type type,
            List<Integer> channels,
            List<Format> formats,
            List<Integer> bitsPerPixel,
            boolean mappingByWiring,
            Range clockMHz,
            List<Double> onlyClocksMHz,
            Range laneGbps,
            String source)
            implements EmptyWhenAbsent {
        public Transmitter {
            channels.forEach(count -> Require.between("channels", count, 1, 64));
            bitsPerPixel.forEach(bits -> Require.between("bitsPerPixel", bits, 3, 48));
            requireLimits("clockMHz", clockMHz);
            requireLimits("laneGbps", laneGbps);
            for (double clock : onlyClocksMHz) {
                Require.positive("onlyClocksMHz", clock);
                if (!clockMHz.allows(clock)) {
                    throw new BadInput("\"onlyClocksMHz\" holds " + Numbers.text(clock) + ", but \"clockMHz\" is "
                            + clockMHz.limits(""));
                }
            }
        }
    }

    /** An LVDS mapping at a depth, as Linux names it. */
    public enum Format {
        @JsonProperty("jeida-18")
        JEIDA_18,
        @JsonProperty("vesa-24")
        VESA_24,
        @JsonProperty("jeida-24")
        JEIDA_24,
        @JsonProperty("vesa-30")
        VESA_30,
        @JsonProperty("jeida-30")
        JEIDA_30
    }

    /**
     * A supply that the host offers.
     *
     * @param feeds null where it is meant for neither the LCD nor the backlight in particular
     * @param volts each voltage that it can be set to
     */
    public record Rail(
            @JsonProperty(required = true) String name,
            Supply.@Nullable Feeds feeds,
            List<Double> volts,
            @Nullable Double maxAmps,
            String source) {
        public Rail {
            Require.positive("maxAmps", maxAmps);
        }
    }

    /** A fixed time between two edges. "lcd.rise90" and "lcd.fall10" stand for the LCD supply of any panel. */
    public record Delay(
            @JsonProperty(required = true) String from,
            @JsonProperty(required = true) String to,
            @JsonProperty(required = true) double ms,
            String source) {
        public Delay {
            Require.finite(ms);
        }
    }

    private static void requireLimits(String field, Range range) {
        Require.positive(field, range.max());
        if (range.low() > range.high()) {
            throw new BadInput("\"" + field + "\" has a minimum above its maximum");
        }
    }
}
