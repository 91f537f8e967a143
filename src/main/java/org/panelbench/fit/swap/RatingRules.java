package org.panelbench.fit.swap;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Logic;
import org.panelbench.spec.Mechanical;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Size;
import org.panelbench.spec.Supply;

/** Current, logic levels, backlight, sequence and outline. The board is taken to meet the old panel's limits and no more. */
record RatingRules(Panel from, Panel to, List<Finding> found, List<String> unchecked) {
    private static final double OUTLINE_SLACK_MM = 0.5;

    void check() {
        for (Supply.Feeds feeds : Supply.Feeds.values()) {
            List<Supply> old = from.supplies(feeds);
            List<Supply> needed = to.supplies(feeds);
            if (feeds == Supply.Feeds.LCD && (old.isEmpty() || needed.isEmpty())) {
                unchecked.add("supplies");
            }
            for (Supply now : old.isEmpty() ? List.<Supply>of() : needed) {
                Supply was = old.stream()
                        .filter(supply ->
                                Objects.equals(supply.volts().typ(), now.volts().typ()))
                        .findFirst()
                        .orElse(old.get(0));
                draw("swap-current", now.name() + " current", was.amps(), now.amps());
                draw("swap-inrush", now.name() + " inrush", was.inrushAmps(), now.inrushAmps());
            }
        }
        levels("Logic", from.logic(), to.logic());
        backlight(from.backlight(), to.backlight());
        sequence();
        outline(from.mechanical(), to.mechanical());
    }

    private void draw(String code, String what, Range was, Range now) {
        Double before = was.max() != null ? was.max() : was.typ();
        Double after = now.max() != null ? now.max() : now.typ();
        if (before == null || after == null) {
            unchecked.add(what);
        } else if (after > before) {
            found.add(Finding.warning(
                    code,
                    what + " rises from " + Numbers.text(before, "A") + " to " + Numbers.text(after, "A")
                            + ". Check the supply and its fuse."));
        }
    }

    private void levels(String what, Logic was, Logic now) {
        within("swap-logic", what + " high level", was.highVolts(), now.highVolts(), "V");
        within("swap-logic", what + " low level", was.lowVolts(), now.lowVolts(), "V");
    }

    private void backlight(Backlight was, Backlight now) {
        if (was.kind() == null || now.kind() == null) {
            unchecked.add("backlight");
        } else if (was.kind() != now.kind()) {
            found.add(Finding.error(
                    "swap-backlight",
                    "The board is made for a panel with " + words(was.kind()) + ", and this panel has "
                            + words(now.kind()) + "."));
        } else if (now.kind() == Backlight.Kind.WITH_DRIVER) {
            within("swap-pwm", "PWM frequency", was.pwmHz(), now.pwmHz(), "Hz");
            within("swap-pwm", "PWM duty", was.dutyPercent(), now.dutyPercent(), "%");
            levels("Backlight enable", was.enable(), now.enable());
            levels("PWM", was.pwm(), now.pwm());
        } else if (now.kind() == Backlight.Kind.BARE_LEDS) {
            within("swap-backlight", "LED voltage", was.ledVolts(), now.ledVolts(), "V");
            within("swap-backlight", "LED current", was.ledMa(), now.ledMa(), "mA");
        }
    }

    private static String words(Backlight.Kind kind) {
        return switch (kind) {
            case NONE -> "no backlight";
            case WITH_DRIVER -> "a backlight with its own driver";
            case BARE_LEDS -> "bare LED strings";
        };
    }

    private void sequence() {
        if (from.intervals().findAny().isEmpty() || to.intervals().findAny().isEmpty()) {
            unchecked.add("power sequence");
            return;
        }
        List<String> tighter = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        for (Interval now :
                to.intervals().filter(interval -> interval.ms().hasLimit()).toList()) {
            Range was = from.intervals()
                    .filter(old -> sameEdges(old, now))
                    .map(Interval::ms)
                    .reduce(Range::intersect)
                    .orElse(Range.NONE);
            if (!was.hasLimit()) {
                unmatched.add(now.label());
            } else if (!covers(now.ms(), was)) {
                tighter.add(now.label() + " " + now.ms().limits("ms") + " (was " + was.limits("ms") + ")");
            }
        }
        if (!tighter.isEmpty()) {
            found.add(Finding.warning(
                    "swap-sequence", "The power sequence has tighter limits: " + String.join(", ", tighter) + "."));
        }
        if (!unmatched.isEmpty()) {
            unchecked.add("sequence limits without a counterpart (" + String.join(", ", unmatched) + ")");
        }
    }

    private static boolean sameEdges(Interval one, Interval other) {
        return (one.hasEdges() || !one.dipOf().isEmpty())
                && one.from().equals(other.from())
                && one.to().equals(other.to())
                && one.dipOf().equals(other.dipOf())
                && one.nextCycle() == other.nextCycle();
    }

    private void outline(Mechanical was, Mechanical now) {
        Size before = was.outlineMm();
        Size after = now.outlineMm();
        if (before == null || after == null) {
            unchecked.add("outline");
        } else if (Math.max(Math.abs(before.h() - after.h()), Math.abs(before.v() - after.v())) > OUTLINE_SLACK_MM) {
            found.add(Finding.warning(
                    "swap-outline", "The outline changes from " + before.text("mm") + " to " + after.text("mm") + "."));
        }
        Double thin = was.depthMm().max() != null
                ? was.depthMm().max()
                : was.depthMm().typ();
        Double thick = now.depthMm().max() != null
                ? now.depthMm().max()
                : now.depthMm().typ();
        if (thin == null || thick == null) {
            unchecked.add("thickness");
        } else if (thick > thin + OUTLINE_SLACK_MM) {
            found.add(Finding.warning(
                    "swap-outline",
                    "The thickness grows from " + Numbers.text(thin, "mm") + " to " + Numbers.text(thick, "mm") + "."));
        }
    }

    private void within(String code, String what, Range was, Range now, String unit) {
        if (!was.hasLimit() || !now.hasLimit()) {
            if (was.isEmpty() || !was.equals(now)) {
                unchecked.add(what);
            }
        } else if (!covers(now, was)) {
            String change =
                    what + " must be " + now.limits(unit) + "; the board was made for " + was.limits(unit) + ".";
            found.add(
                    was.low() > now.high() || was.high() < now.low()
                            ? Finding.error(code, change)
                            : Finding.warning(code, change));
        }
    }

    private static boolean covers(Range outer, Range inner) {
        return outer.low() <= inner.low() && outer.high() >= inner.high();
    }
}
