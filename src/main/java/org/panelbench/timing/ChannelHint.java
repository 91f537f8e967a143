package org.panelbench.timing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Range;

/** Notices a figure for the whole picture where one per channel belongs, and the reverse. */
final class ChannelHint {
    static final String CODE = "timing.channel-mix-up";

    private static final List<Integer> USUAL_CHANNELS = List.of(2, 4, 8);

    private ChannelHint() {}

    static List<Finding> of(PanelMode table, Timing timing) {
        return Stream.of(
                        hint(table, Parameter.CLOCK, timing.clockMHz(), table.range(Parameter.CLOCK)),
                        hint(table, Parameter.H_TOTAL, timing.hTotal(), plausibleTotals(table)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Where a limit is missing: a line holds the picture, and is shorter than two of them. */
    private static Range plausibleTotals(PanelMode table) {
        Range stated = table.range(Parameter.H_TOTAL);
        Integer active = table.active(Axis.H);
        if (active == null) {
            return stated;
        }
        return new Range(
                stated.min() == null ? active : stated.min(),
                null,
                stated.max() == null ? 2.0 * active - 1 : stated.max());
    }

    private static Optional<Finding> hint(PanelMode table, Parameter parameter, double value, Range range) {
        if (range.allows(value)) {
            return Optional.empty();
        }
        int channels = table.pixelsPerClock();
        String start = parameter.label() + " of " + parameter.text(value);
        Optional<String> message;
        if (channels > 1 && value > range.high() && range.allows(value / channels)) {
            message = Optional.of("%s looks like the figure for the whole picture. Over %d %ss it is %s each."
                    .formatted(start, channels, table.share(), parameter.text(value / channels)));
        } else {
            message = USUAL_CHANNELS.stream()
                    .filter(count -> value < range.low() && nearTypical(table, parameter, value * count))
                    .findFirst()
                    .map(count -> "%s looks divided by %d once too often: %s, about %s."
                            .formatted(
                                    start,
                                    count,
                                    channels == 1
                                            ? "this panel takes the figure for the whole picture"
                                            : "the datasheet's figure is already per " + table.share(),
                                    parameter.text(value * count)));
        }
        return message.map(text -> Finding.warning(CODE, text).at(table.target(parameter)));
    }

    /** A wide range would take twice almost any low value, so only one near the typical counts as a sign. */
    private static boolean nearTypical(PanelMode table, Parameter parameter, double value) {
        Double typical = parameter == Parameter.H_TOTAL
                ? Typical.aim(table, Axis.H)
                : table.range(parameter).typ();
        return typical != null && Math.abs(value / typical - 1) < 0.1;
    }
}
