package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Grid;
import org.panelbench.figures.SequenceCases;
import org.panelbench.figures.SequenceSheet;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Limit;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sequence", description = "Plans and checks one power sequence for one panel or several.")
final class SequenceCommand extends Subcommand {
    @Parameters(paramLabel = "PANEL", arity = "1..*", description = PANEL_HELP)
    List<String> names = new ArrayList<>();

    @Option(names = "--fastest", description = "Put every edge as early as the limits allow, with no margin.")
    boolean fastest;

    @Option(
            names = "--set",
            paramLabel = "LABEL=MS",
            description = "Give an interval this value and plan the rest round it. Labels are case-sensitive.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--straps-open", description = "The board leaves the strap pins open, which voids some limits.")
    boolean strapsOpen;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the diagram, as .svg or .pdf.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        Network network = new Network(panels(names), strapsOpen);
        Map<Span, Double> setMs = settings(network);
        Schedule schedule = fastest ? Schedule.fastest(network, setMs) : Schedule.withMargins(network, setMs);
        ObjectNode result = toJson(schedule);
        String text = text(schedule);
        if (output != null) {
            DrawingFiles.writeFigure(
                    output, SequenceSheet.title(schedule), SequenceSheet.draw(schedule, network.spans()));
            result.put("file", output.toString());
            text += System.lineSeparator() + "Wrote " + output;
        }
        return report(result, text, schedule.findings());
    }

    private Map<Span, Double> settings(Network network) {
        Map<Span, Double> setMs = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.lastIndexOf('=');
            if (equals < 1) {
                throw new BadInput("--set " + setting + ": write LABEL=MS, such as t3=500.");
            }
            Span span = network.span(setting.substring(0, equals).strip());
            double ms = number("--set " + setting, setting.substring(equals + 1), "ms");
            Double earlier = setMs.put(span, ms);
            if (earlier != null && earlier != ms) {
                throw new BadInput("--set gives " + span.label() + " two different values.");
            }
        }
        return setMs;
    }

    private static ObjectNode toJson(Schedule schedule) {
        ObjectNode result = object();
        ObjectNode events = result.putObject("events");
        schedule.inOrder().forEach(edge -> events.put(edge.name(), schedule.ms(edge)));
        ArrayNode planned = result.putArray("intervals");
        ArrayNode unplanned = result.putArray("notPlanned");
        for (Span span : schedule.network().spans()) {
            for (String label :
                    span.limits().stream().map(Limit::label).distinct().toList()) {
                ObjectNode item = (schedule.ms(span).isPresent() ? planned : unplanned)
                        .addObject()
                        .put("label", label);
                schedule.ms(span).ifPresent(ms -> item.put("ms", ms));
                if (span.place() instanceof Span.Between between) {
                    item.put("from", between.from().name())
                            .put("to", between.to().name());
                }
                item.put("basis", span.basisText()).putPOJO("limitsMs", span.ms());
                ArrayNode models = item.putArray("panels");
                span.limits().stream()
                        .filter(limit -> limit.label().equals(label))
                        .forEach(limit -> models.add(limit.panel().model()));
            }
        }
        return result;
    }

    private String text(Schedule schedule) {
        Network network = schedule.network();
        TextTable events = new TextTable();
        events.row(SequenceSheet.title(schedule)
                + (network.edges().isEmpty() ? "" : fastest ? " (fastest)" : " (with margins)"));
        boolean poweringDown = false;
        for (Edge edge : schedule.inOrder()) {
            boolean down = edge.phase() != Edge.Phase.UP;
            if (down != poweringDown || edge.equals(schedule.inOrder().get(0))) {
                events.row("");
                events.row(down ? "Power-down and restart, from their first edge" : "Power-up");
                poweringDown = down;
            }
            events.row("  " + edge.name(), Numbers.text(schedule.msInPhase(edge), "ms"));
        }
        TextTable intervals = new TextTable();
        if (!network.spans().isEmpty()) {
            Grid grid = SequenceSheet.table(schedule, network.spans());
            intervals.row("");
            intervals.row(grid.columns().stream().map(Grid.Column::title).toList());
            grid.rows()
                    .forEach(row ->
                            intervals.row(row.stream().map(Grid.Cell::text).toList()));
        }
        for (Panel panel : network.panels()) {
            SequenceCases.cases(panel).forEach(one -> {
                intervals.row("");
                intervals.row(panel.model() + ", " + one.name());
                intervals.row("  " + one.description());
            });
        }
        return events.toString() + intervals;
    }
}
