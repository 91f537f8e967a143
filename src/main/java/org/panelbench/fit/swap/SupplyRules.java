package org.panelbench.fit.swap;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/** What the board's supply does to the pin that it lands on. */
record SupplyRules(Panel from, Panel to, List<String> unchecked) {
    /** Where only a nominal voltage is stated, a tenth more is the widest tolerance in common use. */
    private static final double USUAL_TOLERANCE = 1.1;

    @Nullable
    Finding powered(Pin was, Pin now) {
        Range volts = supply(from, was).map(Supply::volts).orElse(Range.NONE);
        Range sent = volts.typ() == null ? volts : exactly(volts.typ());
        String level =
                volts.typ() != null ? Numbers.text(volts.typ(), "V") : volts.hasLimit() ? volts.limits("V") : "supply";
        String lands = "the board's " + level + " lands on ";
        return switch (now.role()) {
            case GROUND -> Finding.error(Swap.DAMAGE, lands + "ground: a short circuit.");
            case LED_ANODE, LED_CATHODE ->
                Finding.error(Swap.DAMAGE, lands + "bare LEDs, with nothing to limit the current.");
            case SUPPLY -> onSupply(sent, now, lands);
            default -> onSignal(sent, now, lands);
        };
    }

    private Finding onSignal(Range sent, Pin now, String lands) {
        // The datasheet gives such a pin no function, so its ratings do not speak of it.
        if (now.role() == Pin.Role.LEAVE_OPEN && Names.plain(now.symbol()).equals("NC")) {
            return Finding.error(Swap.DAMAGE, lands + "pins that must be left open.");
        }
        Range absolute = to.ratings().signalVolts();
        String victim = lands + "signal or reserved pins";
        return beyond(sent, absolute, victim)
                .orElseGet(() -> absolute.max() == null || sent.max() == null || PinRules.OUTPUTS.contains(now.role())
                        ? Finding.error(Swap.DAMAGE, victim + " that are not rated for it.")
                        : Finding.error("swap-supply-on-signal", victim + "."));
    }

    private @Nullable Finding onSupply(Range sent, Pin now, String lands) {
        Optional<Supply> rail = supply(to, now);
        Range absolute = rail.map(Supply::absoluteVolts).orElse(Range.NONE);
        Optional<Finding> damage = beyond(sent, absolute, lands + "a supply input");
        if (damage.isPresent()) {
            return damage.get();
        }
        Range needed = rail.map(Supply::volts).orElse(Range.NONE);
        if (sent.max() == null || needed.isEmpty()) {
            unchecked.add("supply voltage");
            return null;
        }
        // Without limits, the nominal voltage is all that is known to work.
        Range allowed = needed.hasLimit() ? needed : exactly(needed.typ());
        if (allowed.allows(sent.high()) && (sent.min() == null || allowed.allows(sent.low()))) {
            return null;
        }
        boolean tooHigh = sent.high() > 0 && sent.high() > allowed.high() * (needed.hasLimit() ? 1 : USUAL_TOLERANCE);
        boolean reversed = sent.high() < 0 && allowed.low() > 0;
        return Finding.error(
                (tooHigh && absolute.max() == null) || reversed ? Swap.DAMAGE : "swap-supply",
                lands + "a supply input for " + needed.text("V") + ".");
    }

    private static Optional<Finding> beyond(Range sent, Range absolute, String what) {
        boolean above = sent.max() != null && sent.high() > absolute.high();
        if (!above && !(sent.min() != null && sent.low() < absolute.low())) {
            return Optional.empty();
        }
        String limit = above
                ? "maximum of " + Numbers.text(absolute.high(), "V")
                : "minimum of " + Numbers.text(absolute.low(), "V");
        return Optional.of(Finding.error(Swap.DAMAGE, what + ", against an absolute " + limit + "."));
    }

    /** The pins of one rail are joined inside the panel, so what reaches one of them comes out of the others. */
    static Finding unfed(Swap.Mating mating, Pin was, Pin now) {
        boolean live = mating.panel().pins().stream()
                .filter(pin -> pin.role() == Pin.Role.SUPPLY && pin.railName().equals(now.railName()))
                .flatMap(pin -> mating.board().pin(pin.number()).stream())
                .anyMatch(pin -> pin.role() == Pin.Role.SUPPLY);
        if (!live) {
            return Finding.error("swap-unpowered", "the panel needs its supply where the board provides none.");
        }
        if (PinRules.OPEN.contains(was.role())) {
            return Finding.warning(
                    "swap-supply-open", "the board leaves these supply pins open, so the others carry more current.");
        }
        return Finding.error(
                Swap.DAMAGE,
                "the panel joins the board's supply to its "
                        + (was.role() == Pin.Role.GROUND ? "ground: a short circuit." : "signals."));
    }

    private static Range exactly(@Nullable Double volts) {
        return new Range(volts, null, volts);
    }

    private static Optional<Supply> supply(Panel panel, Pin pin) {
        return panel.supply(pin.railName());
    }
}
