package org.panelbench.ui;

import static org.panelbench.ui.common.Layouts.menuItem;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.panelbench.drawing.Theme;
import org.panelbench.library.AtomicFiles;
import org.panelbench.sheets.PinoutSheet;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.PagedFeature;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.export.ExportDialog;
import org.panelbench.ui.export.ReportDialog;
import org.panelbench.ui.library.LibraryPane;
import org.panelbench.ui.print.PrintButton;
import org.panelbench.ui.print.PrintDialog;
import org.panelbench.ui.project.ProjectActions;

/** The menu bar, which also holds the keyboard shortcuts. */
final class Menus {
    private static final double MENU_OFFSET = 24;

    private final Workspace workspace;
    private final MenuBar bar = new MenuBar();

    Menus(Workspace workspace, FeatureTabs tabs, LibraryPane library, FindingsPane findings, ProjectActions project) {
        this.workspace = workspace;
        Menu view = new Menu("_View");
        for (FeatureTabs.Kind kind : FeatureTabs.Kind.values()) {
            view.getItems().add(menuItem(kind.title, "Shortcut+" + (kind.ordinal() + 1), () -> tabs.show(kind)));
        }
        view.getItems().add(menuItem("_Next page of this tab", "F6", () -> PagedFeature.turnPage(tabs.view())));
        CheckMenuItem open = new CheckMenuItem("_Findings");
        open.setAccelerator(KeyCombination.keyCombination("Shortcut+J"));
        open.selectedProperty().bindBidirectional(findings.openProperty());
        view.getItems().addAll(new SeparatorMenuItem(), open, darkTheme());
        bar.getMenus()
                .addAll(
                        new Menu(
                                "_File",
                                null,
                                new SeparatorMenuItem(),
                                forPanels(menuItem(
                                        "_Export for another tool…",
                                        "Shortcut+E",
                                        () -> ExportDialog.show(workspace, bar))),
                                forPanels(menuItem(
                                        "_Bring-up report…", "Shortcut+R", () -> ReportDialog.show(workspace, bar))),
                                forPanels(menuItem("Pinout s_heet…", "", this::previewSheets)),
                                forPanels(menuItem("_Print…", "Shortcut+P", () -> print(tabs.view()))),
                                new SeparatorMenuItem(),
                                menuItem("Show my panels _folder", "", this::showFolder),
                                menuItem("Reload _library", "F5", workspace::reloadLibrary),
                                new SeparatorMenuItem(),
                                menuItem("_Quit", "Shortcut+Q", this::quit)),
                        new Menu(
                                "_Edit",
                                null,
                                new SeparatorMenuItem(),
                                menuItem("_Find a panel", "Shortcut+F", library::focusSearch),
                                forPanels(menuItem("Untick _all", "", () -> workspace.tickOnly(List.of())))),
                        library.menu(),
                        view,
                        new Menu(
                                "_Help",
                                null,
                                menuItem("_Glossary", "F1", () -> Help.glossary(bar)),
                                menuItem("_Keyboard shortcuts", "Shift+F1", () -> Help.shortcuts(bar)),
                                menuItem("_About Panelbench", "", () -> Help.about(bar, workspace.folders()))));
        bar.getMenus().get(0).getItems().addAll(0, project.fileItems());
        bar.getMenus().get(1).getItems().addAll(0, project.editItems());
        bar.sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_PRESSED, Menus::openContextMenu);
            }
        });
    }

    Node view() {
        return bar;
    }

    /** JavaFX leaves these keys to the platform, and GTK does nothing with them. */
    private static void openContextMenu(KeyEvent key) {
        boolean asked = key.getCode() == KeyCode.CONTEXT_MENU || (key.getCode() == KeyCode.F10 && key.isShiftDown());
        if (asked && key.getTarget() instanceof Node focused) {
            Point2D corner = focused.localToScene(MENU_OFFSET, MENU_OFFSET);
            // The corner of a tall figure may be scrolled out of the window.
            Point2D inScene = corner.getY() > 0
                    ? corner
                    : new Point2D(corner.getX(), focused.getScene().getHeight() / 2);
            Point2D onScreen = focused.localToScreen(focused.sceneToLocal(inScene));
            focused.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    inScene.getX(),
                    inScene.getY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    true,
                    null));
            key.consume();
        }
    }

    private MenuItem forPanels(MenuItem item) {
        item.disableProperty().bind(workspace.tickedProperty().map(List::isEmpty));
        return item;
    }

    private MenuItem darkTheme() {
        CheckMenuItem dark = new CheckMenuItem("_Dark theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+D"));
        workspace.followTheme(bar, theme -> dark.setSelected(theme == Theme.DARK));
        dark.selectedProperty()
                .addListener((property, before, on) -> workspace.themeProperty().set(on ? Theme.DARK : Theme.LIGHT));
        return dark;
    }

    /** A page with no sheet of its own is printed as part of the report. */
    private void print(Node tabs) {
        PrintButton.shownIn(tabs).ifPresentOrElse(Button::fire, () -> ReportDialog.show(workspace, bar));
    }

    private void previewSheets() {
        Panel panel = workspace.focused();
        PrintDialog.show(workspace, PinoutSheet.title(panel), paper -> PinoutSheet.pages(panel, paper));
    }

    private void showFolder() {
        Path folder = workspace.folders().userPanels();
        Dialogs.attempt(bar, () -> {
            AtomicFiles.createFolder(folder);
            ButtonType copy = new ButtonType("Copy path");
            Dialogs.alert(
                            bar,
                            Alert.AlertType.INFORMATION,
                            "Spec files in this folder join the library:\n\n" + folder,
                            copy,
                            ButtonType.CLOSE)
                    .showAndWait()
                    .filter(copy::equals)
                    .ifPresent(button -> Tables.copy(folder.toString()));
        });
    }

    private void quit() {
        Window window = bar.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
    }
}
