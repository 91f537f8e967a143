package org.panelbench.fit.cable;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.Demands;

/** A rail feeds one supply, so that jumper settings cannot clash, and a backlight only if it is meant to. */
final class Feeds {
    record Feed(Host.Rail rail, double volts) {}

    private final Panel panel;
    private final List<Host.Rail> rails;
    private final Map<String, Feed> bySupply = new LinkedHashMap<>();

    Feeds(Panel panel, Host host) {
        this.panel = panel;
        rails = host.rails().stream()
                .filter(rail -> host.pins().anyMatch(pin -> pin.rail().equals(rail.name())))
                .toList();
        for (Supply supply : panel.supplies()) {
            choose(supply).ifPresent(feed -> bySupply.put(supply.name(), feed));
        }
    }

    Optional<Feed> of(Supply supply) {
        return Optional.ofNullable(bySupply.get(supply.name()));
    }

    Range survivableHigh() {
        return Demands.survivableHigh(
                panel, bySupply.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue()
                        .volts())));
    }

    /**
     * The panel's own supply if it suits, as that cannot be up while the panel is off. Otherwise only a fixed rail: a
     * jumper could later be moved to a voltage that harms the input.
     */
    Optional<Feed> forStrap() {
        Stream<Feed> fixed = rails.stream()
                .filter(rail -> rail.volts().size() == 1)
                .map(rail -> new Feed(rail, rail.volts().get(0)));
        return Stream.concat(ofLcd(), fixed)
                .filter(feed -> suits(panel.logic().highVolts(), feed.volts())
                        && survivableHigh().allows(feed.volts()))
                .findFirst();
    }

    Stream<Feed> ofLcd() {
        return panel.supplies(Supply.Feeds.LCD).stream().flatMap(supply -> of(supply).stream());
    }

    /** A limit that is not stated allows nothing beyond the typical value. */
    static boolean suits(Range range, double volts) {
        Double typ = range.typ();
        return (range.min() != null && range.max() != null && range.allows(volts))
                || (typ != null && Math.abs(typ - volts) < 1e-9);
    }

    private Optional<Feed> choose(Supply supply) {
        return rails.stream()
                .filter(rail -> Objects.requireNonNullElse(rail.feeds(), Supply.Feeds.LCD) == supply.feeds())
                .filter(rail ->
                        bySupply.values().stream().noneMatch(feed -> feed.rail().equals(rail)))
                .flatMap(rail -> rail.volts().stream().map(volts -> new Feed(rail, volts)))
                .filter(feed -> suits(supply.volts(), feed.volts()))
                .filter(feed -> Demands.amps(supply, feed.volts()).orElse(0.0)
                        <= Objects.requireNonNullElse(feed.rail().maxAmps(), Double.MAX_VALUE))
                .min(Comparator.comparingDouble(feed -> Demands.offTypical(supply, feed.volts())));
    }
}
