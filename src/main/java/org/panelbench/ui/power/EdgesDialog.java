package org.panelbench.ui.power;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Limit;
import org.panelbench.sequence.Placement;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;

/** Corrects an interval's edges, or places an unknown one, in the user's own copy of a panel. */
final class EdgesDialog {
    private static final ButtonType SAVE = new ButtonType("Save in my copy", ButtonBar.ButtonData.OK_DONE);

    private static final ButtonType SKIP = new ButtonType("Skip", ButtonBar.ButtonData.OTHER);

    private final ComboBox<Limit> row;
    private final ComboBox<Edge> from = Layouts.choice("Starts at", List.of(), Edge::title);
    private final ComboBox<Edge> to = Layouts.choice("Ends at", List.of(), Edge::title);
    private final CheckBox stated = new CheckBox("The datasheet shows these edges");

    private EdgesDialog(Span span) {
        row = Layouts.choice(
                "Panel",
                span.limits(),
                limit -> limit.panel().model() + ": " + limit.label() + ", "
                        + limit.interval().ms().limits("ms"));
        row.valueProperty().addListener(observable -> fill());
        from.setId("edges-from");
        to.setId("edges-to");
        stated.setTooltip(Layouts.tooltip("Otherwise they are marked as assumed"));
        Stream.of(from, to).forEach(box -> {
            box.setPromptText("unknown");
            box.setVisibleRowCount(16);
        });
        fill();
    }

    /** Asks for each span in turn, until the user cancels. */
    static void show(Node owner, List<Span> spans, Consumer<Placement> onSave) {
        Span span = spans.get(0);
        EdgesDialog form = new EdgesDialog(span);
        Dialog<ButtonType> dialog =
                Dialogs.dialog(owner, "Edges of " + span.label(), form.content(), SAVE, ButtonType.CANCEL);
        Node save = dialog.getDialogPane().lookupButton(SAVE);
        save.disableProperty()
                .bind(form.from
                        .valueProperty()
                        .isNull()
                        .or(form.to.valueProperty().isNull()));
        save.addEventFilter(ActionEvent.ACTION, event -> {
            if (!Dialogs.attempt(save, () -> onSave.accept(form.placement()))) {
                event.consume();
            }
        });
        if (spans.size() > 1) {
            dialog.getDialogPane().getButtonTypes().add(SKIP);
            dialog.setTitle(dialog.getTitle() + " (" + (spans.size() - 1) + " more to come)");
            dialog.setOnHidden(event -> {
                if (SAVE.equals(dialog.getResult()) || SKIP.equals(dialog.getResult())) {
                    Platform.runLater(() -> show(owner, spans.subList(1, spans.size()), onSave));
                }
            });
        }
        dialog.setOnShown(event -> Platform.runLater(form.from::requestFocus));
        dialog.show();
    }

    private Node content() {
        GridPane grid = new GridPane(Layouts.GAP, Layouts.GAP);
        grid.addRow(0, new Label("Interval"), row);
        grid.addRow(1, new Label("Starts at"), from);
        grid.addRow(2, new Label("Ends at"), to);
        grid.add(stated, 1, 3);
        grid.add(
                Layouts.muted(
                        "The limits stay the datasheet's. Your copy takes the\npanel's place in the library until you delete its file."),
                1,
                4);
        Stream.of(row, from, to).forEach(box -> box.setPrefWidth(340));
        return grid;
    }

    private void fill() {
        Interval interval = row.getValue().interval();
        Panel panel = row.getValue().panel();
        List<Edge> choices = Placement.choices(panel);
        from.getItems()
                .setAll(choices.stream().filter(edge -> !edge.nextCycle()).toList());
        to.getItems().setAll(choices);
        Edge end = Edge.of(interval.to());
        from.setValue(interval.hasEdges() ? Edge.of(interval.from()) : null);
        to.setValue(interval.hasEdges() ? new Edge(end.signal(), end.point(), interval.nextCycle()) : null);
        stated.setSelected(false);
    }

    private Placement placement() {
        return new Placement(
                row.getValue().panel(),
                row.getValue().label(),
                from.getValue(),
                to.getValue(),
                stated.isSelected() ? Interval.Basis.STATED : Interval.Basis.ASSUMED);
    }
}
