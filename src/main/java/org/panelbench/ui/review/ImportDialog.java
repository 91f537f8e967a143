package org.panelbench.ui.review;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Background;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.editor.PanelEditor;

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
                opened -> review(workspace, owner, opened));
    }

    /** Goes on with the values of a saved panel that are still unreviewed. */
    public static void resume(Workspace workspace, Node owner, Panel panel) {
        workspace
                .library()
                .byKey(panel.key())
                .ifPresent(file -> Dialogs.attempt(owner, () -> new ReviewWindow(
                                workspace, owner, Opened.resumed(file), new PanelEditor(workspace, file.tree()))
                        .show()));
    }

    static void review(Workspace workspace, Node owner, Opened opened) {
        new ReviewWindow(
                        workspace,
                        owner,
                        opened,
                        new PanelEditor(workspace, opened.draft().spec()))
                .show();
    }

    static Optional<Path> askForFile(Node owner) {
        return Dialogs.openOne(owner, "Open a datasheet", "Datasheets", "pdf", "txt", "md", "tsv");
    }
}
