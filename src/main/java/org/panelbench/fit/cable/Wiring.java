package org.panelbench.fit.cable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Kind;
import org.panelbench.fit.cable.Cable.Wire;
import org.panelbench.fit.cable.Feeds.Feed;
import org.panelbench.fit.host.HostFit;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.BareLeds;
import org.panelbench.wiring.Demands;

/** Hands out a host's pins to a panel's, once. */
final class Wiring {
    private final Panel panel;
    private final Host host;
    private final StrapLevels straps;
    private final Feeds feeds;
    private final HostFit fit;
    private final Harness harness;
    private final PairWires pairs;
    private final SignalWires signals;

    Wiring(Panel panel, Host host, Plan plan) {
        this.panel = panel;
        this.host = host;
        fit = HostFit.of(panel, host, plan);
        straps = new StrapLevels(panel, host, fit.format());
        feeds = new Feeds(panel, host);
        harness = new Harness(host);
        pairs = new PairWires(panel, host, straps, harness);
        signals = new SignalWires(panel, host, feeds, harness);
    }

    Cable cable() {
        if (host.pins().findAny().isEmpty()) {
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
        List<Wire> wires =
                Harness.ends(panel.connectors()).stream().map(this::wire).toList();
        List<Finding> findings = new ArrayList<>(straps.findings());
        // Nobody should build a cable for a host that cannot make the picture.
        fit.findings().stream()
                .filter(finding -> finding.code().equals("host.clock") && finding.severity() == Finding.Severity.ERROR)
                .forEach(findings::add);
        findings.addAll(harness.findings(panel));
        findings.sort(Comparator.comparing(Finding::severity));
        return new Cable(wires, findings);
    }

    private Cable none(Finding why) {
        return new Cable(List.of(), List.of(why.of(panel)));
    }

    private Wire wire(End end) {
        return switch (end.pin().role()) {
            case DATA, CLOCK, AUX -> pairs.pair(end);
            case GROUND ->
                returnsExternalBacklight(end)
                        ? harness.external(end, "External return, shared with host ground")
                        : harness.ground(end, "Ground");
            case SUPPLY -> supply(end);
            case STRAP -> strap(end);
            case BACKLIGHT_ENABLE ->
                signals.control(end, panel.backlight().enable().highVolts());
            case BACKLIGHT_PWM -> signals.control(end, panel.backlight().pwm().highVolts());
            case HOT_PLUG -> signals.hotPlug(end);
            case BACKLIGHT_STATUS, SCL, SDA -> signals.optional(end);
            case PIXEL_DATA, PIXEL_CONTROL -> signals.pixel(end);
            case LED_ANODE -> harness.external(end, "LED driver +: " + BareLeds.text(panel.backlight()));
            case LED_CATHODE -> harness.external(end, "LED driver return, never ground");
            case LEAVE_OPEN -> new Wire(end, null, Kind.OPEN, "Must be left open");
            case UNUSED -> new Wire(end, null, Kind.OPEN, "Unused");
            case OUTPUT -> new Wire(end, null, Kind.OPEN, "Output, left open");
            case BACKLIGHT_ANALOG, INPUT, OTHER, UNKNOWN ->
                harness.byHand(end, "Wire by hand from the datasheet", end.pin().description());
        };
    }

    /** An externally fed backlight's amperes must not return through the host's signal grounds. */
    private boolean returnsExternalBacklight(End end) {
        boolean named = Names.plain(end.pin().symbol()).matches("(V?LED|BLU?)(GND|VSS)|(GND|VSS)(LED|BLU?)");
        List<Supply> fed = Harness.ends(panel.connectors()).stream()
                .filter(other -> other.connector().equals(end.connector()))
                .flatMap(other -> panel.supply(other.pin().rail()).stream())
                .filter(supply -> !named || supply.feeds() == Supply.Feeds.BACKLIGHT)
                .toList();
        return !fed.isEmpty()
                && fed.stream()
                        .allMatch(supply -> supply.feeds() == Supply.Feeds.BACKLIGHT
                                && feeds.of(supply).isEmpty());
    }

    private Wire supply(End end) {
        Supply supply = panel.supply(end.pin().rail()).orElse(null);
        if (supply == null || supply.volts().isEmpty()) {
            return harness.byHand(end, "External supply, voltage not stated");
        }
        Feed feed = feeds.of(supply).orElse(null);
        End source = feed == null
                ? null
                : harness.take(pin -> pin.rail().equals(feed.rail().name())).orElse(null);
        if (feed == null || source == null) {
            return harness.external(end, "External supply, " + Harness.volts(supply.volts()));
        }

        if (feed.rail().maxAmps() == null) {
            harness.flag(
                    end, Finding.Severity.NOTE, "cable.current", "Current not checked, as the host states no rating");
        } else if (Demands.amps(supply, feed.volts()).isEmpty()) {
            harness.flag(
                    end, Finding.Severity.NOTE, "cable.current", "Current not checked, as the panel's is not stated");
        }
        String jumper = feed.rail().volts().size() > 1 ? "Set the jumper to " : "";
        return new Wire(end, source, Kind.SUPPLY, jumper + Numbers.text(feed.volts(), "V"));
    }

    private Wire strap(End end) {
        Strap strap = panel.strap(end.pin().symbol()).orElse(null);
        Strap.Level level = strap == null ? null : straps.level(strap).orElse(null);
        if (strap == null || level == null) {
            return harness.byHand(end, "Choose the level from the datasheet", strap == null ? "" : choices(strap));
        }
        String effect = strap.remark(Names.of(level)).mark(strap.at(level).meaning());
        String meaning = effect.isBlank() ? "" : ": " + effect;
        return switch (level) {
            case LOW -> harness.ground(end, "Tie low" + meaning);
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
            return harness.external(end, "Tie high, " + Harness.volts(feeds.survivableHigh()) + meaning);
        }
        if (feeds.ofLcd().noneMatch(feed::equals)) {
            harness.flag(
                    end,
                    Finding.Severity.WARNING,
                    "cable.strap-rail",
                    "Tied to " + feed.rail().name() + ", which must be off while the panel is");
        }
        return new Wire(
                end,
                harness.take(pin -> pin.rail().equals(feed.rail().name())).orElseThrow(),
                Kind.SIGNAL,
                "Tie high" + meaning);
    }
}
