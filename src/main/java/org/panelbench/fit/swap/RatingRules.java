package org.panelbench.fit.swap;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Logic;
import org.panelbench.spec.Mechanical;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Size;
import org.panelbench.spec.Supply;

/** Current, logic levels, backlight and outline. The board is taken to meet the old panel's limits and no more. */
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
        outline(from.mechanical(), to.mechanical());
    }

    private void draw(String code, String what, Range was, Range now) {
        Double before = highest(was);
        Double after = highest(now);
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
            for (PwmParameter parameter : PwmParameter.values()) {
                pwm(parameter);
            }
            levels("Backlight enable", was.enable(), now.enable());
            levels("PWM", was.pwm(), now.pwm());
        } else if (now.kind() == Backlight.Kind.BARE_LEDS) {
            leds(was, now);
        }
    }

    private void pwm(PwmParameter parameter) {
        String what = "PWM " + Names.of(parameter);
        Range was = parameter.of(from);
        Range now = parameter.of(to);
        if (!was.hasLimit() || !now.hasLimit()) {
            if (was.typ() != null && !now.allows(was.typ())) {
                found.add(Finding.warning(
                        "swap-pwm",
                        what + " must be " + parameter.statedText(to) + "; the board was made for "
                                + parameter.statedText(from) + "."));
            } else if (was.isEmpty() || !was.equals(now)) {
                unchecked.add(what);
            }
        } else if (!covers(now, was)) {
            String change = what + " must be " + parameter.remark(to).mark(parameter.limitsText(now))
                    + "; the board was made for " + parameter.limitsText(was) + ". ";
            found.add(parameter
                    .common(List.of(from, to))
                    .map(common ->
                            Finding.warning("swap-pwm", change + "Both take " + parameter.limitsText(common) + "."))
                    .orElseGet(() -> Finding.error("swap-pwm", change + "No value suits both.")));
        }
    }

    /** The board's driver forces the old panel's current, at whatever voltage the LEDs then need. */
    private void leds(Backlight was, Backlight now) {
        Double forced = was.ledMa().typ();
        Double wanted = now.ledMa().typ();
        if (forced != null && forced > now.ledMa().high()) {
            found.add(Finding.error(
                    Swap.DAMAGE,
                    "The board drives " + Numbers.text(forced, "mA") + " through LEDs that take at most "
                            + Numbers.text(now.ledMa().high(), "mA") + "."));
        } else if (forced == null || wanted == null) {
            unchecked.add("LED current");
        } else if (!forced.equals(wanted)) {
            found.add(Finding.warning(
                    "swap-led",
                    "The board drives " + Numbers.text(forced, "mA") + " through LEDs that are meant for "
                            + Numbers.text(wanted, "mA") + "."));
        }
        if (was.ledVolts().isEmpty() || now.ledVolts().isEmpty()) {
            unchecked.add("LED voltage");
        } else if (!covers(extent(was.ledVolts()), extent(now.ledVolts()))) {
            found.add(Finding.warning(
                    "swap-led",
                    "The LEDs need " + now.ledVolts().text("V") + " in place of "
                            + was.ledVolts().text("V") + ". Check the driver's output range."));
        }
    }

    private static Range extent(Range range) {
        return new Range(range.min() != null ? range.min() : range.typ(), null, highest(range));
    }

    private static @Nullable Double highest(Range range) {
        return range.max() != null ? range.max() : range.typ();
    }

    private static String words(Backlight.Kind kind) {
        return switch (kind) {
            case NONE -> "no backlight";
            case WITH_DRIVER -> "a backlight with its own driver";
            case BARE_LEDS -> "bare LED strings";
        };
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
        Double thin = highest(was.depthMm());
        Double thick = highest(now.depthMm());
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
            found.add(disjoint(was, now) ? Finding.error(code, change) : Finding.warning(code, change));
        }
    }

    static boolean disjoint(Range one, Range other) {
        return one.low() > other.high() || one.high() < other.low();
    }

    static boolean covers(Range outer, Range inner) {
        return outer.low() <= inner.low() && outer.high() >= inner.high();
    }
}
