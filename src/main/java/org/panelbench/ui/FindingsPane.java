package org.panelbench.ui;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;

/** The findings of the tab that shows, worst first. Folded, it is one line with their count and the worst. */
final class FindingsPane {
    private static final double LIST_HEIGHT = 132;

    private final Workspace workspace;
    private final ToggleButton fold = Layouts.fold("");
    private final Hyperlink worst = new Hyperlink();
    private final ListView<Finding> list = new ListView<>();
    private final VBox view;

    FindingsPane(Workspace workspace, ObservableValue<List<Finding>> findings, Consumer<Finding> reveal) {
        this.workspace = workspace;
        fold.setId("findings-toggle");
        fold.setTooltip(Layouts.tooltip("Show or hide the list of findings (Ctrl+J)"));
        worst.setId("worst-finding");
        worst.setOnAction(event -> {
            fold.setSelected(true);
            list.getSelectionModel().selectFirst();
            reveal.accept(list.getItems().get(0));
        });
        Layouts.showWhen(
                worst, fold.selectedProperty().not().and(worst.textProperty().isNotEmpty()));
        list.setId("findings");
        list.setAccessibleText("Findings");
        list.setPlaceholder(Layouts.muted("Nothing to report in this tab."));
        list.setPrefHeight(LIST_HEIGHT);
        list.setCellFactory(owner -> new Row(reveal));
        MenuItem copy = new MenuItem("Copy all");
        copy.setOnAction(event -> Tables.copy(list.getItems().stream()
                .map(finding -> Names.of(finding.severity()) + "\t" + sentence(finding) + "\n")
                .collect(Collectors.joining())));
        list.setContextMenu(new ContextMenu(copy));
        list.setOnKeyPressed(event -> {
            Finding selected = list.getSelectionModel().getSelectedItem();
            if (selected != null && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE)) {
                reveal.accept(selected);
            } else if (selected != null && event.isShortcutDown() && event.getCode() == KeyCode.C) {
                Tables.copy(sentence(selected));
            }
        });
        Layouts.showWhen(list, fold.selectedProperty());
        view = new VBox(Layouts.toolbar(fold, worst), list);
        view.getStyleClass().add("findings-pane");
        findings.addListener((property, before, now) -> show(now));
        show(findings.getValue());
    }

    Node view() {
        return view;
    }

    BooleanProperty openProperty() {
        return fold.selectedProperty();
    }

    private void show(List<Finding> findings) {
        list.getItems()
                .setAll(findings.stream()
                        .sorted(Comparator.comparing(Finding::severity))
                        .toList());
        fold.setText("Findings: " + Finding.summary(findings));
        worst.setText(findings.isEmpty() ? "" : sentence(list.getItems().get(0)));
        worst.setGraphic(
                findings.isEmpty() ? null : Layouts.icon(list.getItems().get(0).severity()));
    }

    /** With its panel's name in front, unless the message has it. */
    private String sentence(Finding finding) {
        return workspace.ticked().stream()
                        .filter(panel -> panel.key().equals(finding.panel())
                                && !finding.message().contains(panel.model()))
                        .map(panel -> panel.model() + ": ")
                        .findFirst()
                        .orElse("")
                + finding.message();
    }

    private final class Row extends ListCell<Finding> {
        Row(Consumer<Finding> reveal) {
            setWrapText(true);
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (!isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                    reveal.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            setText(finding == null ? null : sentence(finding));
            setGraphic(finding == null ? null : Layouts.icon(finding.severity()));
        }
    }
}
