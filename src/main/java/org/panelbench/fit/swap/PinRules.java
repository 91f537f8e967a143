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
import org.panelbench.spec.Strap;
import org.panelbench.wiring.Lineup;
import org.panelbench.wiring.PinMeaning;

/** Mates the connectors and judges each pin. Pins with the same cause share a finding. */
record PinRules(Panel from, Panel to, List<Finding> found, List<String> unchecked) {
    static final Set<Role> OUTPUTS = EnumSet.of(Role.OUTPUT, Role.HOT_PLUG, Role.BACKLIGHT_STATUS);
    static final Set<Role> OPEN = EnumSet.of(Role.LEAVE_OPEN, Role.UNUSED);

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
        List<Connector> plugs = new ArrayList<>();
        List<Connector> sockets = new ArrayList<>();
        for (Lineup lineup : Lineup.of(List.of(from, to))) {
            Connector first = lineup.members().get(0).connector();
            if (lineup.members().size() == 2) {
                matings.add(new Swap.Mating(first, lineup.members().get(1).connector()));
            } else {
                (lineup.lacking().contains(from) ? sockets : plugs).add(first);
            }
        }
        // A spare plug that fits a spare connector will end up in it, whatever the two carry.
        for (Connector socket : sockets) {
            Optional<Swap.Mating> spare = plugs.stream()
                    .map(plug -> new Swap.Mating(plug, socket))
                    .filter(Swap.Mating::fits)
                    .findFirst();
            if (spare.isPresent()) {
                matings.add(spare.get());
                plugs.remove(spare.get().board());
            } else {
                found.add(Finding.error(
                        "swap-connector", "The board has no plug for the panel's " + socket.name() + " connector."));
            }
        }
        matings.forEach(this::mate);
        plugs.forEach(plug -> found.add(
                Finding.warning("swap-connector", "The board's " + plug.name() + " plug has nowhere to go.")));
        return matings;
    }

    private void mate(Swap.Mating mating) {
        Connector board = mating.board();
        Connector panel = mating.panel();
        if (!mating.fits()) {
            found.add(Finding.error(
                    "swap-plug",
                    "The board's " + Swap.Mating.size(board) + "-pin plug does not fit the " + Swap.Mating.size(panel)
                            + "-pin " + panel.name() + " connector, so their pins were not compared."));
            return;
        }
        if (board.part().isEmpty() || panel.part().isEmpty()) {
            // A flexible tail has no part number, only a socket that takes it.
            boolean sameSocket = !board.matingPart().isEmpty()
                    && Names.plain(board.matingPart()).equals(Names.plain(panel.matingPart()));
            if (!sameSocket && !from.equals(to)) {
                unchecked.add("the part number of " + panel.name());
            }
        } else if (!Names.plain(board.part()).equals(Names.plain(panel.part()))) {
            found.add(Finding.warning(
                    "swap-plug",
                    panel.name() + " is a " + panel.part() + ", not a " + board.part()
                            + ". Check that the plug mates and that pin 1 is at the same end."));
        }
        Map<Finding, List<Integer>> causes = new LinkedHashMap<>();
        List<Integer> unknown = new ArrayList<>();
        for (int number = 1; number <= Swap.Mating.size(panel); number++) {
            Pin was = board.pin(number).orElse(null);
            Pin now = panel.pin(number).orElse(null);
            if (was == null || now == null || was.role() == Role.UNKNOWN || now.role() == Role.UNKNOWN) {
                unknown.add(number);
                continue;
            }
            Finding cause = judge(mating, was, now);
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

    private @Nullable Finding judge(Swap.Mating mating, Pin was, Pin now) {
        if (now.role() == Role.UNUSED || from.equals(to)) {
            return null;
        }
        if (was.role() == Role.SUPPLY) {
            return new SupplyRules(from, to, unchecked).powered(was, now);
        }
        if (now.role() == Role.SUPPLY) {
            return SupplyRules.unfed(mating, was, now);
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
        if (was.role() == Role.GROUND && now.role() == Role.STRAP) {
            return strapped(now, Strap.Level.LOW);
        }
        if (EnumSet.of(was.role(), now.role()).equals(EnumSet.of(Role.GROUND, Role.LED_CATHODE))) {
            return Finding.error(Swap.DAMAGE, "an LED return is grounded, which bypasses the current control.");
        }
        if (now.role() == Role.LED_CATHODE) {
            return Finding.error(Swap.DAMAGE, "the LEDs' return lands on the board's signals.");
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

    /** A level that turns a feature off, or selects what the board already sends, does no harm. */
    private Finding strapped(Pin now, Strap.Level level) {
        Optional<Strap.Setting> setting = to.strap(now.symbol()).map(strap -> strap.at(level));
        String meaning = setting.map(Strap.Setting::meaning).orElse("");
        String message = (level == Strap.Level.OPEN
                        ? "the board leaves " + now.symbol() + " open"
                        : "the board grounds " + now.symbol())
                + (meaning.isEmpty() ? "." : ", which selects: " + meaning + ".");
        String code = "swap-strap-" + Names.of(level);
        return setting.filter(this::isHarmless).isPresent()
                ? Finding.note(code, message)
                : Finding.warning(code, message);
    }

    private boolean isHarmless(Strap.Setting setting) {
        return Boolean.FALSE.equals(setting.active())
                || (setting.mapping() != null && from.link().mappings().equals(List.of(setting.mapping())));
    }

    private @Nullable Finding floating(Pin now) {
        return switch (now.role()) {
            case LEAVE_OPEN -> null;
            case STRAP -> strapped(now, Strap.Level.OPEN);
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
            return Finding.warning(
                    "swap-strap",
                    "changes from " + was.symbol() + " to " + now.symbol() + ". It was "
                            + PinMeaning.of(from, was).text() + ". It is now "
                            + PinMeaning.of(to, now).text() + ".");
        }
        if (was.samePair(now)) {
            return Finding.error("swap-polarity", "the + and - sides are exchanged.");
        }
        return Finding.error("swap-pair", "the panel expects other channels, pairs or bits than the board sends here.");
    }

    private PinMeaning.Likeness likeness(Pin was, Pin now) {
        return PinMeaning.of(from, was).against(PinMeaning.of(to, now));
    }

    private static String symbols(Connector connector, List<Integer> pins) {
        return pins.stream()
                .flatMap(number -> connector.pin(number).stream())
                .map(Pin::symbol)
                .distinct()
                .collect(Collectors.joining(", ", " (", ")"));
    }

    private static String place(Connector connector, List<Integer> pins) {
        return connector.name() + ", " + Numbers.pins(pins);
    }
}
