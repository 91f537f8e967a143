package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.measure.Estimate;
import org.panelbench.capture.measure.Plateau;
import org.panelbench.capture.measure.Rail;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/** Judges one supply in one power cycle. */
final class SupplyCheck {
    private static final double MILLI = 1000;

    private final Panel panel;
    private final Supply supply;
    private final Probed probed;
    private final List<Rail.Cycle> ramps;

    SupplyCheck(Panel panel, Supply supply, Probed probed, PowerCycle cycle) {
        this.panel = panel;
        this.supply = supply;
        this.probed = probed;

        ramps = probed.ramps().stream()
                .filter(ramp -> cycle.holds(ramp.stretch()))
                .toList();
    }

    static Outcome.Subject dipSubject(Interval row) {
        return new Outcome.Subject(row.label(), "longest dip of " + row.dipOf(), "ms", row.ms());
    }

    List<Outcome> levels() {
        Outcome.Subject level = subject("level", "settled voltage", "V", supply.volts());
        Outcome.Subject peak = subject("peak", "against the absolute maximum", "V", peakLimit());
        Outcome.Subject ripple = subject("ripple", "peak to peak", "mV", rippleLimit());
        return List.of(
                worst(level, plateau -> level(level, plateau)),
                worst(peak, plateau -> peak(peak, plateau)),
                worst(ripple, plateau -> ripple(ripple, plateau)));
    }

    /** Against a row of the sequence table. */
    Outcome dip(Interval row) {
        Outcome.Subject subject = dipSubject(row);
        return worst(subject, plateau -> {
            Optional<Plateau.Dips> dips = plateau.dips(floor(plateau));
            Estimate whole = plateau.level();
            Estimate none = new Estimate(0, MILLI * probed.channel().resolutionS(), whole.startS(), whole.endS());
            String remark = dips.map(found -> sentence(found, plateau) + " " + row.note())
                    .orElse("No dip below " + volts(floor(plateau)) + " was seen.");
            Estimate ms = dips.map(found -> found.longestS().times(MILLI)).orElse(none);
            Outcome outcome = subject.judge(
                    dips.isPresent()
                            ? new Measured.Reading(
                                    ms.value(), ms.uncertainty(), Outcome.moment(ms), channel(), channel())
                            : new Measured.Reading(0, ms.high(), Outcome.moment(ms), channel(), channel()),
                    subject.verdict(ms.low(), ms.high()),
                    "capture.dip",
                    (remark.strip() + " " + IntervalCheck.basis(row)).strip());
            return dips.isPresent() && outcome.finding().isEmpty()
                    ? outcome.with(Finding.warning(
                                    "capture.dip",
                                    "%s is short enough, but check its depth. %s"
                                            .formatted(subject.title(), remark.strip()))
                            .at(Outcome.moment(ms)))
                    : outcome;
        });
    }

    /** What has no row of its own. */
    List<Finding> events() {
        List<Finding> findings = new ArrayList<>();
        boolean dipsAllowed = panel.intervals().anyMatch(row -> row.dipOf().equals(supply.name()));
        for (Rail.Cycle ramp : ramps) {
            ramp.riseSetback().ifPresent(step -> findings.add(setback("rise", step)));
            ramp.fallSetback().ifPresent(step -> findings.add(setback("fall", step)));
            Plateau plateau = ramp.plateau();
            if (plateau != null && !dipsAllowed) {
                plateau.dips(floor(plateau))
                        .ifPresent(dips -> findings.add(new Finding(
                                hasFloor(plateau) ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                                "capture.dip",
                                sentence(dips, plateau),
                                "",
                                Outcome.moment(dips.longestS()))));
            }
        }
        return findings;
    }

    private Outcome level(Outcome.Subject subject, Plateau plateau) {
        Double typical = supply.volts().typ();
        double decades = typical == null
                ? 0
                : Math.abs(Math.log10(Math.abs(plateau.level().value() / typical)));
        String remark =
                Math.abs(decades - 1) < 0.06 ? "That is off by a factor of ten: check the probe's setting." : "";
        return subject.judge(plateau.level(), channel(), "capture.supply-level", remark);
    }

    private Outcome peak(Outcome.Subject subject, Plateau plateau) {
        Estimate peak = plateau.peak();
        Outcome outcome = subject.judge(peak, channel(), "capture.absolute-maximum", "");
        if (outcome.measured().verdict() == Verdict.VIOLATED) {
            return outcome;
        }
        if (plateau.mayBeClipped()) {
            return subject.without(Verdict.NOT_MEASURABLE, "The trace leaves the instrument's range.");
        }
        Range allowed = supply.volts();
        boolean overshoots =
                allowed.allows(plateau.level().value()) && (peak.low() > allowed.high() || peak.high() < allowed.low());
        return overshoots && outcome.finding().isEmpty()
                ? outcome.with(Finding.warning(
                                "capture.overshoot",
                                "%s overshoots to %s, outside its operating range of %s."
                                        .formatted(
                                                probed.title(),
                                                MeasuredText.inSentence(peak.value(), peak.uncertainty(), "V"),
                                                allowed.limits("V")))
                        .at(Outcome.moment(peak)))
                : outcome;
    }

    private Outcome ripple(Outcome.Subject subject, Plateau plateau) {
        return plateau.ripple(floor(plateau))
                .map(volts -> subject.judge(
                        volts.times(MILLI),
                        channel(),
                        "capture.ripple",
                        volts.low() == 0 ? "No steady ripple stands out from the instrument's noise." : ""))
                .orElseGet(() -> subject.without(Verdict.NOT_MEASURABLE, "Too few samples show the settled supply."));
    }

    private Outcome worst(Outcome.Subject subject, Function<Plateau, Outcome> check) {
        if (probed.isLogic()) {
            return subject.without(Verdict.NOT_MEASURABLE, "A logic channel does not show a voltage.");
        }
        List<Outcome> all = ramps.stream()
                .map(Rail.Cycle::plateau)
                .filter(Objects::nonNull)
                .map(check)
                .toList();
        return all.isEmpty()
                ? subject.without(Verdict.NOT_CAPTURED, supply.name() + " does not settle within the capture.")
                : Collections.max(all, Outcome.MILDEST_FIRST);
    }

    /** Only the rating on the side away from ground: a rail passes the other each time it is switched. */
    private Range peakLimit() {
        Range absolute = supply.absoluteVolts();
        return isNegative(supply) ? new Range(absolute.min(), null, null) : new Range(null, null, absolute.max());
    }

    private Range rippleLimit() {
        Double typical = supply.volts().typ();
        Range ofLevel = typical == null ? Range.NONE : supply.ripplePercent().times(Math.abs(typical) * MILLI / 100);
        return new Range(null, null, supply.rippleMv().intersect(ofLevel).max());
    }

    static boolean isNegative(Supply supply) {
        Double typical = supply.volts().typ();
        return supply.volts().high() < 0 || (typical != null && typical < 0);
    }

    private @Nullable Double statedFloor() {
        return isNegative(supply) ? supply.volts().max() : supply.volts().min();
    }

    private boolean hasFloor(Plateau plateau) {
        Double floor = statedFloor();
        return floor != null && Math.abs(floor) < Math.abs(plateau.level().value());
    }

    /** The operating minimum; 90 % of the level where none is stated or the level is below it anyway. */
    private double floor(Plateau plateau) {
        return hasFloor(plateau)
                ? Objects.requireNonNull(statedFloor())
                : 0.9 * plateau.level().value();
    }

    private String sentence(Plateau.Dips dips, Plateau plateau) {
        Estimate ms = dips.longestS().times(MILLI);
        return "%s dips below %s %s %s, down to %s."
                .formatted(
                        probed.title(),
                        (hasFloor(plateau) ? "its minimum of " : "") + volts(floor(plateau)),
                        dips.count() == 1 ? "for" : dips.count() + " times, for up to",
                        MeasuredText.inSentence(ms.value(), ms.uncertainty(), "ms"),
                        volts(dips.deepestVolts()));
    }

    private Finding setback(String ramp, Estimate step) {
        return Finding.warning(
                        "capture.not-monotonic",
                        "The %s of %s is not monotonic: it turns back by %s."
                                .formatted(ramp, probed.title(), volts(step.value())))
                .at(Outcome.moment(step));
    }

    private Outcome.Subject subject(String what, String meaning, String unit, Range limits) {
        return new Outcome.Subject(supply.name() + " " + what, meaning, unit, limits);
    }

    private String channel() {
        return probed.channel().name();
    }

    private static String volts(double value) {
        return Numbers.rounded(value, 2) + " V";
    }
}
