package org.panelbench.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.panelbench.library.Folders;
import org.panelbench.library.SettingsFile;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Workspace;

/** The JavaFX application. */
public final class Workbench extends Application {
    /** Returns once the window is closed. */
    static void open(String... files) {
        launch(Workbench.class, files);
    }

    @Override
    public void start(Stage stage) {
        Folders folders = Folders.standard();
        SettingsFile settings = new SettingsFile(folders);
        Workspace workspace = Workspace.open(folders);
        MainWindow window = new MainWindow(stage, workspace, settings.settings());
        Thread.currentThread().setUncaughtExceptionHandler(new FaultReporter(window.root(), folders));
        stage.setOnHiding(event -> {
            try {
                // Until the library has filled, the window knows neither the ticks nor the project.
                if (workspace.isFilled()) {
                    settings.save(window.settings());
                }
            } catch (BadInput e) {
                System.err.println(BadInput.sentence(e));
            }
        });
        stage.show();
        workspace.tell(settings.problem());
        workspace.whenFilled(() -> window.actions()
                .start(
                        getParameters().getRaw().stream()
                                .map(Path::of)
                                .findFirst()
                                .orElse(null),
                        settings.settings().project()));
    }
}
