package org.panelbench.ui;

import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Workspace;

/** The frame round the tabs: menus, library and findings. */
final class MainWindow {
    private final FeatureTabs tabs;

    MainWindow(Stage stage, Workspace workspace) {
        Appearance.install(workspace);
        tabs = new FeatureTabs(workspace, FeatureTabs.Kind.COMPARE);
        FindingsPane findings = new FindingsPane(workspace, tabs.findings(), tabs::reveal);
        BorderPane root = new BorderPane(new BorderPane(tabs.view(), null, null, findings.view(), null));
        Region library = new Region();
        library.setPrefWidth(240);
        root.setLeft(library);
        root.setTop(new MenuBar(new Menu("File")));
        Scene scene = new Scene(root, 1280, 720);
        Appearance.apply(workspace, scene);
        stage.setScene(scene);
        stage.setTitle("Panelbench");
    }
}
