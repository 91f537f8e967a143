package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Extremes;
import org.panelbench.capture.measure.Stretch;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Signal;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

/** What is wrong with a signal over the whole capture, whatever the sequence table says. */
final class SignalCheck {
    /** About where an input's protection diode conducts into a dead supply. */
    private static final double DIODE_VOLTS = 0.7;

    private SignalCheck() {}

    static List<Finding> of(Probed probed, List<Probed> all) {
        List<Finding> findings = new ArrayList<>();
        Channel channel = probed.channel();
        if (probed.stretches().isEmpty()) {
            findings.add(
                    Finding.warning("capture.never-on", probed.title() + " does not come on. Is it the right channel?")
                            .at(new Finding.Moment(channel.startS(), channel.endS())));
        }
        if (probed.isRailOnLogic()) {
            findings.add(Finding.note(
                    "capture.supply-on-logic",
                    probed.title() + " is on a logic channel. Its ramps and levels cannot be measured, and intervals"
                            + " from or to it may be off by as much as a ramp lasts."));
        }
        for (double seconds : probed.glitchesS()) {
            findings.add(Finding.warning(
                            "capture.glitch",
                            "%s has a glitch at %s, which is not counted as an edge."
                                    .formatted(probed.title(), ms(seconds)))
                    .at(new Finding.Moment(seconds, seconds)));
        }
        if (!probed.signal().isRail() && !Edge.of(probed.name()).isResponse()) {
            Signal.Kind feeds = probed.signal().isOfBacklight() ? Signal.Kind.BACKLIGHT_RAIL : Signal.Kind.LCD_RAIL;
            all.stream()
                    .filter(rail -> rail.signal().kind() == feeds)
                    .findFirst()
                    .ifPresent(rail -> timesOff(rail).forEach(off -> driven(probed, off)
                            .ifPresent(when -> findings.add(drivenWhileOff(probed, rail, when)))));
        }
        return findings;
    }

    /** Where the rail is certainly below 10 %. */
    private static List<Finding.Moment> timesOff(Probed rail) {
        List<Finding.Moment> times = new ArrayList<>();
        double startS = rail.channel().startS();
        for (Stretch on : rail.stretches()) {
            if (on.rising() != null) {
                times.add(new Finding.Moment(startS, on.rising().earliestS()));
            }
            startS =
                    on.fallen() == null ? Double.POSITIVE_INFINITY : on.fallen().latestS();
        }
        times.add(new Finding.Moment(startS, rail.channel().endS()));
        times.removeIf(time -> time.startS() >= time.endS());
        return times;
    }

    /** The first time in which the signal is certainly on, or rests well above ground. */
    private static Optional<Finding.Moment> driven(Probed probed, Finding.Moment off) {
        for (Stretch on : probed.stretches()) {
            double startS = Math.max(
                    off.startS(), on.on() == null ? on.startS() : on.on().latestS());
            double endS =
                    Math.min(off.endS(), on.off() == null ? on.endS() : on.off().earliestS());
            if (startS < endS) {
                return Optional.of(new Finding.Moment(startS, endS));
            }
        }
        Channel channel = probed.channel();
        int from = channel.times().indexFrom(off.startS());
        int to = channel.times().indexFrom(off.endS());
        int middle = (from + to) / 2;
        boolean biased =
                !probed.isLogic() && to - from > 8 && (isUp(channel, from, middle) || isUp(channel, middle, to));
        return biased ? Optional.of(off) : Optional.empty();
    }

    private static boolean isUp(Channel channel, int from, int to) {
        Extremes.Band band = channel.extremes().of(from, to);
        return !band.isEmpty() && band.low() > DIODE_VOLTS;
    }

    /** Datasheets forbid it for the LCD's inputs; a backlight driver's often bear it. */
    private static Finding drivenWhileOff(Probed probed, Probed rail, Finding.Moment when) {
        String message = "%s is driven from %s to %s, while %s is off. It can feed the panel through its inputs."
                .formatted(probed.title(), ms(when.startS()), ms(when.endS()), rail.title());
        Finding.Severity severity = probed.signal().isOfBacklight() ? Finding.Severity.WARNING : Finding.Severity.ERROR;
        return new Finding(severity, "capture.driven-while-off", message, "", when);
    }

    private static String ms(double seconds) {
        return Numbers.rounded(1000 * seconds, 2) + " ms";
    }
}
