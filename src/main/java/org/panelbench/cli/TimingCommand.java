package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.figures.RegionFigure;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Goal;
import org.panelbench.timing.Margins;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Solution;
import org.panelbench.timing.Solver;
import org.panelbench.timing.Spread;
import org.panelbench.timing.TimingPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "timing",
        description = {
            "Checks a video timing against a panel's limits, or finds one.",
            "Clock and horizontal figures are per channel of the first panel. A figure left out is the typical one."
        })
final class TimingCommand extends PlanCommand {
    private static final double FIGURE_WIDTH = 720;

    @Parameters(arity = "0..*", paramLabel = "PANEL", description = PANEL_HELP)
    List<String> names = List.of();

    @Option(names = "--mode", paramLabel = "NAME", description = "The first panel's mode. Default: the best fit.")
    @Nullable
    String mode;

    @Mixin
    TimingOptions typed = new TimingOptions();

    @Option(names = "--solve", description = "Find the legal timing nearest to the typical one. Needs --refresh.")
    boolean solve;

    @Option(names = "--refresh", paramLabel = "HZ", description = "The refresh rate to solve for.")
    @Nullable
    String refresh;

    @Option(names = "--lowest-clock", description = "Solve for the lowest clock.")
    boolean lowestClock;

    @Option(
            names = "--spread",
            paramLabel = "PERCENT",
            description = "Spread spectrum: how far the clock moves each way.")
    @Nullable
    String spreadPercent;

    @Option(names = "--down-spread", description = "The spread only slows the clock.")
    boolean downSpread;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Draw the legal region, as .svg or .pdf.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        List<Panel> panels = panels(names);
        Spread spread = spread();
        Solution result = solve ? Solver.solveAmong(choices(panels), goal()) : checked(panels);
        List<Finding> findings = Margins.added(result.findings(), result.drives(), spread).stream()
                .map(finding -> named(finding, result.drives()))
                .toList();
        ObjectNode fields = TimingJson.of(result);
        String text = result.found()
                ? result.drives().stream().map(TimingText::of).collect(Collectors.joining(System.lineSeparator()))
                : "No timing obeys every limit.";
        if (output != null) {
            DrawingFiles.writeFigure(output, RegionFigure.TITLE, region(panels, result, spread));
            fields.put("file", output.toString());
            text = text.stripTrailing() + System.lineSeparator() + "Wrote " + output;
        }
        if (result.found()) {
            // A check only tries the first panel's timing on the others, so their plans stay.
            Plan plan = TimingPlan.keepAll(
                    plan(), solve ? result.drives() : result.drives().subList(0, 1));
            keep(names, spreadPercent == null ? plan : spread.keptIn(plan));
        }
        return report(fields, text, findings);
    }

    private Spread spread() {
        if (spreadPercent == null && downSpread) {
            throw new BadInput("--down-spread needs --spread PERCENT.");
        }
        return spreadPercent == null
                ? Spread.of(plan())
                : new Spread(number("--spread", spreadPercent, "%"), downSpread);
    }

    private Drawing region(List<Panel> panels, Solution result, Spread spread) {
        List<PanelMode> tables = result.tablesOr(solve ? Solver.nearestModes(choices(panels), goal()) : List.of());
        RegionFigure.Marker marker = solve
                ? RegionFigure.Marker.of(result, goal(), tables.get(0), spread)
                : RegionFigure.Marker.of("This timing", result.drives().get(0), spread);
        return RegionFigure.of(tables, marker, panel -> Ink.series(panels.indexOf(panel)), FIGURE_WIDTH);
    }

    private Goal goal() {
        if (refresh == null) {
            throw new BadInput("--solve needs --refresh, the rate in Hz to solve for.");
        }
        if (lowestClock && typed.clockMHz() != null) {
            throw new BadInput("Give --lowest-clock or --clock-mhz, not both.");
        }
        if (typed.givesCounts()) {
            throw new BadInput("--solve finds the totals and porches itself: leave them out, or leave out --solve.");
        }
        return new Goal(TimingOptions.value("--refresh", refresh, Parameter.REFRESH), lowestClock, typed.clockMHz());
    }

    private List<List<PanelMode>> choices(List<Panel> panels) {
        List<List<PanelMode>> choices = new ArrayList<>(panels.stream()
                .map(panel -> TimingPlan.of(plan(), panel).tables(panel))
                .toList());
        if (mode != null) {
            choices.set(0, List.of(PanelMode.named(panels.get(0), mode)));
        }
        return choices;
    }

    private Solution checked(List<Panel> panels) {
        if (refresh != null || lowestClock) {
            throw new BadInput("--refresh and --lowest-clock belong to --solve: add it, or leave them out.");
        }
        Panel panel = panels.get(0);
        TimingPlan planned = TimingPlan.of(plan(), panel);
        List<PanelMode> tables = mode == null && !planned.mode().isEmpty()
                ? List.of(planned.table(panel))
                : choices(panels).get(0);
        Drive first = Drive.best(tables.stream()
                .map(table -> new Drive(table, typed.timing(plan(), table)))
                .toList());
        List<Drive> drives = new ArrayList<>(List.of(first));
        List<Finding> findings = new ArrayList<>(first.findings());
        for (Panel other : panels.subList(1, panels.size())) {
            Drive.Verdict verdict = first.on(other);
            drives.add(verdict.drive());
            findings.addAll(verdict.findings());
        }
        return new Solution(drives, findings);
    }

    /** With several panels, a finding must say whose it is. */
    private static Finding named(Finding finding, List<Drive> drives) {
        return drives.stream()
                .map(drive -> drive.table().panel())
                .filter(panel -> drives.size() > 1 && panel.key().equals(finding.panel()))
                .findFirst()
                .map(panel -> new Finding(
                        finding.severity(),
                        finding.code(),
                        panel.model() + ": " + finding.message(),
                        finding.panel(),
                        finding.target()))
                .orElse(finding);
    }
}
