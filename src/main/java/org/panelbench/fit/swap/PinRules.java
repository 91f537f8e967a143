package org.panelbench.fit.swap;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Pin.Role;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.Lineup;
import org.panelbench.wiring.PinMeaning;

/** Mates the connectors and judges each pin. Pins with the same cause share a finding. */
record PinRules(Panel from, Panel to, List<Finding> found, List<String> unchecked) {
    private static final Set<Role> OUTPUTS = EnumSet.of(Role.OUTPUT, Role.HOT_PLUG, Role.BACKLIGHT_STATUS);
    private static final Set<Role> OPEN = EnumSet.of(Role.LEAVE_OPEN, Role.UNUSED);

    List<Swap.Mating> check() {
        if (from.pins().findAny().isEmpty() || to.pins().findAny().isEmpty()) {
            unchecked.add("pins");
            return List.of();
        }
        Stream.of(from, to)
                .flatMap(panel -> panel.connectors().stream())
                .filter(connector -> connector.pins().isEmpty())
                .forEach(connector -> unchecked.add("the pins of " + connector.name()));
        List<Swap.Mating> matings = new ArrayList<>();
        for (Lineup lineup : Lineup.of(List.of(from, to))) {
            Connector first = lineup.members().get(0).connector();
            if (lineup.members().size() == 2) {
                Swap.Mating mating =
                        new Swap.Mating(first, lineup.members().get(1).connector());
                matings.add(mating);
                mate(mating.board(), mating.panel());
            } else if (lineup.lacking().contains(from)) {
                found.add(Finding.error(
                        "swap-connector", "The board has no plug for the panel's " + first.name() + " connector."));
            } else {
                found.add(
                        Finding.warning("swap-connector", "The board's " + first.name() + " plug has nowhere to go."));
            }
        }
        return matings;
    }

    private void mate(Connector board, Connector panel) {
        if (size(board) != size(panel)) {
            found.add(Finding.error(
                    "swap-plug",
                    "The board's " + size(board) + "-pin plug does not fit the " + size(panel) + "-pin " + panel.name()
                            + " connector."));
            return;
        }
        if (board.part().isEmpty() || panel.part().isEmpty()) {
            unchecked.add("the part number of " + panel.name());
        } else if (!Names.plain(board.part()).equals(Names.plain(panel.part()))) {
            found.add(Finding.warning(
                    "swap-plug",
                    panel.name() + " is a " + panel.part() + ", not a " + board.part()
                            + ". Check that the plug mates and that pin 1 is at the same end."));
        }
        Map<Finding, List<Integer>> causes = new LinkedHashMap<>();
        List<Integer> unknown = new ArrayList<>();
        for (int number = 1; number <= size(panel); number++) {
            Pin was = board.pin(number).orElse(null);
            Pin now = panel.pin(number).orElse(null);
            if (was == null || now == null || was.role() == Role.UNKNOWN || now.role() == Role.UNKNOWN) {
                unknown.add(number);
                continue;
            }
            Finding cause = judge(was, now);
            if (cause != null) {
                causes.computeIfAbsent(cause, key -> new ArrayList<>()).add(number);
            } else if (was.role() == now.role()
                    && was.role() != Role.SUPPLY
                    && !from.equals(to)
                    && likeness(was, now) == PinMeaning.Likeness.UNKNOWN) {
                unknown.add(number);
            }
        }
        causes.forEach((cause, pins) -> found.add(new Finding(
                cause.severity(),
                cause.code(),
                place(panel, pins) + (cause.code().equals(Swap.DAMAGE) ? symbols(panel, pins) : "") + ": "
                        + cause.message(),
                "",
                new Finding.Pins(panel.name(), pins))));
        if (!unknown.isEmpty()) {
            unchecked.add(place(panel, unknown));
        }
    }

    private @Nullable Finding judge(Pin was, Pin now) {
        if (now.role() == Role.UNUSED || from.equals(to)) {
            return null;
        }
        if (was.role() == Role.SUPPLY) {
            return powered(was, now);
        }
        if (was.role() == now.role()) {
            return likeness(was, now) == PinMeaning.Likeness.DIFFERENT ? changed(was, now) : null;
        }
        if (OPEN.contains(was.role())) {
            return floating(now);
        }
        if (was.role() == Role.LED_ANODE) {
            return Finding.error(Swap.DAMAGE, "the board's LED drive lands on pins that are not LED anodes.");
        }
        if (was.role() == Role.GROUND && OUTPUTS.contains(now.role())) {
            return Finding.error(Swap.DAMAGE, "the board shorts an output of the panel to ground.");
        }
        if (now.role() == Role.LEAVE_OPEN) {
            return Finding.warning(
                    "swap-leave-open",
                    (was.role() == Role.GROUND ? "grounded" : "wired to a signal")
                            + " by the board, but must be left open.");
        }
        if (now.role() == Role.SUPPLY) {
            return Finding.error("swap-unpowered", "the panel needs its supply where the board provides none.");
        }
        if (now.role() == Role.GROUND) {
            return Finding.error("swap-signal-grounded", "the panel shorts the board's signals to ground.");
        }
        if (was.role().isDifferential() && now.role().isDifferential()) {
            return changed(was, now);
        }
        return Finding.error(
                "swap-role",
                was.role() == Role.GROUND
                        ? "the board grounds signals that the panel needs."
                        : "the board's signals land on signals of another kind.");
    }

    private @Nullable Finding floating(Pin now) {
        if (now.role() == Role.STRAP) {
            String setting =
                    to.strap(now.symbol()).map(strap -> strap.open().meaning()).orElse("");
            String message = "the board leaves " + now.symbol() + " open"
                    + (setting.isEmpty() ? "." : ", which selects: " + setting + ".");
            boolean staysOff = to.strap(now.symbol())
                    .filter(strap -> Boolean.FALSE.equals(strap.open().active()))
                    .isPresent();
            return staysOff ? Finding.note("swap-strap-open", message) : Finding.warning("swap-strap-open", message);
        }
        return switch (now.role()) {
            case LEAVE_OPEN -> null;
            case SUPPLY -> Finding.error("swap-unpowered", "the panel needs its supply where the board provides none.");
            case GROUND -> Finding.warning("swap-ground-open", "the board leaves the panel's ground unconnected here.");
            case SCL, SDA, OUTPUT, BACKLIGHT_STATUS ->
                Finding.note("swap-unused", "the board does not use these signals of the panel.");
            case BACKLIGHT_ANALOG, BACKLIGHT_PWM, INPUT, OTHER ->
                Finding.warning("swap-undriven", "the board does not drive " + now.symbol() + ".");
            default -> Finding.error("swap-undriven", "the board does not drive what the panel needs here.");
        };
    }

    private Finding changed(Pin was, Pin now) {
        if (now.role() == Role.STRAP) {
            return Finding.warning("swap-strap", "changes from " + strap(from, was) + " to " + strap(to, now) + ".");
        }
        if (was.samePair(now)) {
            return Finding.error("swap-polarity", "the + and - sides are exchanged.");
        }
        return Finding.error("swap-pair", "the panel expects other channels, pairs or bits than the board sends here.");
    }

    private @Nullable Finding powered(Pin was, Pin now) {
        Range volts = supply(from, was).map(Supply::volts).orElse(Range.NONE);
        String level =
                volts.typ() != null ? Numbers.text(volts.typ(), "V") : volts.hasLimit() ? volts.limits("V") : "supply";
        String lands = "the board's " + level + " lands on ";
        if (now.role() == Role.GROUND) {
            return Finding.error(Swap.DAMAGE, lands + "ground: a short circuit.");
        }
        Double highest = volts.typ() != null ? volts.typ() : volts.max();
        Optional<Supply> rail = now.role() == Role.SUPPLY ? supply(to, now) : Optional.empty();
        Range absolute = now.role() == Role.SUPPLY
                ? rail.map(Supply::absoluteVolts).orElse(Range.NONE)
                : to.ratings().signalVolts();
        String victim = now.role() == Role.SUPPLY ? "a supply input" : "signal or reserved pins";
        if (highest != null && highest > absolute.high()) {
            return Finding.error(
                    Swap.DAMAGE,
                    lands + victim + ", against an absolute maximum of " + Numbers.text(absolute.high(), "V") + ".");
        }
        if (now.role() != Role.SUPPLY) {
            return absolute.max() == null || OUTPUTS.contains(now.role())
                    ? Finding.error(Swap.DAMAGE, lands + victim + " that are not rated for it.")
                    : Finding.error("swap-supply-on-signal", lands + victim + ".");
        }
        Range needed = rail.map(Supply::volts).orElse(Range.NONE);
        // Without limits, the nominal voltage is all that is known to work.
        Range allowed = needed.hasLimit() ? needed : new Range(needed.typ(), null, needed.typ());
        if (highest == null || needed.isEmpty()) {
            unchecked.add("supply voltage");
        } else if (!allowed.allows(highest)
                || (volts.typ() == null && volts.min() != null && !allowed.allows(volts.low()))) {
            return Finding.error(
                    highest > allowed.high() && absolute.max() == null && needed.max() != null
                            ? Swap.DAMAGE
                            : "swap-supply",
                    lands + "a supply input for " + needed.text("V") + ".");
        }
        return null;
    }

    private PinMeaning.Likeness likeness(Pin was, Pin now) {
        return PinMeaning.of(from, was).against(PinMeaning.of(to, now));
    }

    private static String strap(Panel panel, Pin pin) {
        return pin.symbol() + " (" + PinMeaning.of(panel, pin).text() + ")";
    }

    private static Optional<Supply> supply(Panel panel, Pin pin) {
        return panel.supply(pin.rail().isEmpty() ? pin.symbol() : pin.rail());
    }

    private static String symbols(Connector connector, List<Integer> pins) {
        return pins.stream()
                .flatMap(number -> connector.pin(number).stream())
                .map(Pin::symbol)
                .distinct()
                .collect(Collectors.joining(", ", " (", ")"));
    }

    private static int size(Connector connector) {
        return connector.pins().get(connector.pins().size() - 1).number();
    }

    private static String place(Connector connector, List<Integer> pins) {
        return connector.name() + (pins.size() == 1 ? ", pin " : ", pins ") + Numbers.runs(pins);
    }
}
