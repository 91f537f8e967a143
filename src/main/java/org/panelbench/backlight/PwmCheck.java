package org.panelbench.backlight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;

/** Checks a PWM setting against the limits of one panel or several. */
public final class PwmCheck {
    private PwmCheck() {}

    public static List<Finding> of(List<Panel> panels, Pwm pwm) {
        return of(panels, Map.of(PwmParameter.FREQUENCY, pwm.hz(), PwmParameter.DUTY, pwm.dutyPercent()));
    }

    /** Checks the values that are given, and whether any value could suit all the panels. */
    public static List<Finding> of(List<Panel> panels, Map<PwmParameter, Double> values) {
        List<Finding> findings = new ArrayList<>();
        for (PwmParameter parameter : PwmParameter.values()) {
            conflict(panels, parameter).ifPresent(findings::add);
        }
        for (Panel panel : panels) {
            if (panel.backlight().kind() == Backlight.Kind.NONE) {
                findings.add(Finding.note("backlight.none", panel.model() + ": " + BacklightFacts.OPEN_CELL + ".")
                        .of(panel)
                        .at(new Finding.Value("backlight.kind")));
            }
            if (values.keySet().stream().anyMatch(parameter -> parameter.isLeftToDriver(panel))) {
                findings.add(Finding.note(
                                "backlight.own-driver",
                                panel.model() + ": the LEDs are bare, so check the PWM against your own driver.")
                        .of(panel)
                        .at(new Finding.Value("backlight.kind")));
            }
            for (PwmParameter parameter : PwmParameter.values()) {
                Optional.ofNullable(values.get(parameter))
                        .filter(value -> !parameter.isLeftToDriver(panel))
                        .flatMap(value -> finding(new Verdict(panel, parameter, value)))
                        .ifPresent(finding -> findings.add(finding.of(panel).at(parameter.target())));
            }
        }
        return findings;
    }

    private static Optional<Finding> conflict(List<Panel> panels, PwmParameter parameter) {
        if (parameter.common(panels).isPresent()) {
            return Optional.empty();
        }
        Panel floor = Collections.max(
                panels, Comparator.comparingDouble(panel -> parameter.of(panel).low()));
        Panel ceiling = Collections.min(
                panels, Comparator.comparingDouble(panel -> parameter.of(panel).high()));
        String message = "No PWM %s suits all: %s needs at least %s, and %s allows at most %s."
                .formatted(
                        Names.of(parameter),
                        floor.model(),
                        parameter.text(parameter.of(floor).low()),
                        ceiling.model(),
                        parameter.text(parameter.of(ceiling).high()));
        return Optional.of(Finding.error("backlight.no-common-" + Names.of(parameter), message)
                .at(parameter.target()));
    }

    private static Optional<Finding> finding(Verdict verdict) {
        PwmParameter parameter = verdict.parameter();
        Panel panel = verdict.panel();
        Range limits = parameter.of(panel);
        Remark remark = parameter.remark(panel);
        String code = "backlight." + Names.of(parameter);
        String subject = panel.model() + ": the PWM " + Names.of(parameter) + " of " + parameter.text(verdict.value());
        return switch (verdict.outcome()) {
            case LOW ->
                Optional.of(Finding.error(code + "-low", subject + breach(verdict, "below the minimum", limits.low())));
            case HIGH ->
                Optional.of(
                        Finding.error(code + "-high", subject + breach(verdict, "above the maximum", limits.high())));
            case UNCHECKED ->
                Optional.of(Finding.note(
                        code + "-unchecked", subject + " was not checked: its limits are " + remark.absence() + "."));
            case WITHIN ->
                Optional.ofNullable(remark.status())
                        .map(status -> Finding.note(
                                code + "-provisional", subject + " is within limits marked " + status.label() + "."));
            case NO_BACKLIGHT -> Optional.empty();
        };
    }

    private static String breach(Verdict verdict, String side, double limit) {
        Remark remark = verdict.parameter().remark(verdict.panel());
        return " is %s %s of %s. %s"
                .formatted(
                        verdict.excess(), side, remark.mark(verdict.parameter().text(limit)), remark.note())
                .stripTrailing();
    }
}
