package org.panelbench.capture.judge;

import java.util.List;
import java.util.Set;
import org.panelbench.capture.Channel;
import org.panelbench.capture.measure.Activity;
import org.panelbench.capture.measure.Rail;
import org.panelbench.capture.measure.Stretch;
import org.panelbench.sequence.Signal;

/**
 * A signal as its channel shows it.
 *
 * @param ramps one for each stretch of a rail on an analog channel; else empty
 */
record Probed(Signal signal, Channel channel, List<Stretch> stretches, List<Rail.Cycle> ramps, List<Double> glitchesS) {
    private static final Set<String> TOGGLING = Set.of("video", "link", "aux");

    /** A backlight's supply that is back sooner has dipped; it was not switched off. */
    private static final double BACKLIGHT_DIP_S = 0.1;

    static Probed of(Signal signal, Channel channel) {
        if (signal.isRail() && channel.kind() == Channel.Kind.ANALOG) {
            List<Rail.Cycle> cycles = Rail.cycles(channel, signal.isOfBacklight() ? BACKLIGHT_DIP_S : 0);
            return new Probed(
                    signal, channel, cycles.stream().map(Rail.Cycle::stretch).toList(), cycles, List.of());
        }
        Activity activity;
        if (TOGGLING.contains(signal.name())) {
            activity = Activity.whileToggling(channel);
        } else if (signal.isOfBacklight() && !signal.isRail()) {
            activity =
                    signal.kind() == Signal.Kind.ENABLE ? Activity.whileHigh(channel) : Activity.whilePulsing(channel);
        } else {
            activity = Activity.whileHigh(channel);
        }
        return new Probed(signal, channel, activity.stretches(), List.of(), activity.glitchesS());
    }

    /** A file that names no unit is taken to hold volts. */
    static boolean showsVolts(Channel channel) {
        return channel.unit().isEmpty() || channel.unit().equals("V");
    }

    String name() {
        return signal.name();
    }

    /** "VDD (CH1)". */
    String title() {
        return name().equals(channel.name()) ? name() : name() + " (" + channel.name() + ")";
    }

    boolean isLogic() {
        return channel.kind() == Channel.Kind.LOGIC;
    }

    boolean isRailOnLogic() {
        return signal.isRail() && isLogic();
    }
}
