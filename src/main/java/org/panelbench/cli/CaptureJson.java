package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.panelbench.capture.Channel;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.Probes;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;

/** The JSON of the capture command. What was not measured has no number. */
final class CaptureJson {
    private static final MathContext DIGITS = new MathContext(12);

    private CaptureJson() {}

    static ObjectNode of(CaptureSummary summary) {
        ObjectNode result = Subcommand.object()
                .put("startS", tidy(summary.capture().startS()))
                .put("endS", tidy(summary.capture().endS()));
        ArrayNode channels = result.putArray("channels");
        for (CaptureSummary.Row row : summary.rows()) {
            Channel channel = row.channel();
            ObjectNode item = channels.addObject()
                    .put("name", channel.name())
                    .put("kind", Names.of(channel.kind()))
                    .put("unit", channel.unit());
            if (row.hasValues()) {
                item.put("min", row.min()).put("max", row.max());
            }
            if (channel.resolutionS() > 0) {
                item.put("stepS", tidy(channel.resolutionS()));
            }
            row.pwm().ifPresent(pwm -> item.putObject("pwm")
                    .put("hz", tidy(pwm.hz()))
                    .put("dutyPercent", tidy(pwm.dutyPercent()))
                    .put("lowestDutyPercent", tidy(pwm.lowestDutyPercent()))
                    .put("highestDutyPercent", tidy(pwm.highestDutyPercent()))
                    .put("periods", pwm.periods()));
        }
        return result;
    }

    static ObjectNode of(CaptureSummary summary, Panel panel, Probes probes, boolean proposed, Judgement judgement) {
        ObjectNode result = of(summary).put("maker", panel.maker()).put("model", panel.model());
        probes.channels().forEach(result.putObject("map")::put);
        add(result.put("mapProposed", proposed), judgement.worst());
        ArrayNode cycles = result.putArray("cycles");
        for (Judgement.Results cycle : judgement.cycles()) {
            add(
                    cycles.addObject()
                            .put("startS", tidy(cycle.when().startS()))
                            .put("endS", tidy(cycle.when().endS())),
                    cycle);
        }
        return result;
    }

    private static void add(ObjectNode owner, Judgement.Results results) {
        add(owner.putArray("intervals"), results.intervals(), "ms");
        add(owner.putArray("levels"), results.levels(), "value");
    }

    private static void add(ArrayNode list, List<Measured> rows, String valueField) {
        for (Measured row : rows) {
            ObjectNode item = list.addObject().put("label", row.label()).put("meaning", row.meaning());
            Measured.Reading reading = row.reading();
            if (reading != null) {
                item.put(valueField, tidy(reading.value())).put("uncertainty", tidy(reading.uncertainty()));
                row.margin().ifPresent(margin -> item.put("margin", tidy(margin)));
                item.put("startS", tidy(reading.when().startS()))
                        .put("endS", tidy(reading.when().endS()));
            }
            ObjectNode limits = item.put("unit", row.unit()).putObject("limits");
            if (row.limits().min() != null) {
                limits.put("min", row.limits().min());
            }
            if (row.limits().max() != null) {
                limits.put("max", row.limits().max());
            }
            item.put("verdict", Names.of(row.verdict()));
            if (!row.remark().isEmpty()) {
                item.put("remark", row.remark());
            }
        }
    }

    /** Without the binary noise of sums and products. */
    private static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : value;
    }
}
