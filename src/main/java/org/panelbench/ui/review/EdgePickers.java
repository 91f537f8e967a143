package org.panelbench.ui.review;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Placement;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.editor.PanelEditor;

/** Sets an interval's edges from the figure that is shown beside it. */
final class EdgePickers {
    private final PanelEditor editor;
    private final ComboBox<Edge> from = picker("Starts at", "review-from");
    private final ComboBox<Edge> to = picker("Ends at", "review-to");
    private final Label problem = Layouts.wrapped(Layouts.muted(""));
    private final VBox view;
    private String pointer = "";
    private boolean filling;

    /**
     * @param showFigure and showLimits turn the datasheet to the sequence's figure, and back to the interval's row
     * @param done is run when both edges have been picked
     */
    EdgePickers(PanelEditor editor, Runnable showFigure, Runnable showLimits, Runnable done) {
        this.editor = editor;
        Button figure = Layouts.button("Figure", Feather.ACTIVITY, "Show the sequence's figure", showFigure);
        Button limits = Layouts.button("Limits", Feather.GRID, "Show this interval's limits", showLimits);
        Button clear = Layouts.button("", Feather.X, "Make the edges unknown again", this::clear);
        clear.setId("review-no-edges");
        clear.disableProperty().bind(from.valueProperty().isNull());
        view = new VBox(
                4,
                Layouts.toolbar(Layouts.muted("From"), from, Layouts.muted("to"), to, clear, figure, limits),
                problem);
        for (ComboBox<Edge> box : List.of(from, to)) {
            box.focusedProperty().addListener((property, before, focused) -> {
                if (focused) {
                    showFigure.run();
                }
            });
        }
        from.setOnHidden(event -> {
            if (from.getValue() != null && to.getValue() == null) {
                to.requestFocus();
                Platform.runLater(to::show);
            }
        });
        to.setOnHidden(event -> {
            if (from.getValue() != null && to.getValue() != null) {
                done.run();
            }
        });
        Layouts.showWhen(problem, problem.textProperty().isNotEmpty());
        Layouts.setShown(view, false);
    }

    Node view() {
        return view;
    }

    void focus() {
        from.requestFocus();
    }

    /** Hidden unless the pointer is an interval's. */
    void show(String wanted) {
        boolean interval = wanted.matches("/sequences/\\d+/intervals/\\d+")
                && tree().at(wanted).isObject()
                && editor.problem().getValue().isEmpty();
        Layouts.setShown(view, interval);
        if (!interval || filling) {
            return;
        }
        filling = true;
        pointer = wanted;
        Interval row = Json.MAPPER.convertValue(tree().at(pointer), Interval.class);
        List<Edge> choices = Placement.choices(panel());
        from.getItems()
                .setAll(choices.stream().filter(edge -> !edge.nextCycle()).toList());
        to.getItems().setAll(choices);
        Edge end = Edge.of(row.to());
        from.setValue(row.hasEdges() ? Edge.of(row.from()) : null);
        to.setValue(row.hasEdges() ? new Edge(end.signal(), end.point(), row.nextCycle()) : null);
        problem.setText(panel().supplies().isEmpty() ? "Add a supply under Edit to get its edges here." : "");
        filling = false;
    }

    private ComboBox<Edge> picker(String name, String id) {
        ComboBox<Edge> box = Layouts.choice(name, List.of(), Edge::title);
        box.setId(id);
        box.setPromptText("unknown");
        box.setVisibleRowCount(20);
        box.getStyleClass().add("edges");
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Edge edge, boolean empty) {
                super.updateItem(edge, empty);
                setText(edge == null ? box.getPromptText() : edge.title());
            }
        });
        box.setPrefWidth(100);
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().addListener((property, before, now) -> place());
        return Layouts.grow(box);
    }

    private void clear() {
        editor.change(spec -> ((ObjectNode) spec.at(pointer))
                .put("basis", Names.of(Interval.Basis.UNKNOWN))
                .remove(List.of("from", "to", "nextCycle")));
        show(pointer);
    }

    private void place() {
        if (filling || from.getValue() == null || to.getValue() == null) {
            return;
        }
        filling = true;
        try {
            // The row alone, because two tables may use one label.
            ObjectNode row = tree().at(pointer).deepCopy();
            ObjectNode alone = Json.MAPPER.createObjectNode();
            alone.withArray("/sequences/0/intervals").add(row);
            new Placement(panel(), row.path("label").asText(), from.getValue(), to.getValue(), Interval.Basis.STATED)
                    .applyTo(alone);
            JsonPointer place = JsonPointer.compile(pointer);
            editor.change(spec -> spec.withArray(place.head()).set(place.last().getMatchingIndex(), row));
            problem.setText("");
        } catch (BadInput e) {
            problem.setText(BadInput.sentence(e));
        } finally {
            filling = false;
        }
    }

    private Panel panel() {
        return Json.MAPPER.convertValue(tree(), Panel.class);
    }

    private JsonNode tree() {
        return editor.tree().getValue();
    }
}
