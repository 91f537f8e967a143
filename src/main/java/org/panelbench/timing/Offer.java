package org.panelbench.timing;

import java.util.List;
import java.util.function.DoubleFunction;
import org.panelbench.spec.Finding;

/**
 * A timing for the whole picture from outside the datasheet: a standard's, or pasted text.
 *
 * @param pasted whether a person wrote the numbers, and so may have mixed up a channel and the whole picture
 * @param notes what was chosen or rounded on the way
 */
public record Offer(String source, VideoTiming timing, boolean pasted, List<Finding> notes) {
    public static Offer of(CtaMode mode) {
        return new Offer("CTA-861 VIC " + mode.vic(), mode.timing(), false, List.of());
    }

    public static Offer of(Cvt formula, int width, int height, double hz) {
        VideoTiming timing = formula.timing(width, height, hz);
        List<Finding> notes = formula == Cvt.REDUCED_V2 || width % 8 == 0
                ? List.of()
                : List.of(Finding.note(
                        "timing.cvt-width",
                        "%s counts in cells of 8 pixels, so the clock and the blanking are those of a width of %s."
                                .formatted(formula.label(), width / 8 * 8)));
        return new Offer(formula.label(), timing, false, notes);
    }

    /** "CVT: 1920 × 1080 at 59.963 Hz". */
    public String title() {
        return "%s: %s × %s at %s"
                .formatted(source, timing.hActive(), timing.vActive(), Parameter.REFRESH.text(timing.refreshHz()));
    }

    public record Row(String label, String whole, List<String> shares) {}

    /** The figures for the whole picture, and over each count of channels. One that does not divide shows its fraction. */
    public List<Row> rows(List<Integer> channels) {
        return List.of(
                row(Parameter.CLOCK, timing.clockMHz(), channels),
                row(Parameter.LINE_RATE, timing.lineKHz(), channels),
                row("H active", timing.hActive(), channels, true),
                row(Parameter.H_FRONT, timing.hFront(), channels),
                row(Parameter.H_SYNC, timing.hSync(), channels),
                row(Parameter.H_BACK, timing.hBack(), channels),
                row(Parameter.H_TOTAL, timing.hTotal(), channels),
                row("V active", timing.vActive(), channels, false),
                row(Parameter.V_FRONT, timing.vFront(), channels),
                row(Parameter.V_SYNC, timing.vSync(), channels),
                row(Parameter.V_BACK, timing.vBack(), channels),
                row(Parameter.V_TOTAL, timing.vTotal(), channels));
    }

    private static Row row(Parameter parameter, double value, List<Integer> channels) {
        DoubleFunction<String> text = parameter.axis() == null ? parameter::text : parameter::number;
        return row(parameter.label(), value, channels, parameter.perChannel(), text);
    }

    private static Row row(String label, int value, List<Integer> channels, boolean shared) {
        return row(label, value, channels, shared, Parameter.H_TOTAL::number);
    }

    private static Row row(
            String label, double value, List<Integer> channels, boolean shared, DoubleFunction<String> text) {
        return new Row(
                label,
                text.apply(value),
                channels.stream()
                        .map(count -> text.apply(shared ? value / count : value))
                        .toList());
    }
}
