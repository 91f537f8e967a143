package org.panelbench.ui;

import javafx.application.Application;
import javafx.stage.Stage;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;
import org.panelbench.library.SettingsFile;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;

/** The JavaFX application. */
public final class Workbench extends Application {
    /** Returns once the window is closed. */
    static void open() {
        launch(Workbench.class);
    }

    @Override
    public void start(Stage stage) {
        Folders folders = Folders.standard();
        SettingsFile settings = new SettingsFile(folders);
        MainWindow window = new MainWindow(stage, new Workspace(folders, Library.load(folders)), settings.settings());
        Thread.currentThread().setUncaughtExceptionHandler(new FaultReporter(window.root(), folders));
        stage.setOnHiding(event -> {
            try {
                settings.save(window.settings());
            } catch (BadInput e) {
                System.err.println(BadInput.sentence(e));
            }
        });
        stage.show();
        if (!settings.problem().isEmpty()) {
            Dialogs.inform(window.root(), settings.problem());
        }
    }
}
