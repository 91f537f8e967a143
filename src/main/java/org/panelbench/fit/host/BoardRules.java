package org.panelbench.fit.host;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelbench.backlight.Pwm;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.Demands;

/** Supplies, logic levels and dimming. */
final class BoardRules {
    private BoardRules() {}

    static void check(Tally tally, Plan plan) {
        Panel panel = tally.panel;
        Map<Host.Rail, Double> setVolts = new HashMap<>();
        Map<String, Double> fedVolts = new HashMap<>();
        if (tally.stated(
                Aspect.SUPPLY,
                "the supplies",
                !tally.host.rails().isEmpty(),
                !panel.supplies().isEmpty())) {
            panel.supplies().forEach(supply -> supply(tally, supply, setVolts, fedVolts));
        }
        logic(tally, fedVolts);
        Backlight.Kind kind = panel.backlight().kind();
        if (kind == Backlight.Kind.NONE) {
            tally.notApplicable(Aspect.PWM);
        } else if (kind == Backlight.Kind.BARE_LEDS) {
            tally.unchecked(Aspect.PWM, "The panel has bare LEDs, so dimming depends on the LED driver that you add.");
        } else {
            pwm(tally, plan);
        }
    }

    /** A jumper that is set for one supply no longer offers its other voltages to the next. */
    private static void supply(
            Tally tally, Supply supply, Map<Host.Rail, Double> setVolts, Map<String, Double> fedVolts) {
        Function<Host.Rail, Stream<Double>> offered =
                rail -> setVolts.containsKey(rail) ? Stream.of(setVolts.get(rail)) : rail.volts().stream();
        Range needed = supply.volts().hasLimit()
                ? supply.volts()
                : new Range(supply.volts().typ(), null, supply.volts().typ());
        List<Host.Rail> meant = tally.host.rails().stream()
                .filter(rail -> rail.feeds() == supply.feeds() && !rail.volts().isEmpty())
                .toList();
        if (needed.min() == null || needed.max() == null) {
            tally.unchecked(
                    Aspect.SUPPLY, "The panel's spec does not state the voltage range of " + supply.name() + ".");
            return;
        }
        Optional<Map.Entry<Host.Rail, Double>> found = Stream.concat(
                        meant.stream(), tally.host.rails().stream().filter(rail -> rail.feeds() == null))
                .flatMap(rail -> offered.apply(rail).filter(needed::allows).map(volts -> Map.entry(rail, volts)))
                .min(Comparator.comparingDouble(feed -> Demands.offTypical(supply, feed.getValue())));
        if (found.isPresent()) {
            Host.Rail rail = found.get().getKey();
            double volts = found.get().getValue();
            setVolts.put(rail, volts);
            fedVolts.put(supply.name(), volts);
            tally.set(
                    supply.name(),
                    Numbers.text(volts, "V") + " from \"" + rail.name() + "\""
                            + (rail.volts().size() > 1 ? ": set it before you plug in" : ""));
            current(tally, supply, rail, volts);
        } else if (meant.isEmpty()) {
            tally.unchecked(
                    Aspect.SUPPLY,
                    "The host names no rail for %s, which needs %s from elsewhere."
                            .formatted(supply.name(), supply.volts().text("V")));
        } else {
            String message = "%s needs %s, but the host gives %s V. Feed it from a supply of its own."
                    .formatted(
                            supply.name(),
                            supply.volts().text("V"),
                            Tally.anyOf(
                                    meant.stream().flatMap(offered).distinct().toList()));
            tally.add(
                    Aspect.SUPPLY,
                    Finding.error("host.supply", message)
                            .at(new Finding.Value("supplies." + supply.name() + ".volts")));
        }
    }

    private static void current(Tally tally, Supply supply, Host.Rail rail, double volts) {
        Double limit = rail.maxAmps();
        Double most = supply.amps().max();
        Double drawn = Demands.amps(supply, volts).orElse(null);
        if (limit != null && drawn != null && drawn > limit) {
            String message = "%s draws %s %s, but \"%s\" gives at most %s."
                    .formatted(
                            supply.name(),
                            most != null || supply.watts().max() != null ? "up to" : "typically",
                            Numbers.rounded(drawn, 3) + " A",
                            rail.name(),
                            Numbers.text(limit, "A"));
            tally.add(
                    Aspect.SUPPLY,
                    Finding.error("host.current", message)
                            .at(new Finding.Value("supplies." + supply.name() + ".amps")));
        } else if (tally.stated(
                Aspect.SUPPLY, "the maximum current for " + supply.name(), limit != null, most != null)) {
            tally.passed(Aspect.SUPPLY);
        }
        Double inrush = supply.inrushAmps().max();
        if (limit != null && inrush != null && inrush > limit) {
            tally.add(
                    Aspect.SUPPLY,
                    Finding.warning(
                            "host.inrush",
                            "%s draws up to %s at switch-on, more than the %s of \"%s\"."
                                    .formatted(
                                            supply.name(),
                                            Numbers.text(inrush, "A"),
                                            Numbers.text(limit, "A"),
                                            rail.name())));
        }
    }

    private static void logic(Tally tally, Map<String, Double> fedVolts) {
        Panel panel = tally.panel;
        Double volts = tally.host.logicVolts();
        if (volts == null) {
            tally.stated(Aspect.LOGIC, "its logic level", false, true);
            return;
        }
        tally.notApplicable(Aspect.LOGIC);
        if (panel.connectors().isEmpty()
                || !panel.straps().isEmpty()
                || !panel.logic().highVolts().isEmpty()) {
            Range survivable = Demands.survivableHigh(panel, fedVolts);
            input(
                    tally,
                    volts,
                    panel.link().type() == Link.Type.RGB ? "the pixel bus" : "the control pins",
                    survivable.allows(volts) ? panel.logic().highVolts() : survivable);
        }
        Backlight light = panel.backlight();
        if (light.kind() != Backlight.Kind.NONE && light.kind() != Backlight.Kind.BARE_LEDS) {
            input(tally, volts, "backlight enable", light.enable().highVolts());
            input(tally, volts, "the PWM input", light.pwm().highVolts());
        }
    }

    private static void input(Tally tally, double volts, String name, Range high) {
        if (!high.allows(volts)) {
            tally.add(
                    Aspect.LOGIC,
                    Finding.error(
                            "host.logic",
                            "The host drives %s, but a high on %s is %s. Add a level shifter."
                                    .formatted(Numbers.text(volts, "V"), name, high.limits("V"))));
        } else if (tally.stated(
                Aspect.LOGIC, "both limits of a high on " + name, true, high.min() != null && high.max() != null)) {
            tally.passed(Aspect.LOGIC);
        }
    }

    private static void pwm(Tally tally, Plan plan) {
        Range made = tally.host.pwmHz().hasLimit()
                ? tally.host.pwmHz()
                : new Range(tally.host.pwmHz().typ(), null, tally.host.pwmHz().typ());
        Range taken = tally.panel.backlight().pwmHz();
        Range common = made.intersect(taken);
        Finding.Value target = new Finding.Value("backlight.pwmHz");
        if (tally.stated(Aspect.PWM, "the PWM range", made.hasLimit(), taken.hasLimit())) {
            if (common.low() > common.high()) {
                String message = "The host's PWM is %s, but the panel needs %s."
                        .formatted(made.limits("Hz"), taken.limits("Hz"));
                tally.add(Aspect.PWM, Finding.error("host.pwm", message).at(target));
                return;
            }
            tally.passed(Aspect.PWM);
        }
        if (taken.hasLimit()) {
            tally.set("PWM", common.limits("Hz"));
        }
        // One PWM setting serves the whole plan, and can be changed, so it does not rule a panel out.
        plan.get(Pwm.KEY)
                .filter(pwm -> !common.allows(pwm.hz()))
                .ifPresent(pwm -> tally.add(
                        Aspect.PWM,
                        Finding.warning(
                                        "host.pwm-planned",
                                        "The planned PWM of %s does not suit: use %s."
                                                .formatted(Numbers.text(pwm.hz(), "Hz"), common.limits("Hz")))
                                .at(target)));
    }
}
