package org.panelbench.cli;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Axis;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Porches;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.Typical;
import picocli.CommandLine.Option;

/** The options that spell out a timing. */
final class TimingOptions {
    @Option(names = "--clock-mhz", paramLabel = "X", description = "The clock per channel.")
    @Nullable
    String clock;

    @Option(names = "--htotal", paramLabel = "N", description = "Clocks per line, per channel.")
    @Nullable
    String hTotal;

    @Option(names = "--vtotal", paramLabel = "N", description = "Lines per frame.")
    @Nullable
    String vTotal;

    @Option(names = "--hporches", paramLabel = "F,S,B", description = "Front porch, sync and back porch, in clocks.")
    @Nullable
    String hPorches;

    @Option(names = "--vporches", paramLabel = "F,S,B", description = "Front porch, sync and back porch, in lines.")
    @Nullable
    String vPorches;

    boolean givesCounts() {
        return Stream.of(hTotal, vTotal, hPorches, vPorches).anyMatch(Objects::nonNull);
    }

    @Nullable
    Double clockMHz() {
        return clock == null ? null : value("--clock-mhz", clock, Parameter.CLOCK);
    }

    /** The plan's or the typical timing, changed by the options. */
    Timing timing(Plan plan, PanelMode table) {
        Optional<Timing> start = Optional.ofNullable(TimingPlan.of(plan, table.panel())
                        .edited()
                        .get(table.mode().name()))
                .or(() -> Typical.start(table));
        if (start.isEmpty()
                && (clock == null || (hTotal == null && hPorches == null) || (vTotal == null && vPorches == null))) {
            throw new BadInput(table.title() + " states no typical timing: give --clock-mhz, --htotal and --vtotal.");
        }
        Timing timing = start.orElse(Timing.of(1, 1, 1));
        if (clock != null) {
            timing = timing.withClock(value("--clock-mhz", clock, Parameter.CLOCK));
        }
        timing = typed(table, timing, Axis.H, hTotal, hPorches);
        return typed(table, timing, Axis.V, vTotal, vPorches);
    }

    private static Timing typed(
            PanelMode table, Timing timing, Axis axis, @Nullable String total, @Nullable String porches) {
        String option = axis == Axis.H ? "--h" : "--v";
        Timing typed =
                total == null ? timing : timing.with(axis, (int) value(option + "total", total, axis.total()), null);
        if (porches == null) {
            return typed;
        }
        int[] parts = Arrays.stream(porches.split(",", -1))
                .mapToInt(part -> (int) value(option + "porches", part, axis.blank()))
                .toArray();
        if (parts.length != 3) {
            throw new BadInput(
                    option + "porches takes the front porch, the sync and the back porch, such as 40,80,60.");
        }
        Timing split = table.withPorches(typed, axis, new Porches(parts[0], parts[1], parts[2]));
        if (total != null && split.total(axis) != typed.total(axis)) {
            throw new BadInput("%sporches and the picture add up to %d, but %stotal is %d."
                    .formatted(option, split.total(axis), option, typed.total(axis)));
        }
        return split;
    }

    static double value(String option, String text, Parameter parameter) {
        double value = Subcommand.number(option, text, parameter.unit());
        try {
            return parameter.require(value);
        } catch (BadInput e) {
            throw new BadInput(option + ": " + e.getMessage(), e);
        }
    }
}
