package org.panelbench.capture.measure;

import java.util.Optional;
import org.panelbench.capture.Channel;

/**
 * A pulse train's frequency and duty: the medians of its full periods.
 *
 * @param lowestDutyPercent and {@code highestDutyPercent}: the 1st and 99th percentile
 */
public record PwmReading(
        double hz,
        double hzUncertainty,
        double dutyPercent,
        double dutyUncertainty,
        double lowestDutyPercent,
        double highestDutyPercent,
        int periods,
        double startS,
        double endS) {

    /** Empty where the channel holds no full period, or toggles without a steady one. */
    public static Optional<PwmReading> of(Channel channel) {
        return Optional.empty();
    }
}
