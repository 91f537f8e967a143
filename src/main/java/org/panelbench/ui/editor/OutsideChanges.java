package org.panelbench.ui.editor;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.PanelWatcher;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Workspace;

/** Follows the user's panel folder for as long as a node is in a window that shows. */
public final class OutsideChanges {
    private @Nullable PanelWatcher watcher;

    private OutsideChanges() {}

    /** @param onChange runs on the FX thread */
    public static void watch(Workspace workspace, Node owner, Runnable onChange) {
        OutsideChanges changes = new OutsideChanges();
        ObservableValue<Boolean> showing = owner.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        showing.addListener((property, before, shown) -> {
            changes.stop();
            if (shown) {
                changes.start(workspace, onChange);
            }
        });
    }

    private void start(Workspace workspace, Runnable onChange) {
        try {
            watcher = new PanelWatcher(
                    workspace.folders(),
                    () -> Platform.runLater(() -> {
                        if (watcher != null) {
                            onChange.run();
                        }
                    }));
        } catch (BadInput e) {
            workspace.tell(BadInput.sentence(e) + " Press F5 after changing a panel's file.");
        }
    }

    private void stop() {
        if (watcher != null) {
            watcher.close();
            watcher = null;
        }
    }
}
