package org.panelbench.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;
import org.panelbench.library.Settings;
import org.panelbench.spec.Finding;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.project.ProjectActions;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The whole window, with the bundled panels, none ticked, and an empty data folder. */
public abstract class WindowTest extends ApplicationTest {
    @TempDir
    protected Path home;

    protected Workspace workspace;
    protected ProjectActions project;

    @Override
    public void start(Stage stage) {
        Folders folders = new Folders(Path.of("specs"), home);
        workspace = new Workspace(folders, Library.load(folders));
        project = new MainWindow(stage, workspace, Settings.FIRST_START).actions();
        workspace.tickOnly(List.of());
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.setX(0);
        stage.setY(0);
        stage.show();
    }

    /** Keeps the project from writing into a data folder that is being removed. */
    @Override
    public void stop() {
        project.abandon();
    }

    /** Ticks only these panels, and clicks on a tab. */
    protected void open(String tab, String... panels) {
        interact(() -> workspace.tickOnly(Stream.of(panels)
                .map(name -> workspace.library().find(name).panel().key())
                .toList()));
        clickOn("#tab-" + tab.toLowerCase(Locale.ROOT));
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Replaces a field's text by typing. */
    protected void retype(String query, String text) {
        clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
        WaitForAsyncUtils.waitForFxEvents();
    }

    protected List<Finding> findings() {
        return List.copyOf(lookup("#findings").<Finding>queryListView().getItems());
    }
}
