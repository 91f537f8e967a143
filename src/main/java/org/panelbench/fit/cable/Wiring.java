package org.panelbench.fit.cable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Wire;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Supply;

/** Hands out a host's pins to a panel's, once. */
final class Wiring {
    private final Panel panel;
    private final List<End> host;
    private final Map<String, List<Double>> railVolts;
    private final Map<String, Strap.Level> straps;
    private final Map<End, Integer> uses = new HashMap<>();
    private final Map<String, String> supplyOnRail = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    Wiring(Panel panel, List<Connector> host, Map<String, List<Double>> railVolts, Map<String, Strap.Level> straps) {
        this.panel = panel;
        this.host = ends(host);
        this.railVolts = railVolts;
        this.straps = straps;
    }

    Cable cable() {
        List<Wire> wires = ends(panel.connectors()).stream().map(this::wire).toList();
        if (wires.isEmpty()) {
            findings.add(Finding.warning("cable.no-pins", "The spec lists no pins, so no cable can be derived.")
                    .of(panel));
        }
        return new Cable(wires, List.copyOf(findings));
    }

    private static List<End> ends(List<Connector> connectors) {
        return connectors.stream()
                .flatMap(connector -> connector.pins().stream().map(pin -> new End(connector.name(), pin)))
                .toList();
    }

    private Wire wire(End end) {
        return switch (end.pin().role()) {
            case DATA, CLOCK, AUX -> pair(end);
            case GROUND -> ground(end, "Ground");
            case SUPPLY -> supply(end);
            case STRAP -> strap(end);
            case LEAVE_OPEN -> new Wire(end, null, "Must be left open");
            case UNUSED -> new Wire(end, null, "Unused");
            default -> byHand(end, "Wire by hand from the datasheet");
        };
    }

    private Wire pair(End end) {
        Pin pin = end.pin();
        if (pin.polarity() == null || (pin.role() == Pin.Role.DATA && pin.lane() == null)) {
            return byHand(end, "Lane or polarity not stated");
        }
        return take(other -> other.samePair(pin) && other.polarity() == pin.polarity())
                .map(source -> new Wire(end, source, "Twisted pair"))
                .orElseGet(() -> unwired(end, "cable.pair-missing", "The host lacks this pair"));
    }

    private Wire ground(End end, String note) {
        return take(pin -> pin.role() == Pin.Role.GROUND)
                .map(source -> new Wire(end, source, note))
                .orElseGet(() -> unwired(end, "cable.no-ground", "The host has no ground pin"));
    }

    /** A header is not trusted with a backlight's current, and a rail feeds one supply so that jumpers cannot clash. */
    private Wire supply(End end) {
        Supply supply = panel.supply(end.pin().rail()).orElse(null);
        if (supply == null || supply.volts().isEmpty()) {
            return byHand(end, "External supply, voltage not stated");
        }
        if (supply.feeds() == Supply.Feeds.LCD) {
            for (End source : host) {
                String rail = source.pin().rail();
                List<Double> settings = railVolts.getOrDefault(rail, List.of());
                for (double volts : settings) {
                    if (suits(supply.volts(), volts)
                            && supplyOnRail
                                    .computeIfAbsent(rail, free -> supply.name())
                                    .equals(supply.name())) {
                        String note = (settings.size() > 1 ? "Set the jumper to " : "") + Numbers.text(volts, "V");
                        return new Wire(
                                end, take(pin -> pin.rail().equals(rail)).orElse(source), note);
                    }
                }
            }
        }
        return new Wire(end, null, "External supply, " + supply.volts().text("V"));
    }

    /** A limit that is not stated allows nothing beyond the typical value. */
    private static boolean suits(Range range, double volts) {
        Double typ = range.typ();
        return (range.min() != null && range.max() != null && range.allows(volts))
                || (typ != null && Math.abs(typ - volts) < 1e-9);
    }

    private Wire strap(End end) {
        Strap.Level level = straps.get(end.pin().symbol());
        if (level == null) {
            return byHand(end, "No level chosen");
        }
        return switch (level) {
            case LOW -> ground(end, "Tie low");
            case OPEN -> new Wire(end, null, "Leave open");
            case HIGH -> byHand(end, "Tie high, within the panel's logic limits");
        };
    }

    /** The least used pin that matches, so that current spreads over the host's contacts. */
    private Optional<End> take(Predicate<Pin> wanted) {
        Optional<End> found = host.stream()
                .filter(end -> wanted.test(end.pin()))
                .min(Comparator.comparingInt(end -> uses.getOrDefault(end, 0)));
        found.ifPresent(end -> uses.merge(end, 1, Integer::sum));
        return found;
    }

    private Wire unwired(End end, String code, String why) {
        return noted(end, Finding.error(code, sentence(end, why)), why);
    }

    private Wire byHand(End end, String why) {
        return noted(end, Finding.warning("cable.by-hand", sentence(end, why)), why);
    }

    private Wire noted(End end, Finding finding, String note) {
        findings.add(finding.of(panel)
                .at(new Finding.Pins(end.connector(), List.of(end.pin().number()))));
        return new Wire(end, null, note);
    }

    private static String sentence(End end, String why) {
        return end.connector() + " pin " + end.pin().number() + " (" + end.pin().symbol() + "): " + why + ".";
    }
}
