package org.panelbench.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Link;
import org.panelbench.spec.Logic;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Supply;
import org.panelbench.timing.link.LinkRates;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;

/** Rows about the video link, its levels, and the connectors and straps that it is wired through. */
final class LinkRows {

    private static final String NO_PAIRS = "Parallel RGB has no pairs.";
    private static final Part<Link> LINK = Part.of("link", Panel::link);
    private static final Measure CHANNELS = LINK.number("Channels or lanes", "channels", Link::channels, "");
    private static final Measure LANE_RATES = LINK.text(
            "Lane rates",
            "laneRatesGbps",
            link -> link.laneRatesGbps().isEmpty()
                    ? ""
                    : link.laneRatesGbps().stream()
                            .map(Numbers::text)
                            .collect(Collectors.joining(" or ", "", " Gbit/s")));

    private LinkRows() {}

    static List<Measure> link() {
        return List.of(
                LINK.row("Interface", (fields, link) -> fields.value("type", link.type(), Link.Type::label))
                        .always(),
                ofPairs(CHANNELS.then(LinkRows::ofLinkType)),
                onlyFor(Link.Type.LVDS, LINK.text("Bit mapping", "mappings", link -> link.mappings().stream()
                                .map(Link.Mapping::name)
                                .collect(Collectors.joining(" or "))))
                        .then(LinkRows::orSixBitOrder),
                onlyFor(
                        Link.Type.RGB,
                        LINK.row(
                                "Sampling edge",
                                (fields, link) -> fields.value("samplingEdge", link.samplingEdge(), Names::of))),
                Measure.derived("Link rate per pair", LinkRows::pairRate),
                Measure.derived("Link rate, all pairs", LinkRows::linkRate),
                Measure.derived("Video data rate", LinkRows::videoRate));
    }

    static List<Measure> levels() {
        Part<Logic> logic = Part.of("logic", Panel::logic);
        return List.of(
                ofPairs(LINK.range("Differential voltage", "differentialMv", Link::differentialMv, "mV")
                        .then(LinkRows::ofLinkType)),
                ofPairs(LINK.range("High threshold", "highThresholdMv", Link::highThresholdMv, "mV")),
                ofPairs(LINK.range("Low threshold", "lowThresholdMv", Link::lowThresholdMv, "mV")),
                ofPairs(LINK.range("Common mode", "commonModeVolts", Link::commonModeVolts, "V")),
                ofPairs(LINK.range("Skew between channels", "channelSkewPs", Link::channelSkewPs, "ps")),
                ofPairs(LINK.text("Input margin", "inputMargins", link -> link.inputMargins().stream()
                        .map(margin ->
                                Numbers.text(margin.ns(), "ns") + " at " + Numbers.text(margin.clockMHz(), "MHz"))
                        .collect(Collectors.joining(", ")))),
                LINK.range("Spread spectrum", "spreadPercent", Link::spreadPercent, "%"),
                LINK.range("Spread modulation", "spreadKHz", Link::spreadKHz, "kHz"),
                onlyFor(Link.Type.EDP, LINK.range("Hot plug detect", "hotPlugVolts", Link::hotPlugVolts, "V")),
                logic.range("Logic high", "highVolts", Logic::highVolts, "V"),
                logic.range("Logic low", "lowVolts", Logic::lowVolts, "V"),
                logic.range("Logic input current", "inputMa", Logic::inputMa, "mA"));
    }

    static List<Measure> wiring(List<Panel> panels) {
        List<Measure> rows = new ArrayList<>(connectors(panels, "Signal connector", false));
        connectors(panels, "Backlight connector", true)
                .forEach(row -> rows.add(row.needsLight()
                        .notFor(
                                LinkRows::lightsThroughSignalConnector,
                                "The backlight's pins are on the signal connector.")));
        panels.stream()
                .flatMap(panel -> panel.straps().stream())
                .map(LinkRows::strapLabel)
                .distinct()
                .forEach(label -> rows.add(Part.nth(
                                0,
                                panel -> panel.straps().stream()
                                        .filter(strap -> strapLabel(strap).equals(label))
                                        .toList(),
                                strap -> "straps." + strap.symbol())
                        .row(label, LinkRows::strap)));
        rows.add(Part.of("vcom", Panel::vcom)
                .row(
                        "VCOM tuning",
                        (fields, vcom) -> fields.value(
                                "address",
                                vcom.address(),
                                address -> "I2C at 0x"
                                        + Integer.toHexString(address).toUpperCase(Locale.ROOT))));
        rows.add(Part.of("edid", Panel::edid)
                .text("EDID", "hex", edid -> edid.hex().isEmpty() ? "" : Numbers.count(edid.bytes().length, "byte")));
        return rows;
    }

    /** A channel is not a lane, and LVDS states a peak voltage where eDP states peak to peak. */
    private static Reading ofLinkType(Panel panel, Reading reading) {
        Link.Type type = panel.link().type();
        return reading.alikeOnlyWith(type == null ? Reading.UNKNOWN_METHOD : type.label());
    }

    /** Three pairs have one bit order, so there is no mapping to state. */
    private static Reading orSixBitOrder(Panel panel, Reading mapping) {
        return !mapping.state().hasValue() && PanelFormats.of(panel).equals(List.of(LvdsFormat.JEIDA_18))
                ? Reading.derived(
                        "The same order as the first three pairs of JEIDA.",
                        List.of(BodyRows.DEPTH.read().apply(panel)),
                        () -> Reading.plain("18-bit"))
                : mapping;
    }

    static Measure onlyFor(Link.Type type, Measure measure) {
        return measure.notFor(
                panel -> panel.link().type() != null && panel.link().type() != type,
                "The link is not " + type.label() + ".");
    }

    private static Measure ofPairs(Measure measure) {
        return measure.notFor(panel -> panel.link().type() == Link.Type.RGB, NO_PAIRS);
    }

    private static Reading pairRate(Panel panel) {
        if (panel.link().type() == Link.Type.LVDS) {
            return TimingRows.fromClock(
                    panel,
                    "Seven bits per typical clock.",
                    List.of(),
                    mhz -> Reading.number(LinkRates.lvdsPairMbps(mhz), 2, "Mbit/s"));
        }
        return panel.link().type() == Link.Type.RGB
                ? Reading.notApplicable(NO_PAIRS)
                : LANE_RATES.read().apply(panel);
    }

    private static Reading linkRate(Panel panel) {
        Link link = panel.link();
        Reading channels = CHANNELS.read().apply(panel);
        if (link.type() == Link.Type.LVDS) {
            return TimingRows.fromClock(
                    panel,
                    "Seven bits per typical clock on each data pair that the colour depth needs.",
                    List.of(channels, BodyRows.DEPTH.read().apply(panel)),
                    mhz -> {
                        int pairs = Objects.requireNonNull(link.channels()) * LinkRates.lvdsPairs(bitsPerPixel(panel));
                        return Reading.number(LinkRates.lvdsPairMbps(mhz) * pairs / 1000, 3, "Gbit/s")
                                .detailed(Numbers.count(pairs, "pair"));
                    });
        }
        return Reading.derived(
                "All lanes at the highest lane rate, line coding included.",
                List.of(channels, pairRate(panel)),
                () -> Reading.number(
                                Objects.requireNonNull(link.channels()) * Collections.max(link.laneRatesGbps()),
                                3,
                                "Gbit/s")
                        .measured("at the top rate"));
    }

    private static Reading videoRate(Panel panel) {
        return TimingRows.fromClock(
                panel,
                "The first mode's total pixel clock times the bits per pixel, blanking included.",
                List.of(BodyRows.DEPTH.read().apply(panel)),
                mhz -> Reading.number(
                        LinkRates.videoGbps(mhz * TimingRows.pixelsPerClock(panel), bitsPerPixel(panel)), 3, "Gbit/s"));
    }

    private static int bitsPerPixel(Panel panel) {
        return 3 * Objects.requireNonNull(panel.display().bitsPerColor());
    }

    private static List<Measure> connectors(List<Panel> panels, String kind, boolean backlight) {
        Function<Panel, List<Connector>> list = panel -> panel.connectors().stream()
                .filter(connector -> servesBacklightAlone(panel, connector) == backlight)
                .toList();
        List<Measure> rows = new ArrayList<>();
        for (int i = 0; i < Part.longest(panels, list::apply); i++) {
            Part<Connector> part = Part.nth(i, list, connector -> "connectors." + connector.name());
            String label = kind + (i == 0 ? "" : " " + (i + 1));
            rows.add(part.row(label, LinkRows::connector));
            rows.add(part.text(label + ", mating part", "matingPart", Connector::matingPart));
        }
        return rows;
    }

    private static boolean lightsThroughSignalConnector(Panel panel) {
        return panel.connectors().stream().anyMatch(connector -> lights(panel, connector))
                && panel.connectors().stream().noneMatch(connector -> servesBacklightAlone(panel, connector));
    }

    private static boolean servesBacklightAlone(Panel panel, Connector connector) {
        return lights(panel, connector)
                && connector.pins().stream()
                        .noneMatch(pin -> pin.role().isDifferential() || pin.role() == Pin.Role.PIXEL_DATA);
    }

    private static boolean lights(Panel panel, Connector connector) {
        Set<Pin.Role> lighting = EnumSet.range(Pin.Role.BACKLIGHT_ENABLE, Pin.Role.LED_CATHODE);
        Predicate<Pin> lights = pin -> lighting.contains(pin.role())
                || panel.supply(pin.rail())
                        .filter(rail -> rail.feeds() == Supply.Feeds.BACKLIGHT)
                        .isPresent();
        return connector.pins().stream().anyMatch(lights);
    }

    private static Reading connector(Fields fields, Connector connector) {
        String pins =
                connector.pins().isEmpty() ? "" : Numbers.count(connector.pins().size(), "pin");
        Reading reading = connector.part().isEmpty()
                ? fields.text("pins", pins)
                        .detailed("part " + connector.remark("part").absence())
                : fields.text("part", connector.part())
                        .detailed(connector.maker())
                        .detailed(pins);
        return reading.detailed(connector.pitchMm() == null ? "" : Numbers.text(connector.pitchMm(), "mm") + " pitch");
    }

    private static String strapLabel(Strap strap) {
        return switch (strap.purpose()) {
            case MAPPING -> "Mapping strap";
            case DEPTH -> "Depth strap";
            case ROTATE -> "Rotation strap";
            case STEREO -> "3D strap";
            case SCANNING -> "Scanning strap";
            case HDR -> "HDR strap";
            case WRITE_PROTECT -> "Write-protect strap";
            case OTHER -> "Strap " + strap.symbol();
        };
    }

    private static Reading strap(Fields fields, Strap strap) {
        Map<String, List<String>> levels = new LinkedHashMap<>();
        for (Strap.Level level : Strap.Level.values()) {
            String meaning = strap.at(level).meaning();
            levels.computeIfAbsent(meaning.isEmpty() ? "not stated" : meaning, key -> new ArrayList<>())
                    .add(Names.of(level));
        }
        return fields.text("symbol", strap.symbol())
                .detailed(levels.entrySet().stream()
                        .map(entry -> String.join(" or ", entry.getValue()) + ": " + entry.getKey())
                        .collect(Collectors.joining("; ")));
    }
}
