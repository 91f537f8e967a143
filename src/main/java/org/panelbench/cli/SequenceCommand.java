package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Grid;
import org.panelbench.figures.SequenceCases;
import org.panelbench.figures.SequenceSheet;
import org.panelbench.library.SpecFile;
import org.panelbench.sequence.CriticalPath;
import org.panelbench.sequence.Limit;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.SequencePlan;
import org.panelbench.sequence.Span;
import org.panelbench.sequence.Step;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sequence", description = "Plans and checks one power sequence for one panel or several.")
final class SequenceCommand extends PlanCommand {
    @Parameters(paramLabel = "PANEL", arity = "0..*", description = PANEL_HELP)
    List<String> names = new ArrayList<>();

    @Option(names = "--fastest", description = "Put every edge as early as the limits allow, with no margin.")
    boolean fastest;

    @Option(
            names = "--margin",
            paramLabel = "PERCENT",
            description = "The fastest plan that stays this far from the limits.")
    @Nullable
    String margin;

    @Option(
            names = "--edges",
            paramLabel = "LABEL=FROM,TO",
            description =
                    "Give an interval these edges, in your own copy of the panel. Add \",stated\" where the datasheet shows them.")
    List<String> placements = new ArrayList<>();

    @Option(names = "--to-scale", description = "Draw the diagram's time axis to scale.")
    boolean toScale;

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
        Double percent = margin == null ? null : number("--margin", margin, "%");
        if (fastest && percent != null) {
            throw new BadInput("--fastest has no margin. Give either --fastest or --margin.");
        }
        List<Panel> panels = new ArrayList<>(panels(names));
        List<Path> copies = SequenceEdges.place(placements, panels, this::fileOf, folders);
        if (!copies.isEmpty()) {
            reloadLibrary();
        }
        SequencePlan saved = SequencePlan.in(plan());
        saved = saved.withStrapsOpen(strapsOpen || saved.strapsOpen());
        Plan start = plan().with(SequencePlan.KEY, percent == null ? saved : saved.withMargin(percent));
        Schedule schedule = schedule(panels, start, percent);
        // The copies come last, so that they replace the files they were made from.
        keep(
                names.isEmpty()
                        ? names
                        : Stream.concat(names.stream(), copies.stream().map(Path::toString))
                                .toList(),
                schedule.savedIn(start));
        ObjectNode result = toJson(schedule);
        StringBuilder text = new StringBuilder(text(schedule, kind(saved, percent)));
        for (Path copy : copies) {
            result.withArray("savedPanels").add(copy.toString());
            text.append("\nSaved your copy of the panel as ").append(copy);
        }
        if (output != null) {
            DrawingFiles.writeFigure(
                    output,
                    SequenceSheet.title(schedule),
                    SequenceSheet.draw(schedule, schedule.network().spans(), toScale));
            result.put("file", output.toString());
            text.append("\nWrote ").append(output);
        }
        return report(result, text.toString(), schedule.findings());
    }

    private SpecFile fileOf(Panel panel) {
        return names.stream()
                .map(this::specFile)
                .filter(file -> file.panel().key().equals(panel.key()))
                .findFirst()
                .or(() -> library().byKey(panel.key()))
                .orElseThrow();
    }

    private Schedule schedule(List<Panel> panels, Plan start, @Nullable Double percent) {
        Schedule schedule = Schedule.of(panels, start);
        Network network = schedule.network();
        Map<Span, Double> setMs = settings(network);
        if (fastest) {
            return Schedule.fastest(network, setMs);
        } else if (percent != null) {
            return Schedule.withMargin(network, setMs, percent);
        }
        return SequencePlan.in(start).edgesMs().isEmpty() ? Schedule.withMargins(network, setMs) : schedule.with(setMs);
    }

    private String kind(SequencePlan saved, @Nullable Double percent) {
        if (percent != null) {
            return "with a margin of " + Numbers.text(percent, "%");
        }
        return fastest ? "fastest" : saved.edgesMs().isEmpty() ? "with margins" : "the project's plan";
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
                item.put("basis", span.basisText()).put("setBy", span.setBy()).putPOJO("limitsMs", span.ms());
                ArrayNode models = item.putArray("panels");
                span.limits().stream()
                        .filter(limit -> limit.label().equals(label))
                        .forEach(limit -> models.add(limit.panel().model()));
            }
        }
        ArrayNode steps = result.putArray("steps");
        Step.of(schedule).forEach(step -> steps.addObject()
                .put("phase", Names.of(step.phase()))
                .put("edge", step.edge().name())
                .put("action", step.action())
                .put("waitMs", step.waitMs())
                .put("atMs", step.atMs()));
        CriticalPath.of(schedule.network()).ifPresent(path -> {
            ArrayNode links = result.putObject("criticalPath")
                    .put("to", path.end().name())
                    .put("ms", path.ms())
                    .putArray("intervals");
            path.links().forEach(link -> links.addObject()
                    .put("label", link.span().label())
                    .put("ms", link.ms())
                    .put("panel", link.limit().panel().model()));
        });
        return result;
    }

    private static String text(Schedule schedule, String kind) {
        Network network = schedule.network();
        String heading = SequenceSheet.title(schedule)
                + (network.edges().isEmpty() ? "\n" : " (" + kind + ")\n\n" + Step.text(schedule))
                + CriticalPath.of(network)
                        .map(path -> "\n" + path.text() + "\n")
                        .orElse("");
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
        return heading + intervals;
    }
}
