package org.panelbench.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.review.DatasheetCheck;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.form.EditedTree;

/** The datasheet check of the spec as it is being typed. Choosing a finding goes to its field. */
final class LiveCheck extends VBox {
    private final ListView<Finding> list = new ListView<>();
    private final ToggleButton fold = Layouts.fold("");
    private final Hyperlink first = new Hyperlink();
    private final EditedTree tree;

    LiveCheck(EditedTree tree, ObservableValue<@Nullable Panel> panel, Consumer<String> goTo) {
        this.tree = tree;
        getStyleClass().add("findings-pane");
        fold.setId("editor-check");
        first.setId("editor-first-finding");
        first.setMinWidth(0);
        first.setOnAction(event -> goTo.accept(pointer(list.getItems().get(0))));
        Layouts.showWhen(
                first,
                first.textProperty().isNotEmpty().and(fold.selectedProperty().not()));
        list.setId("editor-findings");
        list.setAccessibleText("Findings. Enter goes to the field.");
        list.setPrefHeight(130);
        list.setMinHeight(130);
        list.setPlaceholder(Layouts.muted("The stated values do not contradict each other."));
        list.setCellFactory(view -> cell(goTo));
        list.setOnKeyPressed(event -> {
            Finding chosen = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && chosen != null) {
                goTo.accept(pointer(chosen));
                event.consume();
            }
        });
        Layouts.showWhen(list, fold.selectedProperty());
        getChildren().addAll(Layouts.toolbar(fold, first), list);
        panel.addListener((property, before, now) -> show(now));
        tree.problem().addListener((property, before, now) -> show(panel.getValue()));
        show(panel.getValue());
    }

    private void show(@Nullable Panel panel) {
        String problem = tree.problem().getValue();
        List<Finding> findings = panel == null ? List.of(Finding.error("", problem)) : DatasheetCheck.of(panel);
        list.getItems().setAll(findings);
        fold.setText(panel == null ? "Cannot be saved yet" : "Findings: " + Finding.summary(findings));
        first.setText(findings.isEmpty() ? "" : findings.get(0).message());
        first.setGraphic(
                findings.isEmpty() ? null : Layouts.icon(findings.get(0).severity()));
    }

    private String pointer(Finding finding) {
        return finding.code().isEmpty()
                ? SpecPointers.refused(finding.message())
                : SpecPointers.of(finding.target(), tree.at(""));
    }

    private ListCell<Finding> cell(Consumer<String> goTo) {
        ListCell<Finding> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Finding finding, boolean empty) {
                super.updateItem(finding, empty);
                setText(finding == null ? null : finding.message());
                setGraphic(finding == null ? null : Layouts.icon(finding.severity()));
            }
        };
        cell.setWrapText(true);
        cell.setPrefWidth(0);
        cell.setOnMouseClicked(event -> {
            if (cell.getItem() != null) {
                goTo.accept(pointer(cell.getItem()));
            }
        });
        return cell;
    }
}
