package org.panelbench.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.MeasuredText;
import org.panelbench.capture.judge.Probes;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.capture.measure.PwmReading;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;

/** The readable output of the capture command. */
final class CaptureText {
    private static final List<String> TIME_UNITS = List.of("s", "ms", "µs", "ns", "ps");

    private CaptureText() {}

    static String of(CaptureSummary summary) {
        Capture capture = summary.capture();
        boolean pulses = summary.rows().stream().anyMatch(row -> row.pwm().isPresent());
        TextTable table = new TextTable();
        table.row(Numbers.count(capture.channels().size(), "channel") + " " + span(capture.startS(), capture.endS()));
        table.row("  Channel", "Lowest", "Highest", "Time step", pulses ? "Pulses" : "");
        for (CaptureSummary.Row row : summary.rows()) {
            Channel channel = row.channel();
            table.row(
                    "  " + channel.name(),
                    row.hasValues() ? level(channel, row.min()) : "no value",
                    row.hasValues() ? level(channel, row.max()) : "no value",
                    channel.resolutionS() > 0 ? time(channel.resolutionS(), 4) : "not stated",
                    row.pwm().map(CaptureText::pulses).orElse(""));
        }
        return table.toString();
    }

    static String of(CaptureSummary summary, Panel panel, Probes probes, boolean proposed, Judgement judgement) {
        TextTable table = new TextTable();
        table.row("");
        table.row(panel.title() + (proposed ? ", with the channels guessed: " : ": ") + MeasuredText.probes(probes));
        List<Judgement.Results> cycles = judgement.cycles();
        if (cycles.size() > 1) {
            for (int i = 0; i < cycles.size(); i++) {
                Judgement.Results cycle = cycles.get(i);
                table.row("");
                table.row("Power cycle %s, %s"
                        .formatted(
                                i + 1, span(cycle.when().startS(), cycle.when().endS())));
                add(table, cycle.rows().filter(row -> row.verdict() != Verdict.NOT_PROBED), false);
            }
            table.row("");
            table.row("The worst of " + cycles.size() + " power cycles");
        }
        add(table, judgement.worst().rows(), true);
        table.row("");
        MeasuredText.remarks(judgement.worst().rows().toList()).forEach(remark -> table.row("  " + remark));
        return of(summary) + table;
    }

    private static void add(TextTable table, Stream<Measured> rows, boolean explained) {
        table.row("  Quantity", "Measured", "Uncertainty", "Limits", "Margin", "Verdict", explained ? "Meaning" : "");
        rows.forEach(row -> {
            MeasuredText text = MeasuredText.of(row);
            table.row(
                    "  " + row.label(),
                    text.value(),
                    text.uncertainty(),
                    text.limits(),
                    text.margin(),
                    row.verdict() == Verdict.VIOLATED ? text.verdict().toUpperCase(Locale.ROOT) : text.verdict(),
                    explained ? row.meaning() : "");
        });
    }

    private static String pulses(PwmReading pwm) {
        boolean varies = pwm.highestDutyPercent() - pwm.lowestDutyPercent() > Math.max(0.5, 2 * pwm.dutyUncertainty());
        return "%s Hz, duty %s %%%s, %s"
                .formatted(
                        digits(pwm.hz(), 5),
                        Numbers.rounded(pwm.dutyPercent(), 1),
                        varies
                                ? " (%s to %s)"
                                        .formatted(
                                                Numbers.rounded(pwm.lowestDutyPercent(), 1),
                                                Numbers.rounded(pwm.highestDutyPercent(), 1))
                                : "",
                        Numbers.count(pwm.periods(), "period"));
    }

    private static String level(Channel channel, double value) {
        if (channel.kind() == Channel.Kind.LOGIC) {
            return value > 0 ? "high" : "low";
        }
        return (digits(value, 4) + " " + channel.unit()).strip();
    }

    private static String span(double startS, double endS) {
        return "from " + time(startS, 6) + " to " + time(endS, 6);
    }

    private static String time(double seconds, int digits) {
        double value = new BigDecimal(seconds).round(new MathContext(digits)).doubleValue();
        int unit = 0;
        while (value != 0 && Math.abs(value) < 1 && unit < TIME_UNITS.size() - 1) {
            value *= 1000;
            unit++;
        }
        return digits(value, digits) + " " + TIME_UNITS.get(unit);
    }

    private static String digits(double value, int count) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(count))
                        .stripTrailingZeros()
                        .toPlainString()
                : Numbers.text(value);
    }
}
