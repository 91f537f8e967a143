package org.panelbench.capture.judge;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panelbench.capture.Capture;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Signal;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Panel;

/**
 * Which channel shows which of a panel's signals.
 *
 * @param channels a channel's name for each probed signal's name
 */
public record Probes(Map<String, String> channels) {
    public static final Probes NONE = new Probes(Map.of());

    public Probes {
        channels = Collections.unmodifiableMap(new LinkedHashMap<>(channels));
    }

    /** All that can be probed on this panel, from the top of a diagram down. */
    public static List<Signal> signals(Panel panel) {
        Stream<String> rails = panel.supplies().stream().map(supply -> supply.name() + ".rise10");
        Stream<String> timed = panel.intervals()
                .filter(Interval::hasEdges)
                .flatMap(interval -> Stream.of(interval.from(), interval.to()));
        Stream<String> always = panel.backlight().kind() == Backlight.Kind.NONE
                ? Stream.of("video.on", "backlight.on")
                : Stream.of("video.on", "dimming.on", "backlight.on");
        Map<String, Signal> byName = new LinkedHashMap<>();
        Stream.of(rails, timed, always)
                .flatMap(edges -> edges)
                .map(edge -> Signal.of(panel, Edge.of(edge)))
                .forEach(signal -> byName.putIfAbsent(signal.name(), signal));
        return byName.values().stream()
                .sorted(Comparator.comparing(Signal::kind))
                .toList();
    }

    /** A guess from the channels' names and shapes. A channel that resembles nothing is left out. */
    public static Probes propose(Capture capture, Panel panel) {
        return new Probes(Proposal.of(capture, panel));
    }

    /**
     * A user's map from signals to channels, with both spelled as the panel and the capture spell them.
     *
     * @throws BadInput where a name means nothing or several things, or a signal or channel is given twice
     */
    public static Probes of(Capture capture, Panel panel, Map<String, String> typed) {
        Map<String, String> channels = new LinkedHashMap<>();
        typed.forEach((typedSignal, typedChannel) -> {
            String signal = ProbeNames.signal(panel, typedSignal);
            String channel = ProbeNames.channel(capture, typedChannel);
            if (channels.containsKey(signal)) {
                throw new BadInput(signal + " is given twice. Give each signal one channel.");
            }
            channels.forEach((other, taken) -> {
                if (taken.equals(channel)) {
                    throw new BadInput("%s is given for both %s and %s. A channel shows one signal."
                            .formatted(channel, other, signal));
                }
            });
            channels.put(signal, channel);
        });
        return new Probes(channels);
    }

    /** The signal moves to this channel, which no other signal keeps. */
    public Probes with(String signal, String channel) {
        Map<String, String> changed = new LinkedHashMap<>(channels);
        changed.values().remove(channel);
        changed.put(signal, channel);
        return new Probes(changed);
    }

    public Probes without(String signal) {
        Map<String, String> changed = new LinkedHashMap<>(channels);
        changed.remove(signal);
        return new Probes(changed);
    }
}
