package org.panelbench.capture;

import java.util.List;
import java.util.Optional;
import org.panelbench.spec.Finding;

/**
 * At least one channel, with distinct names, on one time axis.
 *
 * @param findings what reading the file showed, such as fewer samples than its header announces
 */
public record Capture(List<Channel> channels, List<Finding> findings) {
    public double startS() {
        return channels.stream().mapToDouble(Channel::startS).min().orElseThrow();
    }

    public double endS() {
        return channels.stream().mapToDouble(Channel::endS).max().orElseThrow();
    }

    public Optional<Channel> channel(String name) {
        return channels.stream().filter(channel -> channel.name().equals(name)).findFirst();
    }
}
