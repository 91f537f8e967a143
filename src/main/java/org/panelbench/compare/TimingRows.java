package org.panelbench.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** Rows from each panel's first timing table, and what all its tables reach. */
final class TimingRows {
    static final Part<Mode> FIRST = Part.nth(0, Panel::modes, mode -> "modes." + mode.name());

    static final Measure TOP_REFRESH = Measure.of("Refresh, fastest mode", panel -> toWholeHertz(topRefresh(panel)))
            .higherIsBetter();

    /** The typical clock of the first mode. */
    static final Measure CLOCK =
            FIRST.row("Clock", (fields, mode) -> fields.bound("clockMHz", mode.clockMHz(), Bound.TYP, "MHz"));

    private TimingRows() {}

    static List<Measure> rows() {
        return List.of(
                FIRST.text("Mode shown", "name", Mode::name).then(TimingRows::withOtherModes),
                FIRST.row("Refresh", TimingRows::refresh).always(),
                TOP_REFRESH,
                Measure.derived(
                        "Pixel clock, total",
                        panel -> fromClock(
                                panel,
                                "The typical clock times the pixels per clock.",
                                List.of(),
                                mhz -> Reading.number(mhz * pixelsPerClock(panel), 3, "MHz"))),
                perChannel("Clock per channel", "clockMHz", Mode::clockMHz, "MHz")
                        .always(),
                FIRST.range("Line rate", "lineKHz", Mode::lineKHz, "kHz"),
                FIRST.number("H active per channel", "hActive", Mode::hActive, "clocks")
                        .then(TimingRows::ofPixels),
                perChannel("H total per channel", "hTotal", Mode::hTotal, "clocks"),
                perChannel("H blanking per channel", "hBlank", Mode::hBlank, "clocks"),
                perChannel("H front porch", "hFront", Mode::hFront, "clocks"),
                perChannel("H sync", "hSync", Mode::hSync, "clocks"),
                perChannel("H back porch", "hBack", Mode::hBack, "clocks"),
                FIRST.number("H blanking, multiple of", "hBlankMultiple", Mode::hBlankMultiple, ""),
                FIRST.range("V total", "vTotal", Mode::vTotal, "lines"),
                FIRST.range("V blanking", "vBlank", Mode::vBlank, "lines"),
                FIRST.range("V front porch", "vFront", Mode::vFront, "lines"),
                FIRST.range("V sync", "vSync", Mode::vSync, "lines"),
                FIRST.range("V back porch", "vBack", Mode::vBack, "lines"),
                FIRST.row(
                        "H sync polarity",
                        (fields, mode) -> fields.value("hSyncPolarity", mode.hSyncPolarity(), Names::of)),
                FIRST.row(
                        "V sync polarity",
                        (fields, mode) -> fields.value("vSyncPolarity", mode.vSyncPolarity(), Names::of)),
                FIRST.text("Synchronisation", "deOnly", mode -> mode.deOnly() ? "DE only" : ""));
    }

    /** Derives a figure from the first mode's typical clock in MHz and from other readings. */
    static Reading fromClock(Panel panel, String how, List<Reading> others, Function<Double, Reading> result) {
        Reading clock = CLOCK.read().apply(panel);
        return Reading.derived(
                how,
                Stream.concat(Stream.of(channelsUnknown(panel) ? Reading.notStated() : clock), others.stream())
                        .toList(),
                () -> result.apply(Objects.requireNonNull(clock.figure().typ())));
    }

    static int pixelsPerClock(Panel panel) {
        return panel.pixelsPerClock(panel.modes().get(0));
    }

    private static boolean channelsUnknown(Panel panel) {
        return panel.link().type() == Link.Type.LVDS
                && panel.link().channels() == null
                && panel.modes().stream().limit(1).anyMatch(mode -> mode.pixelsPerClock() == null);
    }

    private static Measure perChannel(String label, String field, Function<Mode, Range> range, String unit) {
        return FIRST.range(label, field, range, unit).then(TimingRows::ofPixels);
    }

    private static Reading ofPixels(Panel panel, Reading reading) {
        if (!reading.state().hasValue() || channelsUnknown(panel)) {
            return reading.alikeOnlyWith(Reading.UNKNOWN_METHOD);
        }
        String pixels = Numbers.count(pixelsPerClock(panel), "pixel") + " per clock";
        return reading.alikeOnlyWith(pixels).noted(pixels + ".");
    }

    private static Reading withOtherModes(Panel panel, Reading name) {
        return panel.modes().size() < 2
                ? name
                : name.detailed("first of " + panel.modes().size())
                        .noted(panel.modes().stream()
                                .map(Mode::name)
                                .collect(Collectors.joining("; ", "All modes: ", ".")));
    }

    /** Small panels state a clock and totals but no rate. What those give is no limit, so it is not ranked. */
    private static Reading refresh(Fields fields, Mode mode) {
        Reading stated = fields.range("refreshHz", mode.refreshHz(), "Hz");
        if (stated.state() != Reading.State.NOT_STATED) {
            return stated;
        }
        List<Reading> inputs = List.of(
                fields.bound("clockMHz", mode.clockMHz(), Bound.TYP, "MHz"),
                fields.bound("hTotal", mode.hTotal(), Bound.TYP, "clocks"),
                fields.bound("vTotal", mode.vTotal(), Bound.TYP, "lines"));
        ToDoubleFunction<Range> typical = range -> Objects.requireNonNull(range.typ());
        return inputs.stream().allMatch(input -> input.state().hasValue())
                ? Reading.derived(
                        "Not ranked: no rate is stated. This is the typical clock over the typical totals.",
                        inputs,
                        () -> Reading.plain(Numbers.rounded(
                                                typical.applyAsDouble(mode.clockMHz())
                                                        * 1e6
                                                        / typical.applyAsDouble(mode.hTotal())
                                                        / typical.applyAsDouble(mode.vTotal()),
                                                2)
                                        + " Hz")
                                .detailed("derived"))
                : stated;
    }

    /** 60 Hz is no better than 59.997 Hz. */
    private static Reading toWholeHertz(Reading refresh) {
        Range hz = refresh.figure();
        return hz.typ() == null
                ? refresh
                : refresh.counting(new Range(hz.min(), Math.rint(hz.typ()), hz.max()), refresh.unit());
    }

    private static Reading topRefresh(Panel panel) {
        Function<Mode, Double> hz = mode -> Stream.of(Bound.TYP, Bound.MAX, Bound.MIN)
                .flatMap(bound -> Stream.ofNullable(bound.of(mode.refreshHz())))
                .findFirst()
                .orElse(0.0);
        return panel.modes().stream()
                .max(Comparator.comparing(hz))
                .map(mode ->
                        refresh(new Fields(mode, "modes." + mode.name()), mode).noted("Mode: " + mode.name() + "."))
                .orElseGet(Reading::notStated);
    }
}
