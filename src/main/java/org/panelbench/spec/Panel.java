package org.panelbench.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that one datasheet says. Absent text, lists, ranges and sections read as empty; absent numbers as null. Nothing
 * absent is ever zero.
 */
public record Panel(
        int format,
        String maker,
        String model,
        Datasheet datasheet,
        Display display,
        Mechanical mechanical,
        Ratings ratings,
        Link link,
        Logic logic,
        List<Supply> supplies,
        Backlight backlight,
        Optics optics,
        List<Mode> modes,
        List<Connector> connectors,
        List<Strap> straps,
        List<Sequence> sequences,
        Vcom vcom,
        EdidTable edid,
        Packing packing,
        List<Fact> reliability,
        List<Fact> standards,
        List<Fact> facts,
        List<Caution> cautions,
        List<Discrepancy> discrepancies) {

    public static final int FORMAT = 1;

    public Panel {
        maker = Names.oneLine(maker);
        model = Names.oneLine(model);
        Require.name("maker", maker);
        Require.name("model", model);
    }

    /** Identifies the panel in a library and in a plan, however its name is spaced or capitalised. */
    public String key() {
        return Names.plain(maker) + "/" + Names.plain(model);
    }

    public String title() {
        return maker + " " + model;
    }

    public Optional<Supply> supply(String name) {
        return supplies.stream().filter(supply -> supply.name().equals(name)).findFirst();
    }

    public List<Supply> supplies(Supply.Feeds feeds) {
        return supplies.stream().filter(supply -> supply.feeds() == feeds).toList();
    }

    public Optional<Strap> strap(String symbol) {
        return straps.stream().filter(strap -> strap.symbol().equals(symbol)).findFirst();
    }

    public Stream<Pin> pins() {
        return connectors.stream().flatMap(connector -> connector.pins().stream());
    }

    public Stream<Interval> intervals() {
        return sequences.stream().flatMap(sequence -> sequence.intervals().stream());
    }

    /** The mode's own figure, or else what the link implies: one pixel per LVDS channel and clock. */
    public int pixelsPerClock(Mode mode) {
        if (mode.pixelsPerClock() != null) {
            return mode.pixelsPerClock();
        }
        return link.type() == Link.Type.LVDS && link.channels() != null ? link.channels() : 1;
    }
}
