package org.panelbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.export.ExportFormat;
import org.panelbench.fit.host.HostFit;
import org.panelbench.library.AtomicFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a panel as a devicetree overlay, a C header or another tool's file.")
final class ExportCommand extends PlanCommand {
    @Parameters(paramLabel = "PANEL", arity = "0..1", description = PANEL_HELP)
    private @Nullable List<String> names;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "dts, edid, modeline, c, kicad, wavedrom or csv.")
    private ExportFormat format = ExportFormat.DTS;

    @Option(names = "--mode", paramLabel = "NAME", description = "The timing table to use.")
    private @Nullable String mode;

    @Option(names = "--mapping", paramLabel = "NAME", description = "The LVDS format, such as jeida-24.")
    private @Nullable String mapping;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Without it, text goes to standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        List<Panel> panels = panels(names);
        if (panels.size() > 1) {
            throw new BadInput("An export is of one panel: name it.");
        }
        Panel panel = panels.get(0);
        Plan plan = mode == null ? plan() : TimingPlan.choose(plan(), PanelMode.named(panel, mode));
        if (mapping != null) {
            plan = plan.with(BitMapPlan.KEY, BitMapPlan.of(plan).withPanel(offered(panel, LvdsFormat.named(mapping))));
        }
        byte[] file = format.of(panel, plan);
        List<Finding> findings = Stream.concat(
                        hostObjection(panel, plan).stream(), format.findings(panel, plan).stream())
                .toList();
        if (output != null) {
            AtomicFiles.write(output, file);
        }
        keep(names, plan);
        if (output != null) {
            return report(object().put("file", output.toString()), "Wrote " + output, findings);
        }
        if (json) {
            return report(object().put("text", format.preview(file)), "", findings);
        }
        out.print(format.preview(file));
        findings.forEach(finding -> err.println(Names.of(finding.severity()) + ": " + finding.message()));
        return Finding.anyError(findings) ? FOUND_ERROR : DONE;
    }

    private Optional<Finding> hostObjection(Panel panel, Plan plan) {
        return hasProject() && format.usesMode(panel)
                ? HostsCommand.load(this).chosen(plan).flatMap(file -> HostFit.of(panel, file.host(), plan)
                        .objectionTo(plan))
                : Optional.empty();
    }

    private static LvdsFormat offered(Panel panel, LvdsFormat wanted) {
        if (!ExportFormat.DTS.mappings(panel).contains(wanted)) {
            throw new BadInput("--mapping " + wanted.id() + " for " + panel.title() + ": "
                    + PanelFormats.selection(panel, wanted));
        }
        return wanted;
    }
}
