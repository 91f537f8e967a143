package org.panelbench.ui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.panelbench.library.Library;
import org.panelbench.library.Settings;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.library.LibraryPane;
import org.panelbench.ui.project.NotesPane;
import org.panelbench.ui.project.OpenProject;
import org.panelbench.ui.project.ProjectActions;
import org.panelbench.ui.review.UnreviewedBar;

/** The frame round the tabs: menus, library and findings. It opens as it was left. */
final class MainWindow {
    private static final int FIRST_TICKED = 5;

    private final Stage stage;
    private final Workspace workspace;
    private final FeatureTabs tabs;
    private final FindingsPane findings;
    private final OpenProject project;
    private final ProjectActions actions;

    MainWindow(Stage stage, Workspace workspace, Settings settings) {
        this.stage = stage;
        this.workspace = workspace;
        workspace.themeProperty().set(settings.theme());
        workspace.whenFilled(() -> {
            workspace.tickOnly(settings.ticked());
            if (workspace.ticked().isEmpty()) {
                workspace.tickOnly(largestOfCommonestMaker(workspace.library()));
            }
        });
        Appearance.install(workspace);
        tabs = new FeatureTabs(
                workspace,
                Stream.of(FeatureTabs.Kind.values())
                        .filter(kind -> Names.of(kind).equals(settings.tab()))
                        .findFirst()
                        .orElse(FeatureTabs.Kind.COMPARE));
        findings = new FindingsPane(workspace, tabs.findings(), tabs::reveal);
        findings.openProperty().set(settings.findingsOpen());
        LibraryPane library = new LibraryPane(workspace);
        VBox notices = new VBox(Banner.of(workspace), UnreviewedBar.of(workspace));
        BorderPane work = new BorderPane(tabs.view(), notices, null, findings.view(), null);
        work.setMinSize(0, 0);
        VBox side = new VBox(Layouts.grow(library.view()), new NotesPane(workspace));
        side.getStyleClass().add("side");
        BorderPane root = new BorderPane(work, null, null, null, side);
        project = new OpenProject(workspace);
        actions = new ProjectActions(root, project, settings.recent());
        root.setTop(new Menus(workspace, tabs, library, findings, actions).view());
        Scene scene = new Scene(root);
        Appearance.apply(workspace, scene);
        actions.watch(scene);
        new Drops(workspace, root, actions, tabs::openCapture).install();
        stage.setScene(scene);
        stage.titleProperty().bind(project.title());
        stage.setOnCloseRequest(event -> {
            if (!actions.close()) {
                event.consume();
            }
        });
    }

    static Image icon(int pixels) {
        return new Image(Objects.requireNonNull(MainWindow.class.getResource("/icons/panelbench-" + pixels + ".png"))
                .toExternalForm());
    }

    ProjectActions actions() {
        return actions;
    }

    Node root() {
        return stage.getScene().getRoot();
    }

    Settings settings(Settings.Window place) {
        return new Settings(
                Settings.FORMAT,
                workspace.themeProperty().get(),
                workspace.tickedKeys(),
                workspace.ticked().isEmpty() ? "" : workspace.focused().key(),
                Names.of(tabs.shown()),
                findings.openProperty().get(),
                place,
                project.path().map(Path::toString).orElse(""),
                actions.recent());
    }

    /** One maker's datasheets state the same things, so their columns fill the first table best. */
    private static List<String> largestOfCommonestMaker(Library library) {
        return library.files().stream()
                .filter(SpecFile::bundled)
                .map(SpecFile::panel)
                .collect(Collectors.groupingBy(Panel::maker, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of())
                .stream()
                .sorted(Comparator.comparing(
                        panel -> -Objects.requireNonNullElse(panel.display().sizeInch(), 0.0)))
                .limit(FIRST_TICKED)
                .map(Panel::key)
                .toList();
    }
}
