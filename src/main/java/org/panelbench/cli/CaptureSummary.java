package org.panelbench.cli;

import java.util.List;
import java.util.Optional;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.measure.PwmReading;

/** What a capture shows without a panel. */
record CaptureSummary(Capture capture, List<Row> rows) {
    record Row(Channel channel, Optional<PwmReading> pwm) {
        boolean hasValues() {
            return !channel.range().isEmpty();
        }

        double min() {
            return asWritten(channel.range().low());
        }

        double max() {
            return asWritten(channel.range().high());
        }

        /** 3.12, where widening would give 3.119999885559082. */
        private static double asWritten(float value) {
            return Double.parseDouble(Float.toString(value));
        }
    }

    static CaptureSummary of(Capture capture) {
        return new CaptureSummary(
                capture,
                capture.channels().stream()
                        .map(channel -> new Row(channel, PwmReading.of(channel)))
                        .toList());
    }
}
