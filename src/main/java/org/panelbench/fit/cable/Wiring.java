package org.panelbench.fit.cable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Kind;
import org.panelbench.fit.cable.Cable.Wire;
import org.panelbench.fit.cable.Feeds.Feed;
import org.panelbench.fit.host.HostFit;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.BareLeds;
import org.panelbench.wiring.Demands;
import org.panelbench.wiring.PixelSignals;

/** Hands out a host's pins to a panel's, once. */
final class Wiring {
    private final Panel panel;
    private final Host host;
    private final List<End> sources;
    private final StrapLevels straps;
    private final Map<End, Integer> uses = new HashMap<>();
    private final Feeds feeds;
    private final HostFit fit;
    private final Map<Problem, List<Integer>> problems = new LinkedHashMap<>();

    private record Problem(Finding.Severity severity, String code, String connector, String text) {}

    Wiring(Panel panel, Host host, Plan plan) {
        this.panel = panel;
        this.host = host;
        sources = ends(host.connectors());
        fit = HostFit.of(panel, host, plan);
        straps = new StrapLevels(panel, host, fit.format());
        feeds = new Feeds(panel, host);
    }

    Cable cable() {
        if (sources.isEmpty()) {
            return none(Finding.note(
                    "cable.no-connector", host.title() + " has no connector, so there is no cable to derive."));
        }
        if (panel.pins().findAny().isEmpty()) {
            return none(Finding.note("cable.no-pins", "The spec lists no pins, so there is no cable to derive."));
        }
        Link.Type sent = host.transmitter().type();
        Link.Type taken = panel.link().type();
        if (sent != null && taken != null && sent != taken) {
            return none(Finding.error(
                    "cable.interface",
                    "No cable joins the host's " + sent.label() + " to the panel's " + taken.label() + "."));
        }
        List<Wire> wires = ends(panel.connectors()).stream().map(this::wire).toList();
        List<Finding> findings = new ArrayList<>(straps.findings());
        // Nobody should build a cable for a host that cannot make the picture.
        fit.findings().stream()
                .filter(finding -> finding.code().equals("host.clock") && finding.severity() == Finding.Severity.ERROR)
                .forEach(findings::add);
        problems.forEach((problem, pins) -> findings.add(new Finding(
                problem.severity(),
                problem.code(),
                problem.connector() + (pins.size() == 1 ? " pin " : " pins ") + Numbers.runs(pins) + ": "
                        + problem.text() + ".",
                panel.key(),
                new Finding.Pins(problem.connector(), pins))));
        findings.sort(Comparator.comparing(Finding::severity));
        return new Cable(wires, findings);
    }

    private Cable none(Finding why) {
        return new Cable(List.of(), List.of(why.of(panel)));
    }

    private static List<End> ends(List<Connector> connectors) {
        return connectors.stream()
                .flatMap(connector -> connector.pins().stream().map(pin -> new End(connector.name(), pin)))
                .toList();
    }

    private Wire wire(End end) {
        return switch (end.pin().role()) {
            case DATA, CLOCK, AUX -> pair(end);
            case GROUND ->
                returnsExternalBacklight(end)
                        ? external(end, "External return, shared with host ground")
                        : ground(end, "Ground");
            case SUPPLY -> supply(end);
            case STRAP -> strap(end);
            case BACKLIGHT_ENABLE -> control(end, panel.backlight().enable().highVolts());
            case BACKLIGHT_PWM -> control(end, panel.backlight().pwm().highVolts());
            case HOT_PLUG -> hotPlug(end);
            case BACKLIGHT_STATUS, SCL, SDA -> optional(end);
            case PIXEL_DATA, PIXEL_CONTROL -> pixel(end);
            case LED_ANODE -> external(end, "LED driver +: " + BareLeds.text(panel.backlight()));
            case LED_CATHODE -> external(end, "LED driver return, never ground");
            case LEAVE_OPEN -> new Wire(end, null, Kind.OPEN, "Must be left open");
            case UNUSED -> new Wire(end, null, Kind.OPEN, "Unused");
            case OUTPUT -> new Wire(end, null, Kind.OPEN, "Output, left open");
            case BACKLIGHT_ANALOG, INPUT, OTHER, UNKNOWN ->
                byHand(end, "Wire by hand from the datasheet", end.pin().description());
        };
    }

    private Wire pair(End end) {
        Pin pin = end.pin();
        Integer lane = pin.lane();
        if (pin.polarity() == null || (pin.role() == Pin.Role.DATA && lane == null)) {
            return byHand(end, "Lane or polarity not stated");
        }
        Optional<End> source = take(other -> other.role() == pin.role()
                && channel(other) == channel(pin)
                && Objects.equals(other.lane(), lane)
                && other.polarity() == pin.polarity());
        if (source.isPresent()) {
            if (panel.link().type() == Link.Type.EDP) {
                flag(
                        end,
                        Finding.Severity.NOTE,
                        "cable.coupling",
                        "The host must have coupling capacitors in these pairs");
            }
            return new Wire(end, source.get(), Kind.PAIR, "Twisted pair");
        }
        if (lane != null && straps.isSpare(lane)) {
            flag(
                    end,
                    Finding.Severity.NOTE,
                    "cable.spare-pair",
                    "Left open, as the panel's format does not use the pair");
            return new Wire(end, null, Kind.OPEN, "Spare pair, left open");
        }
        boolean hasChannel =
                host.pins().anyMatch(other -> other.role() == Pin.Role.DATA && channel(other) == channel(pin));
        if (hasChannel && lane != null && lane >= 3 && straps.mapping() == Link.Mapping.JEIDA) {
            return flagged(end, Finding.Severity.WARNING, "cable.low-bits", "No host pair (low bits): bias to logic 0");
        }
        if (lane != null && lane > 0 && panel.link().type() == Link.Type.EDP) {
            return flagged(end, Finding.Severity.WARNING, "cable.fewer-lanes", "No host lane: check the bandwidth");
        }
        return flagged(end, Finding.Severity.ERROR, "cable.pair-missing", "The host lacks this pair");
    }

    private static int channel(Pin pin) {
        return Objects.requireNonNullElse(pin.channel(), 1);
    }

    /** An externally fed backlight's amperes must not return through the host's signal grounds. */
    private boolean returnsExternalBacklight(End end) {
        boolean named = Names.plain(end.pin().symbol()).matches("(V?LED|BLU?)(GND|VSS)|(GND|VSS)(LED|BLU?)");
        List<Supply> fed = ends(panel.connectors()).stream()
                .filter(other -> other.connector().equals(end.connector()))
                .flatMap(other -> panel.supply(other.pin().rail()).stream())
                .filter(supply -> !named || supply.feeds() == Supply.Feeds.BACKLIGHT)
                .toList();
        return !fed.isEmpty()
                && fed.stream()
                        .allMatch(supply -> supply.feeds() == Supply.Feeds.BACKLIGHT
                                && feeds.of(supply).isEmpty());
    }

    private Wire ground(End end, String note) {
        return take(pin -> pin.role() == Pin.Role.GROUND)
                .map(source -> new Wire(end, source, Kind.GROUND, note))
                .orElseGet(() -> flagged(end, Finding.Severity.ERROR, "cable.no-ground", "The host has no ground pin"));
    }

    private Wire supply(End end) {
        Supply supply = panel.supply(end.pin().rail()).orElse(null);
        if (supply == null || supply.volts().isEmpty()) {
            return byHand(end, "External supply, voltage not stated");
        }
        Feed feed = feeds.of(supply).orElse(null);
        End source = feed == null
                ? null
                : take(pin -> pin.rail().equals(feed.rail().name())).orElse(null);
        if (feed == null || source == null) {
            return external(end, "External supply, " + volts(supply.volts()));
        }

        if (feed.rail().maxAmps() == null) {
            flag(end, Finding.Severity.NOTE, "cable.current", "Current not checked, as the host states no rating");
        } else if (Demands.amps(supply, feed.volts()).isEmpty()) {
            flag(end, Finding.Severity.NOTE, "cable.current", "Current not checked, as the panel's is not stated");
        }
        String jumper = feed.rail().volts().size() > 1 ? "Set the jumper to " : "";
        return new Wire(end, source, Kind.SUPPLY, jumper + Numbers.text(feed.volts(), "V"));
    }

    private static String volts(Range range) {
        return range.isEmpty() ? "level not stated" : range.hasLimit() ? range.limits("V") : range.text("V");
    }

    private Wire strap(End end) {
        Strap strap = panel.strap(end.pin().symbol()).orElse(null);
        Strap.Level level = strap == null ? null : straps.level(strap).orElse(null);
        if (strap == null || level == null) {
            return byHand(end, "Choose the level from the datasheet", strap == null ? "" : choices(strap));
        }
        String effect = strap.remark(Names.of(level)).mark(strap.at(level).meaning());
        String meaning = effect.isBlank() ? "" : ": " + effect;
        return switch (level) {
            case LOW -> ground(end, "Tie low" + meaning);
            case OPEN -> new Wire(end, null, Kind.OPEN, "Leave open" + meaning);
            case HIGH -> high(end, meaning);
        };
    }

    private static String choices(Strap strap) {
        return Stream.of(Strap.Level.values())
                .filter(level -> !strap.at(level).meaning().isBlank())
                .map(level -> Names.of(level) + " is " + strap.at(level).meaning())
                .collect(Collectors.joining(" / "));
    }

    private Wire high(End end, String meaning) {
        Feed feed = feeds.forStrap().orElse(null);
        if (feed == null) {
            return external(end, "Tie high, " + volts(feeds.survivableHigh()) + meaning);
        }
        if (feeds.ofLcd().noneMatch(feed::equals)) {
            flag(
                    end,
                    Finding.Severity.WARNING,
                    "cable.strap-rail",
                    "Tied to " + feed.rail().name() + ", which must be off while the panel is");
        }
        return new Wire(
                end,
                take(pin -> pin.rail().equals(feed.rail().name())).orElseThrow(),
                Kind.SIGNAL,
                "Tie high" + meaning);
    }

    private Wire control(End end, Range high) {
        return driven(end, high, high, pin -> pin.role() == end.pin().role());
    }

    /** Buses of different depths meet at their most significant bits. */
    private Wire pixel(End end) {
        List<Pin> own = panel.pins().toList();
        List<Pin> bus = host.pins().toList();
        Optional<PixelSignals.Bit> bit = PixelSignals.bit(end.pin(), own)
                .flatMap(mine -> PixelSignals.top(mine.color(), bus)
                        .map(top -> new PixelSignals.Bit(
                                mine.color(),
                                mine.number()
                                        + top
                                        - PixelSignals.top(mine.color(), own).orElseThrow())));
        Optional<String> control = PixelSignals.control(end.pin());
        Predicate<Pin> same = bit.isPresent()
                ? pin -> PixelSignals.bit(pin, bus).equals(bit)
                : control.isPresent()
                        ? pin -> PixelSignals.control(pin).equals(control)
                        : pin -> pin.role() == Pin.Role.PIXEL_CONTROL
                                && Names.plain(pin.symbol())
                                        .equals(Names.plain(end.pin().symbol()));
        if (bus.stream().anyMatch(same)) {
            return driven(end, panel.logic().highVolts(), feeds.survivableHigh(), same);
        }
        if (bit.isPresent()) {
            return ground(end, "Tie low: the host has fewer bits");
        }
        if (end.pin().role() == Pin.Role.PIXEL_DATA
                && bus.stream().anyMatch(pin -> pin.role() == Pin.Role.PIXEL_DATA)) {
            return byHand(end, "The names do not tell which line carries which colour bit");
        }
        return flagged(end, Finding.Severity.ERROR, "cable.signal-missing", "The host lacks this signal");
    }

    private Wire driven(End end, Range high, Range survivable, Predicate<Pin> wanted) {
        End source = take(wanted).orElse(null);
        Double level = host.logicVolts();
        if (source == null) {
            return external(end, "External signal, high " + volts(high));
        }
        if (level != null && !survivable.allows(level)) {
            return flagged(
                    end,
                    Finding.Severity.ERROR,
                    "cable.level",
                    "Shift " + Numbers.text(level, "V") + " to " + volts(survivable));
        }
        return level != null && Feeds.suits(high, level)
                ? new Wire(
                        end,
                        source,
                        Kind.SIGNAL,
                        PixelSignals.control(end.pin()).orElse(end.pin().role().label()))
                : unchecked(end, source);
    }

    /** The one output whose level a spec states: here it is the host that can come to harm. */
    private Wire hotPlug(End end) {
        Range high = panel.link().hotPlugVolts();
        Double level = host.logicVolts();
        if (host.pins().noneMatch(pin -> pin.role() == Pin.Role.HOT_PLUG)) {
            flag(
                    end,
                    Finding.Severity.NOTE,
                    "cable.no-hot-plug",
                    "The host must wait out the longest HPD delay instead");
        } else if (level != null && high.low() > level) {
            return flagged(
                    end,
                    Finding.Severity.ERROR,
                    "cable.level",
                    "Shift " + volts(high) + " to the host's " + Numbers.text(level, "V"));
        }
        return optional(end);
    }

    private Wire optional(End end) {
        return take(pin -> pin.role() == end.pin().role())
                .map(source -> unchecked(end, source))
                .orElseGet(() -> new Wire(end, null, Kind.OPEN, "No host pin, left open"));
    }

    private Wire unchecked(End end, End source) {
        flag(end, Finding.Severity.WARNING, "cable.level-unknown", "Logic level not checked");
        return new Wire(end, source, Kind.SIGNAL, "Logic level not checked");
    }

    /** The least used pin that matches, so that current spreads over the host's contacts. */
    private Optional<End> take(Predicate<Pin> wanted) {
        Optional<End> found = sources.stream()
                .filter(end -> wanted.test(end.pin()))
                .min(Comparator.comparingInt(end -> uses.getOrDefault(end, 0)));
        found.ifPresent(end -> uses.merge(end, 1, Integer::sum));
        return found;
    }

    private Wire external(End end, String what) {
        return flagged(end, Finding.Severity.NOTE, "cable.external", what);
    }

    private Wire byHand(End end, String why) {
        return flagged(end, Finding.Severity.WARNING, "cable.by-hand", why);
    }

    /** The detail goes on the wire alone, so that the pins still share one finding. */
    private Wire byHand(End end, String why, String detail) {
        Wire plain = byHand(end, why);
        return detail.isBlank() ? plain : new Wire(end, null, Kind.LOOSE, "By hand: " + detail);
    }

    private Wire flagged(End end, Finding.Severity severity, String code, String text) {
        flag(end, severity, code, text);
        return new Wire(end, null, Kind.LOOSE, text);
    }

    private void flag(End end, Finding.Severity severity, String code, String text) {
        problems.computeIfAbsent(new Problem(severity, code, end.connector(), text), first -> new ArrayList<>())
                .add(end.pin().number());
    }
}
