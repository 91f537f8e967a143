package org.panelbench.ui.review;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.importer.Draft;
import org.panelbench.importer.document.Place;
import org.panelbench.library.EditedSpec;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.editor.PanelEditor;

/** A draft on the left, its datasheet on the right. */
final class ReviewWindow {
    private static final double SIDE_WIDTH = 664;
    private static final double MAX_WIDTH = 1700;
    private static final double MAX_HEIGHT = 1100;
    private static final double TITLE_BAR = 40;

    private final Workspace workspace;
    private final Stage stage = new Stage();
    private final PanelEditor editor;
    private final Verdicts verdicts;
    private final SourceView source;
    private final ReadingsPane readings;
    private final Tab editing = new Tab("Edit");
    private final TabPane tabs = new TabPane();
    private final Label count = new Label();
    private final ProgressBar progress = new ProgressBar();
    private Consumer<Panel> whenSaved = panel -> {};

    ReviewWindow(Workspace workspace, Node owner, Opened opened, EditedSpec file) {
        this.workspace = workspace;
        editor = new PanelEditor(workspace, file);
        Draft draft = opened.draft();
        verdicts = new Verdicts(editor, draft.readings());
        source = opened.source().get();
        readings = new ReadingsPane(verdicts, draft.gaps(), editor, source::show, this::edit);
        addTabs(draft);
        editor.onFocus(pointer -> placeOf(opened, pointer).ifPresent(source::show));
        verdicts.onChange(this::count);
        count();

        BorderPane page = new BorderPane(source.view());
        page.getStyleClass().add("review-side");
        page.setMinSize(240, 0);
        tabs.setMinSize(520, 0);
        SplitPane split = new SplitPane(tabs, page);
        BorderPane root = new BorderPane(split, problem(opened.problem()), null, foot(), null);
        root.getStylesheets().add(Appearance.sheet(ReviewWindow.class, "review.css"));

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(MAX_WIDTH, screen.getWidth());
        Scene scene = new Scene(root, width, Math.min(MAX_HEIGHT, screen.getHeight() - TITLE_BAR));
        split.setDividerPositions(SIDE_WIDTH / width);
        Appearance.apply(workspace, scene);
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+S"), this::save);
        tabs.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !isTypingInTable(scene)) {
                tabs.getSelectionModel().selectFirst();
                readings.focus();
            }
        });
        stage.setScene(scene);
        stage.initOwner(owner.getScene().getWindow());
        // Closing the main window would take an unsaved review with it.
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle("Review " + opened.name());
        stage.setOnCloseRequest(event -> {
            if (!verdicts.isUntouched() && !Dialogs.confirm(root, "Discard this review without saving?", "Discard")) {
                event.consume();
            }
        });
        stage.setOnHidden(event -> source.close());
    }

    void show(Consumer<Panel> afterSaving) {
        whenSaved = afterSaving;
        stage.show();
        if (verdicts.readings().isEmpty()) {
            edit("/maker");
        } else {
            readings.focus();
        }
    }

    private void addTabs(Draft draft) {
        GapsPane gaps = new GapsPane(draft.gaps(), verdicts, source::show, pointer -> {
            if (readings.setEdges(pointer)) {
                tabs.getSelectionModel().selectFirst();
            } else {
                edit(pointer);
            }
        });
        if (!draft.readings().isEmpty()) {
            addTab("Values (" + draft.readings().size() + ")", "review-values", readings.view(), () -> readings.chosen()
                    .map(Draft.Reading::place));
        }
        if (!draft.gaps().isEmpty()) {
            addTab("Not found (" + draft.gaps().size() + ")", "review-gaps", gaps.view(), gaps::place);
        }
        editing.setContent(editor);
        editing.setId("review-edit");
        tabs.getTabs().add(editing);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    }

    private void addTab(String title, String id, Node content, Supplier<Optional<Place>> place) {
        content.getStyleClass().add("review-side");
        Tab tab = new Tab(title, content);
        tab.setId(id);
        tab.setOnSelectionChanged(event -> {
            if (tab.isSelected()) {
                place.get().ifPresent(source::show);
                Platform.runLater(() -> {
                    if (tabs.isFocused()) {
                        content.lookup(".list-view").requestFocus();
                    }
                });
            }
        });
        tabs.getTabs().add(tab);
    }

    /** There Escape drops what was typed. */
    private static boolean isTypingInTable(Scene scene) {
        return Stream.iterate(scene.getFocusOwner(), Objects::nonNull, Node::getParent)
                .anyMatch(node -> node instanceof TableView<?> table && table.getEditingCell() != null);
    }

    private void edit(String pointer) {
        tabs.getSelectionModel().select(editing);
        editor.focus(pointer);
    }

    /** Of the value that a field belongs to, or else where a missing one should be. */
    private Optional<Place> placeOf(Opened opened, String field) {
        Draft draft = opened.draft();
        // An edge is read from the figure, which is its table's gap.
        String wanted = field.replaceFirst("(/intervals)/\\d+/(from|to)$", "$1");
        Predicate<String> holds = original -> verdicts.pointer(original)
                .filter(now -> (wanted + "/").startsWith(now + "/"))
                .isPresent();
        return Stream.concat(
                        Stream.concat(draft.readings().stream(), opened.reviewed().stream())
                                .filter(each -> holds.test(each.pointer()))
                                .map(Draft.Reading::place),
                        draft.gaps().stream()
                                .filter(each -> holds.test(each.pointer()))
                                .flatMap(each -> Stream.ofNullable(each.place())))
                .findFirst();
    }

    private static @Nullable Node problem(String sentence) {
        if (sentence.isEmpty()) {
            return null;
        }
        Label text = Layouts.wrapped(new Label(sentence));
        text.setId("review-problem");
        HBox line = Layouts.toolbar(Layouts.icon(Finding.Severity.WARNING), text);
        line.getStyleClass().add("review-problem");
        return line;
    }

    private Node foot() {
        count.setId("review-count");
        progress.setPrefWidth(160);
        progress.setAccessibleText("Share reviewed");
        Layouts.setShown(progress, !verdicts.readings().isEmpty());
        Button cancel = new Button("Cancel");
        cancel.setOnAction(event -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        Button save = Layouts.button("Save to library", Feather.SAVE, "Add the panel and tick it (Ctrl+S)", this::save);
        save.setId("review-save");
        save.getStyleClass().add(Styles.ACCENT);
        HBox foot = Layouts.toolbar(progress, count, Layouts.spacer(), cancel, save);
        foot.getStyleClass().add("review-foot");
        return foot;
    }

    private void count() {
        int all = verdicts.readings().size();
        long open = verdicts.open();
        progress.setProgress(all == 0 ? 0 : 1 - (double) open / all);
        count.setText(
                all == 0
                        ? "Enter values from the datasheet. Only the maker and the model are required."
                        : (all - open) + " of " + all + " reviewed."
                                + (open == 0 ? "" : " The rest can be saved, marked as unreviewed."));
    }

    private void save() {
        verdicts.settle();
        JsonNode spec = editor.tree().getValue();
        boolean agreed = !editor.problem().getValue().isEmpty()
                || NewPanels.mayHideBundled(workspace, editor, Json.MAPPER.convertValue(spec, Panel.class));
        if (agreed) {
            editor.save()
                    .ifPresentOrElse(
                            saved -> {
                                stage.close();
                                NewPanels.announce(workspace, saved);
                                whenSaved.accept(saved.panel());
                            },
                            () -> tabs.getSelectionModel().select(editing));
        } else {
            edit("/model");
        }
    }
}
