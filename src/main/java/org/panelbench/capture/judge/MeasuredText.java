package org.panelbench.capture.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.panelbench.spec.Numbers;

/** A result in words, with no more digits than its uncertainty earns. What has no number is empty. */
public record MeasuredText(String value, String uncertainty, String limits, String margin, String verdict) {
    private static final int MAX_DIGITS = 6;
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);

    public static MeasuredText of(Measured row) {
        String unit = row.unit().isEmpty() ? "" : " " + row.unit();
        String limits = row.limits().hasLimit() ? row.limits().limits(row.unit()) : "";
        Measured.Reading reading = row.reading();
        if (reading == null) {
            return new MeasuredText("", "", limits, "", row.verdict().title());
        }
        int decimals = decimals(reading.value(), reading.uncertainty());
        double margin = row.margin().orElse(Double.NaN);
        return new MeasuredText(
                Numbers.fixed(reading.value(), decimals) + unit,
                reading.uncertainty() > 0 ? "±" + roundedUp(reading.uncertainty(), decimals) + unit : "",
                limits,
                Double.isNaN(margin) ? "" : (margin < 0 ? "-" : "+") + Numbers.fixed(Math.abs(margin), decimals) + unit,
                row.verdict().title());
    }

    /** Each remark once, after the labels that share it: "t1, t2: Its edges are inferred." */
    public static List<String> remarks(List<Measured> rows) {
        Map<String, StringJoiner> labels = new LinkedHashMap<>();
        rows.stream().filter(row -> !row.remark().isEmpty()).forEach(row -> labels.computeIfAbsent(
                        row.remark(), remark -> new StringJoiner(", ", "", ": " + remark))
                .add(row.label()));
        return labels.values().stream().map(StringJoiner::toString).toList();
    }

    /** "VDD on CH1, video on CH2". */
    public static String probes(Probes probes) {
        return probes.channels().entrySet().stream()
                .map(probe -> probe.getKey() + " on " + probe.getValue())
                .collect(Collectors.joining(", "));
    }

    /** "12.30 ± 0.25 ms", with the digits that the table shows. */
    static String inSentence(double value, double uncertainty, String unit) {
        int decimals = decimals(value, uncertainty);
        String doubt = uncertainty > 0 ? " ± " + roundedUp(uncertainty, decimals) : "";
        return Numbers.fixed(value, decimals) + doubt + " " + unit;
    }

    /** Two digits of the uncertainty, and at most six of the value. */
    static int decimals(double value, double uncertainty) {
        int most = MAX_DIGITS - 1 - magnitude(Math.max(Math.abs(value), 1e-3));
        return Math.max(0, uncertainty > 0 ? Math.min(most, 1 - magnitude(uncertainty)) : Math.min(most, 3));
    }

    private static int magnitude(double positive) {
        return (int) Math.floor(Math.log10(positive) + 1e-6);
    }

    /** Through a float, so that binary noise does not round 0.1 up to 0.11. */
    private static String roundedUp(double uncertainty, int decimals) {
        return Float.isFinite((float) uncertainty)
                ? new BigDecimal(Float.toString((float) uncertainty))
                        .round(TWO_DIGITS_UP)
                        .setScale(decimals, RoundingMode.UP)
                        .toPlainString()
                : Numbers.text(uncertainty);
    }
}
