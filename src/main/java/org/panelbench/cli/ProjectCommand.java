package org.panelbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.Project;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.SpecFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "project",
        description = "Shows a project, or makes or changes one. Other commands use its plan with --project.")
final class ProjectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The project file, usually NAME.panelbench.")
    private Path path;

    @Option(names = "--panels", arity = "1..*", paramLabel = "PANEL", description = "Tick these panels, and no others.")
    private @Nullable List<String> panels;

    @Option(names = "--notes", paramLabel = "TEXT", description = "Replace the notes.")
    private @Nullable String notes;

    @Override
    public Integer call() {
        ProjectFile file = panels != null || notes != null ? changed() : ProjectFile.read(path);
        if (json) {
            printJson(file.tree());
            return DONE;
        }
        Project project = file.project();
        TextTable table = new TextTable();
        for (String key : project.ticked()) {
            library()
                    .byKey(key)
                    .ifPresent(spec -> table.row(
                            "Panel", spec.panel().title() + (spec.bundled() ? "" : " (carried in the project)")));
        }
        table.row(
                "Planned",
                project.plan().entries().isEmpty()
                        ? "nothing yet"
                        : String.join(", ", project.plan().entries().keySet()));
        project.notes().lines().forEach(line -> table.row("Notes", line));
        out.print(table);
        file.remarks(library()).forEach(out::println);
        return DONE;
    }

    @Override
    List<SpecFile> carried() {
        return Files.exists(path) ? ProjectFile.read(path).carried() : List.of();
    }

    private ProjectFile changed() {
        ProjectFile file = Files.exists(path) ? ProjectFile.read(path) : ProjectFile.blank(path);
        Project old = file.project();
        String text = Objects.requireNonNullElse(notes, old.notes());
        return file.update(
                panels == null
                        ? new Project(old.ticked(), text, old.plan(), old.panels())
                        : Project.of(
                                panels.stream().map(this::specFile).distinct().toList(), text, old.plan()));
    }
}
