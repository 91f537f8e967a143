package org.panelbench.ui.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import javafx.scene.Node;
import org.panelbench.library.EditedSpec;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;

/** Brings a spec into the user's library. */
public final class NewPanels {
    private NewPanels() {}

    /** Copies a spec file and ticks its panel, asking first where the library has another of that name. */
    public static void add(Workspace workspace, Node owner, Path file) {
        SpecFile source = SpecFile.read(file, false);
        Panel panel = source.panel();
        ObjectNode spec = source.tree();
        EditedSpec copy = new EditedSpec(workspace.folders(), spec);
        if (workspace
                .library()
                .byKey(panel.key())
                .filter(known -> known.tree().equals(spec))
                .isPresent()) {
            workspace.tell("The " + panel.title() + " is in the library already.");
        } else if (mayHideBundled(workspace, owner, panel)
                && copy.conflicts(panel).stream().allMatch(question -> Dialogs.confirm(owner, question, "Replace"))) {
            announce(workspace, copy.save(spec));
            workspace.reloadLibrary();
        } else {
            return;
        }
        workspace.setTicked(panel, true);
        workspace.focus(panel.key());
    }

    static boolean mayHideBundled(Workspace workspace, Node owner, Panel panel) {
        return workspace.library().byKey(panel.key()).filter(SpecFile::bundled).isEmpty()
                || Dialogs.confirm(
                        owner,
                        "The library already has the " + panel.title() + ". Yours would take its place until you "
                                + "delete it. To keep both, cancel and change the model's name.",
                        "Replace");
    }

    static void announce(Workspace workspace, SpecFile saved) {
        workspace.tell("Saved the " + saved.panel().title() + " in your library as "
                + saved.path().getFileName() + ".");
    }
}
