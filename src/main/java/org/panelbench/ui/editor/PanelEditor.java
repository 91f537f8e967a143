package org.panelbench.ui.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.library.EditedSpec;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.form.EditedTree;
import org.panelbench.ui.form.Form;
import org.panelbench.ui.form.FormPane;

/** Forms for a whole spec, with undo and the datasheet check. It needs about 640 pixels of width. */
public final class PanelEditor extends BorderPane {
    private static final double SIDEBAR_FROM_WIDTH = 780;

    private final Workspace workspace;
    private final EditedTree tree;
    private final EditedSpec file;
    private final ObjectProperty<@Nullable Panel> panel = new SimpleObjectProperty<>();
    private final List<SpecPages.Page> pages = SpecPages.all();
    private final ComboBox<SpecPages.Page> page = Layouts.choice("Section", pages, SpecPages.Page::title);
    private final Map<SpecPages.Page, FormPane> panes = new HashMap<>();

    /** Edits a spec that has no file yet. The given tree is left alone. */
    public PanelEditor(Workspace workspace, ObjectNode spec) {
        this(workspace, new EditedSpec(workspace.folders(), spec));
    }

    public PanelEditor(Workspace workspace, EditedSpec file) {
        this.workspace = workspace;
        this.file = file;
        tree = new EditedTree(file.saved(), this::parse, (before, next, pointer) -> {
            RailNames.follow(before, next, pointer);
            Remarks.confirm(next, pointer);
            SequenceForms.place(next, pointer);
        });
        getStyleClass().add("panel-editor");
        getStylesheets().add(Appearance.sheet(Form.class, "form.css"));
        tree.listenForUndoKeys(this);
        page.setId("editor-section");
        page.setVisibleRowCount(pages.size());
        page.valueProperty().addListener((property, before, now) -> setCenter(pane(now)));
        setCenter(pane(page.getValue()));
        BooleanBinding wide = widthProperty().greaterThanOrEqualTo(SIDEBAR_FROM_WIDTH);
        setTop(toolbar(wide));
        setLeft(sidebar(wide));
        setBottom(new LiveCheck(tree, panel, this::focus));
        setPrefSize(640, 520);
        setMinSize(0, 0);
    }

    /** The spec as it is now. To be read, never changed: see {@link #change}. */
    public ObservableValue<ObjectNode> tree() {
        return tree.tree();
    }

    /** Why the spec cannot be saved as it is; empty where it can. */
    public ObservableValue<String> problem() {
        return tree.problem();
    }

    /** Changes a copy of the tree, which then takes its place as one step to undo. */
    public void change(Consumer<ObjectNode> change) {
        tree.change(change);
    }

    /** Scrolls to the field nearest to a JSON pointer and marks it. The keyboard's focus stays where it is. */
    public void reveal(String pointer) {
        show(pointer, false);
    }

    /** Reveals a field and gives it the keyboard's focus. */
    public void focus(String pointer) {
        show(pointer, true);
    }

    /** Is told the JSON pointer of each field that gets the focus, such as "/supplies/0/volts/min". */
    public void onFocus(Consumer<String> listener) {
        tree.onFocus(listener);
    }

    /** Whether the spec differs from what was opened or last saved. */
    public boolean isChanged() {
        return !file.saved().equals(tree.at(""));
    }

    /**
     * Saves among the user's panels and ticks the panel. It asks before it replaces anything that it did not open.
     *
     * @return empty where nothing was saved, which the user has then been told or has chosen
     */
    public Optional<SpecFile> save() {
        Panel edited = panel.get();
        Optional<String> mistyped =
                panes.values().stream().flatMap(FormPane::mistyped).findFirst();
        if (edited == null || mistyped.isPresent()) {
            String problem = tree.problem().getValue();
            focus(mistyped.orElseGet(() -> SpecPointers.refused(problem)));
            Dialogs.inform(this, "Not saved yet. " + (mistyped.isPresent() ? "Correct the marked number." : problem));
            return Optional.empty();
        }
        try {
            if (!file.conflicts(edited).stream().allMatch(conflict -> Dialogs.confirm(this, conflict, "Replace"))) {
                return Optional.empty();
            }
            SpecFile saved = file.save(tree.tree().getValue());
            workspace.reloadLibrary();
            workspace.setTicked(saved.panel(), true);
            workspace.focus(saved.panel().key());
            return Optional.of(saved);
        } catch (BadInput e) {
            Dialogs.error(this, e);
            return Optional.empty();
        }
    }

    private void parse(ObjectNode spec) {
        try {
            panel.set(SpecFile.parse("", JsonFiles.pretty(spec)));
        } catch (BadInput e) {
            panel.set(null);
            throw new BadInput(String.valueOf(e.getMessage()).replaceFirst("^(, line \\d+)?: ", ""), e);
        }
    }

    private void show(String pointer, boolean focus) {
        pages.stream().filter(each -> each.holds(pointer)).findFirst().ifPresent(found -> {
            page.setValue(found);
            pane(found).reveal(pointer, focus);
        });
    }

    private FormPane pane(SpecPages.Page shown) {
        return panes.computeIfAbsent(shown, key -> new FormPane(tree, Remarks::decorate, shown.fields()));
    }

    private Node toolbar(BooleanBinding wide) {
        Label title = Layouts.heading("");
        title.textProperty().bind(page.valueProperty().map(SpecPages.Page::title));
        Layouts.showWhen(title, wide);
        Button previous =
                Layouts.button("", Feather.CHEVRON_LEFT, "Previous section", page.getSelectionModel()::selectPrevious);
        Button next = Layouts.button("", Feather.CHEVRON_RIGHT, "Next section", page.getSelectionModel()::selectNext);
        HBox chooser = Layouts.toolbar(page, previous, next);
        Layouts.showWhen(chooser, wide.not());
        Button undo = Layouts.button("", Feather.CORNER_UP_LEFT, "Undo (Ctrl+Z)", tree::undo);
        Button redo = Layouts.button("", Feather.CORNER_UP_RIGHT, "Redo (Ctrl+Y)", tree::redo);
        undo.disableProperty().bind(tree.tree().map(now -> !tree.canUndo()));
        redo.disableProperty().bind(tree.tree().map(now -> !tree.canRedo()));
        HBox bar = Layouts.toolbar(title, chooser, Layouts.spacer(), undo, redo);
        bar.getStyleClass().add("editor-bar");
        return bar;
    }

    private Node sidebar(BooleanBinding wide) {
        ListView<SpecPages.Page> list = new ListView<>(page.getItems());
        list.setId("editor-sections");
        list.setAccessibleText("Sections");
        list.setCellFactory(TextFieldListCell.forListView(page.getConverter()));
        list.setPrefWidth(140);
        list.getSelectionModel().select(page.getValue());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                page.setValue(now);
            }
        });
        page.valueProperty()
                .addListener((property, before, now) -> list.getSelectionModel().select(now));
        Layouts.showWhen(list, wide);
        return list;
    }
}
