package org.panelbench.ui.library;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.library.Library;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The panels to tick, and the files that could not be loaded. */
public final class LibraryPane {
    private static final double WIDTH = 240;

    private final Workspace workspace;
    private final FilterForm form;
    private final ListView<SpecFile> list = new ListView<>();
    private final Label count = Layouts.wrapped(Layouts.muted(""));
    private final Hyperlink problems = new Hyperlink("", Layouts.icon(Finding.Severity.ERROR));
    private final Label placeholder = Layouts.muted("");
    private final Matcher matcher = new Matcher(this::refresh);
    private final VBox view;
    private final PanelActions actions;
    private final ObservableValue<@Nullable SpecFile> target;

    public LibraryPane(Workspace workspace) {
        this.workspace = workspace;
        form = new FilterForm(workspace);
        actions = new PanelActions(workspace, list);
        target = Bindings.createObjectBinding(
                this::target,
                list.getSelectionModel().selectedItemProperty(),
                list.focusedProperty(),
                workspace.focusedProperty(),
                workspace.libraryProperty());
        list.setContextMenu(
                new ContextMenu(actions.panelItems(list.getSelectionModel().selectedItemProperty(), false)
                        .toArray(MenuItem[]::new)));
        MenuButton add = new MenuButton("Add panel", new FontIcon(Feather.PLUS));
        add.setId("add-panel");
        add.setMaxWidth(Double.MAX_VALUE);
        add.setPopupSide(Side.TOP);
        add.getItems().setAll(actions.addItems(false));
        list.setId("library");
        list.setAccessibleText("Panels. Space ticks one, and F2 edits it.");
        list.setCellFactory(owner -> new PanelCell(workspace));
        list.setPlaceholder(placeholder);
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        form.search().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                list.requestFocus();
                list.getSelectionModel().selectFirst();
                event.consume();
            }
        });
        count.setId("library-count");
        count.getStyleClass().add(Styles.TEXT_SMALL);
        problems.setId("library-problems");
        problems.setOnAction(event -> showProblems());
        Hyperlink untick = new Hyperlink("Untick all");
        untick.setMinWidth(Region.USE_PREF_SIZE);
        untick.getStyleClass().add(Styles.TEXT_SMALL);
        untick.setOnAction(event -> workspace.tickOnly(List.of()));
        untick.disableProperty().bind(workspace.tickedProperty().map(List::isEmpty));
        view = new VBox(
                padded(form.view()),
                Layouts.grow(list),
                padded(problems, Layouts.toolbar(count, Layouts.spacer(), untick), add));
        view.setPrefWidth(WIDTH);
        view.setMinWidth(WIDTH);
        workspace.libraryProperty().addListener((property, before, now) -> {
            refresh();
            if (!before.files().isEmpty()) {
                showNewcomer(before);
            }
        });
        form.filter().addListener((property, before, now) -> refresh());
        refresh();
    }

    public Node view() {
        return view;
    }

    public void focusSearch() {
        form.search().requestFocus();
    }

    /** The Panel menu, which also holds the shortcuts. */
    public Menu menu() {
        Menu menu = new Menu("_Panel");
        menu.getItems().addAll(actions.panelItems(target, true));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(actions.addItems(true));
        return menu;
    }

    /** The row that has the focus, or else the panel that views of a single panel show. */
    private @Nullable SpecFile target() {
        SpecFile selected = list.getSelectionModel().getSelectedItem();
        Panel shown = workspace.focusedProperty().getValue();
        return shown == null || (list.isFocused() && selected != null)
                ? selected
                : workspace.library().byKey(shown.key()).orElse(null);
    }

    private static VBox padded(Node... parts) {
        VBox box = new VBox(4, parts);
        box.setPadding(new Insets(8, 10, 8, 10));
        return box;
    }

    private void refresh() {
        Library library = workspace.library();
        Matcher.Matches matches = matcher.match(library.files(), form.filter().getValue());
        SpecFile selected = list.getSelectionModel().getSelectedItem();
        if (!matches.shown().equals(list.getItems())) {
            list.getItems().setAll(matches.shown());
            matches.shown().stream()
                    .filter(file -> selected != null && file.key().equals(selected.key()))
                    .forEach(list.getSelectionModel()::select);
        }
        boolean busy = matches.pending() > 0 || library.unchecked() > 0;
        placeholder.setText(
                library.equals(Library.EMPTY)
                        ? "Reading your panels…"
                        : busy ? "No match so far." : "No panel matches.");
        count.setText(library.equals(Library.EMPTY) ? "" : countText(library, matches));
        problems.setText(Numbers.count(library.problems().size(), "file") + " could not be loaded");
        Layouts.setShown(problems, !library.problems().isEmpty());
    }

    private static String countText(Library library, Matcher.Matches matches) {
        int shown = matches.shown().size();
        String count = (shown == library.files().size() ? "" : shown + " of ")
                + Numbers.count(library.files().size(), "panel");
        if (library.unchecked() > 0) {
            return count + "; checking new files…";
        }
        if (matches.pending() > 0) {
            return count + "; " + matches.pending() + " still to check…";
        }
        return count + (matches.unknown() == 0 ? "" : "; " + matches.unknown() + " hidden for lack of the figure");
    }

    /** A panel that has just been added may sort far below the rows in view. */
    private void showNewcomer(Library before) {
        Set<String> known = before.files().stream().map(SpecFile::key).collect(Collectors.toSet());
        list.getItems().stream()
                .filter(file -> !known.contains(file.key()))
                .findFirst()
                .ifPresent(file -> {
                    list.getSelectionModel().select(file);
                    list.scrollTo(file);
                });
    }

    private void press(KeyEvent event) {
        SpecFile file = list.getFocusModel().getFocusedItem();
        if (file != null && (event.getCode() == KeyCode.SPACE || event.getCode() == KeyCode.ENTER)) {
            workspace.setTicked(file.key(), !workspace.tickedKeys().contains(file.key()));
            event.consume();
        } else if (file != null && event.getCode() == KeyCode.DELETE) {
            actions.delete(file);
            event.consume();
        } else if (event.getCode() == KeyCode.F2) {
            // The list would take this key to edit its own cell.
            list.getContextMenu().getItems().get(0).fire();
            event.consume();
        }
    }

    private void showProblems() {
        TextArea text = new TextArea(String.join("\n\n", workspace.library().problems()));
        text.setId("problem-text");
        text.setEditable(false);
        text.setWrapText(true);
        Dialogs.dialog(
                        view,
                        "Files that could not be loaded",
                        new VBox(
                                8,
                                Layouts.grow(text),
                                Layouts.muted("Each joins the library as soon as you correct it.")),
                        ButtonType.CLOSE)
                .show();
    }
}
