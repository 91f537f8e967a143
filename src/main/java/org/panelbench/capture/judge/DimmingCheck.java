package org.panelbench.capture.judge;

import java.util.List;
import java.util.Optional;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Extremes;
import org.panelbench.capture.measure.Estimate;
import org.panelbench.capture.measure.PwmReading;
import org.panelbench.capture.measure.Stretch;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

/** Judges the dimming signal's frequency and duty in one power cycle. */
final class DimmingCheck {
    private DimmingCheck() {}

    static List<Outcome> of(Backlight backlight, Probed probed, PowerCycle cycle) {
        Outcome.Subject frequency = new Outcome.Subject("PWM frequency", "dimming signal", "Hz", backlight.pwmHz());
        Outcome.Subject duty = new Outcome.Subject("PWM duty", "time high", "%", backlight.dutyPercent());
        List<Stretch> own = cycle.stretches(probed);
        if (own.isEmpty()) {
            return neither(frequency, duty, Verdict.NOT_CAPTURED, "The dimming signal does not come on.");
        }
        Channel channel = probed.channel();
        double startS = own.get(0).startS();
        double endS = own.get(own.size() - 1).endS();
        Optional<PwmReading> found = PwmReading.of(channel, startS, endS);
        if (found.isEmpty()) {
            return own.stream().allMatch(stretch -> isSteady(channel, stretch))
                    ? List.of(
                            frequency.without(Verdict.NOT_MEASURABLE, "The signal is steadily high."),
                            duty.judge(new Estimate(100, 100, startS, endS), channel.name(), "capture.pwm-duty", ""))
                    : neither(frequency, duty, Verdict.NOT_MEASURABLE, "The samples show no steady period.");
        }
        PwmReading pwm = found.get();
        Estimate hz =
                new Estimate(pwm.hz() - pwm.hzUncertainty(), pwm.hz() + pwm.hzUncertainty(), pwm.startS(), pwm.endS());
        Double fastest = backlight.pwmHz().max();
        if (fastest != null && !backlight.pwmHz().allows(pwm.hz()) && 2 * fastest * channel.resolutionS() > 1) {
            return neither(
                    frequency,
                    duty,
                    Verdict.NOT_MEASURABLE,
                    "The %s Hz seen may be an alias: the samples are too far apart for this panel's PWM."
                            .formatted(Numbers.rounded(pwm.hz(), 1)));
        }
        return List.of(frequency.judge(hz, channel.name(), "capture.pwm-frequency", ""), duty(duty, pwm, channel));
    }

    private static Outcome duty(Outcome.Subject subject, PwmReading pwm, Channel channel) {
        double doubt = pwm.dutyUncertainty();
        String remark = pwm.highestDutyPercent() - pwm.lowestDutyPercent() > 2 * doubt + 0.1
                ? "The duty varies from %s to %s %%."
                        .formatted(
                                Numbers.rounded(pwm.lowestDutyPercent(), 1),
                                Numbers.rounded(pwm.highestDutyPercent(), 1))
                : "";
        Finding.Moment when = new Finding.Moment(pwm.startS(), pwm.endS());
        Outcome outcome = subject.judge(
                new Measured.Reading(pwm.dutyPercent(), doubt, when, channel.name(), channel.name()),
                subject.verdict(Math.max(0, pwm.dutyPercent() - doubt), Math.min(100, pwm.dutyPercent() + doubt)),
                "capture.pwm-duty",
                remark);
        boolean strays = pwm.lowestDutyPercent() + doubt < subject.limits().low()
                || pwm.highestDutyPercent() - doubt > subject.limits().high();
        return strays && outcome.finding().isEmpty()
                ? outcome.with(Finding.warning(
                                "capture.pwm-duty",
                                "Some periods of the PWM lie outside %s. %s"
                                        .formatted(subject.limits().limits("%"), remark))
                        .at(when))
                : outcome;
    }

    private static boolean isSteady(Channel channel, Stretch stretch) {
        double trimS = stretch.lengthS() / 50;
        Extremes.Band band = channel.extremes()
                .of(
                        channel.times().indexFrom(stretch.startS() + trimS),
                        channel.times().indexFrom(stretch.endS() - trimS));
        return band.isEmpty() || band.low() > band.high() / 2;
    }

    private static List<Outcome> neither(Outcome.Subject one, Outcome.Subject other, Verdict verdict, String why) {
        return List.of(one.without(verdict, why), other.without(verdict, why));
    }
}
