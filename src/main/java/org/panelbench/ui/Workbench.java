package org.panelbench.ui;

import java.nio.file.Path;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Theme;
import org.panelbench.library.Folders;
import org.panelbench.library.SettingsFile;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.CanvasSurface;
import org.panelbench.ui.common.Workspace;

/** The JavaFX application. */
public final class Workbench extends Application {
    private static final Rehearsal REHEARSAL = new Rehearsal();

    /** Returns once the window is closed. */
    static void open(String... files) {
        Workspace.readAhead(Folders.standard());
        launch(Workbench.class, files);
    }

    @Override
    public void start(Stage stage) {
        Folders folders = Folders.standard();
        SettingsFile settings = new SettingsFile(folders);
        WindowPlace place = new WindowPlace(stage, settings.settings().window());
        showEmpty(stage, settings.settings().theme());
        REHEARSAL.await();
        Workspace workspace = Workspace.open(folders);
        MainWindow window = new MainWindow(stage, workspace, settings.settings());
        Thread.currentThread().setUncaughtExceptionHandler(new FaultReporter(window.root(), folders));
        stage.setOnHiding(event -> {
            try {
                // Until the library has filled, the window knows neither the ticks nor the project.
                if (workspace.isFilled()) {
                    settings.save(window.settings(place.current()));
                }
            } catch (BadInput e) {
                System.err.println(BadInput.sentence(e));
            }
        });
        workspace.tell(settings.problem());
        workspace.whenFilled(() -> {
            window.actions()
                    .start(
                            getParameters().getRaw().stream()
                                    .map(Path::of)
                                    .findFirst()
                                    .orElse(null),
                            settings.settings().project());
            workspace.focus(settings.settings().focused());
        });
    }

    /** The user sees an answer at once, and the contents are laid out only once, at the window's true size. */
    private static void showEmpty(Stage stage, Theme theme) {
        stage.setScene(new Scene(new Group(), CanvasSurface.color(Ink.PAPER, theme)));
        stage.setTitle("Panelbench");
        stage.getIcons().setAll(MainWindow.icon(32), MainWindow.icon(64), MainWindow.icon(256));
        stage.show();
        PauseTransition oneFrame = new PauseTransition(Duration.millis(20));
        oneFrame.setOnFinished(painted -> Platform.exitNestedEventLoop(stage, null));
        oneFrame.play();
        Platform.enterNestedEventLoop(stage);
    }
}
