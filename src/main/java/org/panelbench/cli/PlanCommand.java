package org.panelbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.Project;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import picocli.CommandLine.Option;

/** A command that can start from a project's plan, and put its result there. */
abstract class PlanCommand extends Subcommand {
    @Option(
            names = "--project",
            paramLabel = "FILE",
            description = "Start from this project's plan. Its panels can be named, and are used where none is.")
    private @Nullable Path projectPath;

    @Option(names = "--save", description = "Keep the result in the project, which is made if it is new.")
    private boolean save;

    private @Nullable ProjectFile project;

    /** The project's plan, or an empty one. */
    Plan plan() {
        return project().map(file -> file.project().plan()).orElse(Plan.EMPTY);
    }

    boolean hasProject() {
        return project().isPresent();
    }

    /** @param names null or empty for the project's ticked panels */
    @Override
    List<Panel> panels(@Nullable List<String> names) {
        return specFiles(names).stream().map(SpecFile::panel).toList();
    }

    /** With --save, ticks the panels in the project and stores the plan there. */
    void keep(@Nullable List<String> names, Plan plan) {
        project().filter(file -> save).ifPresent(file -> {
            Map<String, SpecFile> ticked = new LinkedHashMap<>();
            Stream.concat(tickedIn(file), specFiles(names).stream())
                    .forEach(spec -> ticked.put(spec.panel().key(), spec));
            file.update(Project.of(List.copyOf(ticked.values()), file.project().notes(), plan));
        });
    }

    @Override
    List<SpecFile> carried() {
        return project().map(ProjectFile::carried).orElse(List.of());
    }

    private List<SpecFile> specFiles(@Nullable List<String> names) {
        List<SpecFile> files = names == null || names.isEmpty()
                ? project().stream().flatMap(this::tickedIn).toList()
                : names.stream().map(this::specFile).distinct().toList();
        if (files.isEmpty()) {
            throw new BadInput("Name a panel, or a project that has one.");
        }
        return files;
    }

    private Stream<SpecFile> tickedIn(ProjectFile file) {
        return file.project().ticked().stream().map(key -> library()
                .byKey(key)
                .orElseThrow(() -> new BadInput(
                        file.path() + ": the panel " + key + " is neither in the project nor in the library.")));
    }

    private Optional<ProjectFile> project() {
        if (projectPath == null) {
            if (save) {
                throw new BadInput("--save needs --project FILE.");
            }
        } else if (project == null) {
            project =
                    save && !Files.exists(projectPath) ? ProjectFile.blank(projectPath) : ProjectFile.read(projectPath);
        }
        return Optional.ofNullable(project);
    }
}
