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
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Kind;
import org.panelbench.fit.cable.Cable.Wire;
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

/** Hands out a host's pins to a panel's, once. */
final class Wiring {
    private final Panel panel;
    private final Host host;
    private final List<End> sources;
    private final StrapLevels straps;
    private final Map<End, Integer> uses = new HashMap<>();
    private final Map<String, String> supplyOnRail = new HashMap<>();
    private final Map<Problem, List<Integer>> problems = new LinkedHashMap<>();

    private record Feed(Host.Rail rail, double volts) {}

    private record Problem(Finding.Severity severity, String code, String connector, String text) {}

    Wiring(Panel panel, Host host, Plan plan) {
        this.panel = panel;
        this.host = host;
        sources = ends(host.connectors());
        straps = new StrapLevels(panel, host, plan);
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
                feedsOnlyBacklight(end)
                        ? external(end, "External return, shared with host ground")
                        : ground(end, "Ground");
            case SUPPLY -> supply(end);
            case STRAP -> strap(end);
            case BACKLIGHT_ENABLE -> control(end, panel.backlight().enable().highVolts());
            case BACKLIGHT_PWM -> control(end, panel.backlight().pwm().highVolts());
            case HOT_PLUG, BACKLIGHT_STATUS, SCL, SDA -> optional(end);
            case PIXEL_DATA, PIXEL_CONTROL -> pixel(end);
            case LED_ANODE, LED_CATHODE -> external(end, "External LED driver");
            case LEAVE_OPEN -> new Wire(end, null, Kind.OPEN, "Must be left open");
            case UNUSED -> new Wire(end, null, Kind.OPEN, "Unused");
            case OUTPUT -> new Wire(end, null, Kind.OPEN, "Output, left open");
            case BACKLIGHT_ANALOG, INPUT, OTHER, UNKNOWN -> byHand(end, "Wire by hand from the datasheet");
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
    private boolean feedsOnlyBacklight(End end) {
        List<Supply> fed = ends(panel.connectors()).stream()
                .filter(other -> other.connector().equals(end.connector()))
                .flatMap(other -> panel.supply(other.pin().rail()).stream())
                .toList();
        return !fed.isEmpty()
                && fed.stream().allMatch(supply -> supply.feeds() == Supply.Feeds.BACKLIGHT)
                && fed.stream().allMatch(supply -> railFor(supply).isEmpty());
    }

    private Wire ground(End end, String note) {
        return take(pin -> pin.role() == Pin.Role.GROUND)
                .map(source -> new Wire(end, source, Kind.GROUND, note))
                .orElseGet(() -> flagged(end, Finding.Severity.ERROR, "cable.no-ground", "The host has no ground pin"));
    }

    /** A rail feeds one supply, so that jumper settings cannot clash, and a backlight only if it is meant to. */
    private Wire supply(End end) {
        Supply supply = panel.supply(end.pin().rail()).orElse(null);
        if (supply == null || supply.volts().isEmpty()) {
            return byHand(end, "External supply, voltage not stated");
        }
        Feed feed = railFor(supply).orElse(null);
        End source = feed == null
                ? null
                : take(pin -> pin.rail().equals(feed.rail().name())).orElse(null);
        if (feed == null || source == null) {
            return external(end, "External supply, " + volts(supply.volts()));
        }
        supplyOnRail.put(feed.rail().name(), supply.name());
        if (feed.rail().maxAmps() == null) {
            flag(end, Finding.Severity.NOTE, "cable.current", "Current not checked, as the host states no rating");
        }
        String jumper = feed.rail().volts().size() > 1 ? "Set the jumper to " : "";
        return new Wire(end, source, Kind.SUPPLY, jumper + Numbers.text(feed.volts(), "V"));
    }

    private Optional<Feed> railFor(Supply supply) {
        double amps = Objects.requireNonNullElse(
                supply.amps().max(), Objects.requireNonNullElse(supply.amps().typ(), 0.0));
        return host.rails().stream()
                .filter(rail -> Objects.requireNonNullElse(rail.feeds(), Supply.Feeds.LCD) == supply.feeds())
                .filter(rail -> amps <= Objects.requireNonNullElse(rail.maxAmps(), amps))
                .filter(rail ->
                        supplyOnRail.getOrDefault(rail.name(), supply.name()).equals(supply.name()))
                .filter(rail -> host.pins().anyMatch(pin -> pin.rail().equals(rail.name())))
                .flatMap(rail -> rail.volts().stream().map(volts -> new Feed(rail, volts)))
                .filter(feed -> suits(supply.volts(), feed.volts()))
                .findFirst();
    }

    /** A limit that is not stated allows nothing beyond the typical value. */
    private static boolean suits(Range range, double volts) {
        Double typ = range.typ();
        return (range.min() != null && range.max() != null && range.allows(volts))
                || (typ != null && Math.abs(typ - volts) < 1e-9);
    }

    private static String volts(Range range) {
        return range.isEmpty() ? "level not stated" : range.hasLimit() ? range.limits("V") : range.text("V");
    }

    private Wire strap(End end) {
        Strap strap = panel.strap(end.pin().symbol()).orElse(null);
        Strap.Level level = strap == null ? null : straps.level(strap).orElse(null);
        if (strap == null || level == null) {
            return byHand(end, "Choose the level from the datasheet");
        }
        String effect = strap.remark(Names.of(level)).mark(strap.at(level).meaning());
        String meaning = effect.isBlank() ? "" : ": " + effect;
        return switch (level) {
            case LOW -> ground(end, "Tie low" + meaning);
            case OPEN -> new Wire(end, null, Kind.OPEN, "Leave open" + meaning);
            case HIGH -> high(end, meaning);
        };
    }

    /** Only a fixed rail will do: a jumper could later be moved to a voltage that harms the input. */
    private Wire high(End end, String meaning) {
        Range limits = panel.logic().highVolts();
        return host.rails().stream()
                .filter(rail ->
                        rail.volts().size() == 1 && suits(limits, rail.volts().get(0)))
                .flatMap(rail -> take(pin -> pin.rail().equals(rail.name())).stream())
                .findFirst()
                .map(source -> new Wire(end, source, Kind.SIGNAL, "Tie high" + meaning))
                .orElseGet(() -> external(end, "Tie high, " + volts(limits) + meaning));
    }

    private Wire control(End end, Range high) {
        return driven(end, high, pin -> pin.role() == end.pin().role());
    }

    private Wire pixel(End end) {
        String signal = PixelSignals.of(end.pin(), panel.pins());
        Predicate<Pin> same = pin -> pin.role() == end.pin().role()
                && PixelSignals.of(pin, host.pins()).equals(signal);
        if (host.pins().anyMatch(same)) {
            return driven(end, panel.logic().highVolts(), same);
        }
        return PixelSignals.isLowBit(signal, host.pins())
                ? ground(end, "Tie low: the host has fewer bits")
                : flagged(end, Finding.Severity.ERROR, "cable.signal-missing", "The host lacks this signal");
    }

    private Wire driven(End end, Range high, Predicate<Pin> wanted) {
        End source = take(wanted).orElse(null);
        Double level = host.logicVolts();
        if (source == null) {
            return external(end, "External signal, high " + volts(high));
        }
        if (level != null && !high.allows(level)) {
            return flagged(
                    end,
                    Finding.Severity.ERROR,
                    "cable.level",
                    "Shift " + Numbers.text(level, "V") + " to " + volts(high));
        }
        return level != null && suits(high, level)
                ? new Wire(end, source, Kind.SIGNAL, end.pin().role().label())
                : unchecked(end, source);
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

    private Wire flagged(End end, Finding.Severity severity, String code, String text) {
        flag(end, severity, code, text);
        return new Wire(end, null, Kind.LOOSE, text);
    }

    private void flag(End end, Finding.Severity severity, String code, String text) {
        problems.computeIfAbsent(new Problem(severity, code, end.connector(), text), first -> new ArrayList<>())
                .add(end.pin().number());
    }
}
