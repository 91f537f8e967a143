package org.panelbench.capture.judge;

import java.util.LinkedHashMap;
import java.util.Map;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.Panel;

/** Guesses which channel shows which signal. */
final class Proposal {
    private Proposal() {}

    static Map<String, String> of(Capture capture, Panel panel) {
        Map<String, String> found = new LinkedHashMap<>();
        for (Channel channel : capture.channels()) {
            ProbeNames.meant(Probes.signals(panel), channel.name())
                    .ifPresent(signal -> found.putIfAbsent(signal.name(), channel.name()));
        }
        return found;
    }
}
