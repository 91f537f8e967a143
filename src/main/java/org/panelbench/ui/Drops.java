package org.panelbench.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;
import org.panelbench.importer.capture.CaptureFiles;
import org.panelbench.importer.edid.EdidFiles;
import org.panelbench.library.FileTypes;
import org.panelbench.library.ProjectFile;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.edid.EdidWindow;
import org.panelbench.ui.project.ProjectActions;
import org.panelbench.ui.review.ImportDialog;
import org.panelbench.ui.review.NewPanels;

/** Opens whatever is dropped on the main window. The first route that takes a file gets it. */
final class Drops {
    private static final int MAX_FILES = 12;

    private final Workspace workspace;
    private final Node owner;
    private final Consumer<List<Path>> openCapture;
    private final List<Route> routes;

    /** Those of one drop are the channels of one acquisition, so they are gathered and opened together. */
    private final List<Path> captures = new ArrayList<>();

    private record Route(String kind, Predicate<Path> takes, Consumer<Path> open) {}

    Drops(Workspace workspace, Node owner, ProjectActions project, Consumer<List<Path>> openCapture) {
        this.openCapture = openCapture;
        this.workspace = workspace;
        this.owner = owner;
        routes = List.of(
                new Route("a project", named(ProjectFile.EXTENSION), project::open),
                new Route("a spec (JSON)", named("json"), file -> NewPanels.add(workspace, owner, file)),
                new Route(
                        "an EDID or a folder of them",
                        file -> Files.isDirectory(file) || EdidFiles.isEdid(file),
                        file -> EdidWindow.open(workspace, owner, List.of(file))),
                new Route("a capture (CSV, .sr or VCD)", CaptureFiles::isCapture, captures::add),
                new Route(
                        "a datasheet (PDF or text)",
                        named("pdf", "txt", "md", "tsv"),
                        file -> ImportDialog.open(workspace, owner, file)));
    }

    void install() {
        owner.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        owner.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!files.isEmpty());
            // A question asked during the drop would hold up the program that the files came from.
            Platform.runLater(() -> open(files));
        });
    }

    void open(List<Path> files) {
        if (files.size() > 1 && files.stream().limit(MAX_FILES).allMatch(EdidFiles::isEdid)) {
            EdidWindow.open(workspace, owner, files);
            return;
        }
        if (files.size() > MAX_FILES) {
            Dialogs.inform(owner, "Drop at most " + MAX_FILES + " files at a time. Nothing was opened.");
            return;
        }
        files.forEach(file -> Dialogs.attempt(owner, () -> routeOf(file).open().accept(file)));
        if (!captures.isEmpty()) {
            openCapture.accept(captures.stream().sorted().toList());
            captures.clear();
        }
    }

    private Route routeOf(Path file) {
        return routes.stream()
                .filter(route -> route.takes().test(file))
                .findFirst()
                .orElseThrow(() -> new BadInput("%s is none of these: %s."
                        .formatted(
                                file.getFileName(),
                                routes.stream().map(Route::kind).collect(Collectors.joining(", ")))));
    }

    private static Predicate<Path> named(String... extensions) {
        return file -> List.of(extensions).contains(FileTypes.extension(file));
    }
}
