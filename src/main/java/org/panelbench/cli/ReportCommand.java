package org.panelbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paper;
import org.panelbench.fit.host.HostChoice;
import org.panelbench.library.FileTypes;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.SpecFile;
import org.panelbench.library.TextFiles;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.sheets.Report;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes the bring-up report of a project, or of panels, with a bench checklist.")
final class ReportCommand extends Subcommand {
    private static final int MAX_MEGABYTES = 32;

    @Parameters(
            arity = "1..*",
            paramLabel = "PANEL|PROJECT",
            description =
                    "A project file, or one panel or more. Panels named beside a project replace its ticked ones.")
    List<String> names = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .pdf file to write.")
    Path output = Path.of("");

    @Option(names = "--paper", paramLabel = "a4|letter", description = "The paper size; the project's, or else A4.")
    @Nullable
    Paper paper;

    @Option(
            names = "--host",
            paramLabel = "NAME|FILE",
            description = "The host to check and wire; the project's unless given.")
    @Nullable
    String hostName;

    private List<SpecFile> carried = List.of();

    @Override
    public Integer call() {
        FileTypes.require(output, "pdf");
        List<String> projects = names.stream().filter(ReportCommand::isProject).toList();
        if (projects.size() > 1) {
            throw new BadInput(String.join(", ", projects) + ": a report is of one project.");
        }
        ProjectFile file = projects.isEmpty() ? ProjectFile.blank(output) : ProjectFile.read(Path.of(projects.get(0)));
        carried = file.carried();
        List<String> named =
                names.stream().filter(name -> !projects.contains(name)).toList();
        List<Panel> panels = named.isEmpty() ? ticked(file) : panels(named);
        Plan plan = file.project().plan();
        Report report = new Report(
                panels, plan, host(plan), file.project().notes(), panel -> Ink.series(panels.indexOf(panel)));
        Paper size = paper != null ? paper : plan.get(DrawingFiles.PAPER).orElse(Paper.A4);
        DrawingFiles.write(output, Report.TITLE, report.pages(size));
        if (json) {
            printJson(object().put("file", output.toString()).set("findings", toJson(report.findings())));
        } else {
            out.println("Wrote " + output);
            out.println("Findings: " + Finding.summary(report.findings()));
        }
        return DONE;
    }

    @Override
    List<SpecFile> carried() {
        return carried;
    }

    private @Nullable Host host(Plan plan) {
        Hosts hosts = Hosts.load(folders).with(plan);
        hosts.problems().forEach(problem -> err.println("Skipped " + problem));
        if (hostName == null) {
            return HostChoice.in(plan)
                    .map(choice -> hosts.chosen(plan)
                            .orElseThrow(() -> new BadInput("The project's host " + choice.key()
                                    + " is neither in it nor in the library. Give --host."))
                            .host())
                    .orElse(null);
        }
        return (namesFile(hostName) ? HostFile.read(Path.of(hostName), false) : hosts.find(hostName)).host();
    }

    private List<Panel> ticked(ProjectFile file) {
        if (file.project().ticked().isEmpty()) {
            throw new BadInput(file.path() + ": the project has no panel ticked. Name one after it.");
        }
        List<Panel> panels = file.project().ticked().stream()
                .distinct()
                .map(key -> library()
                        .byKey(key)
                        .orElseThrow(() -> new BadInput(
                                file.path() + ": the panel " + key + " is neither in the project nor in the library."))
                        .panel())
                .toList();
        file.remarks(library()).forEach(err::println);
        return panels;
    }

    /** By its content, whatever its name; a missing or unreadable project still gets a project's error. */
    private static boolean isProject(String name) {
        if (!namesFile(name)) {
            return name.toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION);
        }
        return JsonFiles.tree(name, TextFiles.read(Path.of(name), MAX_MEGABYTES))
                .has("ticked");
    }
}
