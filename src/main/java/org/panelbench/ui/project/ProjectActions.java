package org.panelbench.ui.project;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.Settings;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/** New, Open, Save and Undo as the user meets them: menu items, and the questions that keep work from being lost. */
public final class ProjectActions {
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    private static final KeyCombination REDO = KeyCombination.keyCombination("Shortcut+Shift+Z");
    private static final KeyCombination REDO_ON_WINDOWS = KeyCombination.keyCombination("Shortcut+Y");

    private final Node owner;
    private final OpenProject project;
    private final Menu recentMenu = new Menu("Open _recent");
    private List<String> recent = List.of();

    public ProjectActions(Node owner, OpenProject project, List<String> recent) {
        this.owner = owner;
        this.project = project;
        showRecent(recent);
    }

    public List<String> recent() {
        return recent;
    }

    public List<MenuItem> fileItems() {
        return List.of(
                Layouts.menuItem("_New project", "Shortcut+N", () -> {
                    if (mayDiscard()) {
                        project.startNew();
                    }
                }),
                Layouts.menuItem("_Open project…", "Shortcut+O", () -> Dialogs.openOne(
                                owner, "Open project", "Panelbench projects", ProjectFile.EXTENSION, "json")
                        .ifPresent(this::open)),
                recentMenu,
                Layouts.menuItem("_Save", "Shortcut+S", this::save),
                Layouts.menuItem("Save _as…", "Shortcut+Shift+S", this::saveAs));
    }

    public List<MenuItem> editItems() {
        MenuItem undo = Layouts.menuItem("_Undo", UNDO.getName(), project::undo);
        MenuItem redo = Layouts.menuItem("_Redo", REDO.getName(), project::redo);
        undo.disableProperty().bind(project.canUndo().map(can -> !can));
        redo.disableProperty().bind(project.canRedo().map(can -> !can));
        return List.of(undo, redo);
    }

    /** A press, a command or a move of the focus starts a new step, so a drag or a typed number is one. */
    public void watch(Scene scene) {
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> project.endStep());
        scene.addEventFilter(ActionEvent.ACTION, event -> project.endStep());
        scene.focusOwnerProperty().addListener((property, before, now) -> project.endStep());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean redo = REDO.match(event) || REDO_ON_WINDOWS.match(event);
            if ((redo || UNDO.match(event)) && !undoesItself(scene.getFocusOwner(), redo)) {
                if (redo) {
                    project.redo();
                } else {
                    project.undo();
                }
                event.consume();
            }
        });
    }

    /** Unsaved work comes first; then the project that was asked for, or else the one that was open last. */
    public void start(@Nullable Path asked, String last) {
        Dialogs.attempt(owner, () -> {
            boolean recovered = project.recover();
            if (asked != null) {
                if (!project.path().equals(Optional.of(asked.toAbsolutePath()))) {
                    open(asked);
                }
            } else if (!recovered && new File(last).isFile()) {
                openRecent(last);
            }
        });
    }

    public void open(Path path) {
        // Read first, so that a refused file costs the user no question and no work.
        if (Dialogs.attempt(owner, () -> ProjectFile.read(path))
                && mayDiscard()
                && Dialogs.attempt(owner, () -> project.open(path))) {
            remember(path);
        }
    }

    /** False where the user would rather go on working. */
    public boolean close() {
        if (!mayDiscard()) {
            return false;
        }
        abandon();
        return true;
    }

    /** Gives up any unsaved work without asking. */
    public void abandon() {
        Dialogs.attempt(owner, project::close);
    }

    private boolean mayDiscard() {
        if (!project.hasChanges()) {
            return true;
        }
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
        ButtonType answer = Dialogs.alert(
                        owner,
                        Alert.AlertType.CONFIRMATION,
                        "Save the changes to " + project.name() + "?",
                        save,
                        discard,
                        ButtonType.CANCEL)
                .showAndWait()
                .orElse(ButtonType.CANCEL);
        if (answer.equals(save)) {
            save();
            return !project.hasChanges();
        }
        return answer.equals(discard);
    }

    private void save() {
        project.path()
                .ifPresentOrElse(
                        path -> {
                            if (!project.changedOutside()
                                    || Dialogs.confirm(
                                            owner,
                                            path.getFileName()
                                                    + " was changed by another program. Replace it with this version?",
                                            "Replace")) {
                                Dialogs.attempt(owner, () -> project.save(path));
                            }
                        },
                        this::saveAs);
    }

    private void saveAs() {
        Dialogs.save(owner, project.name(), ProjectFile.EXTENSION, path -> {
            project.save(path);
            remember(path);
        });
    }

    private void openRecent(String path) {
        try {
            open(Path.of(path));
        } catch (InvalidPathException foreign) {
            Dialogs.error(owner, new BadInput(path + ": this is not a file name on this computer.", foreign));
        }
    }

    private void remember(Path path) {
        showRecent(Stream.concat(Stream.of(path.toAbsolutePath().toString()), recent.stream())
                .distinct()
                .limit(Settings.MOST_RECENT)
                .toList());
    }

    private void showRecent(List<String> paths) {
        recent = paths;
        recentMenu
                .getItems()
                .setAll(paths.stream()
                        .map(path -> {
                            MenuItem item = Layouts.menuItem(path, "", () -> openRecent(path));
                            item.setMnemonicParsing(false);
                            return item;
                        })
                        .toList());
        recentMenu.setDisable(paths.isEmpty());
    }

    /** Text that is no part of the project, such as a search, keeps its own undo. */
    private static boolean undoesItself(@Nullable Node focus, boolean redo) {
        return focus instanceof TextInputControl text
                && !(text.getParent() instanceof NumberField)
                && !(text.getParent() instanceof NotesPane)
                && (redo ? text.isRedoable() : text.isUndoable());
    }
}
