package org.panelbench.ui.review;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.panelbench.library.DatasheetFiles;
import org.panelbench.library.EditedSpec;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Background;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;

/** The ways into the review window. */
public final class ImportDialog {
    private ImportDialog() {}

    public static void choose(Workspace workspace, Node owner) {
        askForFile(owner).ifPresent(file -> open(workspace, owner, file));
    }

    /** Imports a PDF or a text file, with progress and Cancel, and shows the result for review. */
    public static void open(Workspace workspace, Node owner, Path file) {
        Background.run(
                owner,
                "Reading " + file.getFileName(),
                progress -> Opened.read(file, progress),
                opened -> review(workspace, owner, opened, saved -> remember(workspace, owner, saved, file)));
    }

    /** Opens a saved panel beside its datasheet, to go on with the review or to enter more. */
    public static void resume(Workspace workspace, Node owner, Panel panel) {
        workspace.library().byKey(panel.key()).ifPresent(file -> {
            Optional<Path> datasheet = DatasheetFiles.of(workspace.folders(), panel);
            Supplier<SourceView> asked = () -> new AskedSource(chosen -> remember(workspace, owner, panel, chosen));
            Background.run(
                    owner,
                    "Opening the " + panel.model(),
                    progress -> {
                        try {
                            return datasheet
                                    .map(path -> Resumed.beside(file, Opened.read(path, progress)))
                                    .orElseGet(() -> Resumed.alone(file, asked));
                        } catch (BadInput noLongerADatasheet) {
                            return Resumed.alone(file, asked);
                        }
                    },
                    opened -> new ReviewWindow(workspace, owner, opened, EditedSpec.of(workspace.folders(), file))
                            .show(saved -> DatasheetFiles.of(workspace.folders(), panel)
                                    .ifPresent(path -> remember(workspace, owner, saved, path))));
        });
    }

    static void review(Workspace workspace, Node owner, Opened opened, Consumer<Panel> whenSaved) {
        new ReviewWindow(
                        workspace,
                        owner,
                        opened,
                        new EditedSpec(workspace.folders(), opened.draft().spec()))
                .show(whenSaved);
    }

    private static void remember(Workspace workspace, Node owner, Panel panel, Path datasheet) {
        Dialogs.attempt(owner, () -> DatasheetFiles.remember(workspace.folders(), panel, datasheet));
    }

    static Optional<Path> askForFile(Node owner) {
        return Dialogs.openOne(owner, "Open a datasheet", "Datasheets", "pdf", "txt", "md", "tsv");
    }
}
