package org.panelbench.ui;

import javafx.application.Application;
import javafx.stage.Stage;
import org.panelbench.drawing.Theme;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Workspace;

/** The JavaFX application. */
public final class Workbench extends Application {
    public static void open() {
        launch(Workbench.class);
    }

    @Override
    public void start(Stage stage) {
        Folders folders = Folders.standard();
        Workspace workspace = new Workspace(folders, Library.load(folders));
        workspace.tickOnly(workspace.library().panels().stream().map(Panel::key).toList());
        if (System.getenv("DARK") != null) {
            workspace.themeProperty().set(Theme.DARK);
        }
        new MainWindow(stage, workspace);
        stage.show();
    }
}
