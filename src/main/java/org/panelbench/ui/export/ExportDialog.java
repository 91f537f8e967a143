package org.panelbench.ui.export;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.panelbench.export.ExportFormat;
import org.panelbench.library.AtomicFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;

/** Previews a panel's exports, to copy or save. */
public final class ExportDialog {
    private final Workspace workspace;
    private final ComboBox<String> panels = new ComboBox<>();
    private final ListView<String> formats = new ListView<>();
    private final TextArea preview = new TextArea();
    private final Label problems = new Label();
    private final Button copy = new Button("Copy");
    private final Button save = new Button("Save…");

    private ExportDialog(Workspace workspace) {
        this.workspace = workspace;
    }

    public static void show(Workspace workspace, Node owner) {
        if (workspace.ticked().isEmpty()) {
            Dialogs.inform(owner, "Tick a panel to export.");
        } else {
            Dialogs.dialog(owner, "Export", new ExportDialog(workspace).content(), ButtonType.CLOSE)
                    .show();
        }
    }

    private Node content() {
        workspace.ticked().forEach(panel -> panels.getItems().add(panel.title()));
        panels.getSelectionModel().select(Math.max(0, workspace.ticked().indexOf(workspace.focused())));
        panels.setAccessibleText("Panel");
        Arrays.stream(ExportFormat.values())
                .forEach(format -> formats.getItems().add(format.title()));
        formats.getSelectionModel().selectFirst();
        formats.setAccessibleText("Format");
        formats.setPrefWidth(190);
        preview.setId("export-preview");
        preview.setEditable(false);
        preview.setAccessibleText("Preview");
        preview.setStyle("-fx-font-family: monospace;");
        preview.setPrefWidth(760);
        problems.setWrapText(true);
        problems.setMaxSize(950, 80);
        problems.setMinHeight(Label.USE_PREF_SIZE);
        problems.managedProperty().bind(problems.textProperty().isNotEmpty());
        problems.getStyleClass().add("danger");
        InvalidationListener changed = ignored -> refresh();
        panels.getSelectionModel().selectedIndexProperty().addListener(changed);
        formats.getSelectionModel().selectedIndexProperty().addListener(changed);
        copy.setId("export-copy");
        copy.setOnAction(
                event -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, preview.getText())));
        save.setOnAction(event -> Dialogs.save(
                save,
                panel().model(),
                format().extension(),
                path -> AtomicFiles.write(path, format().of(panel(), workspace.plan()))));
        refresh();
        HBox.setHgrow(preview, Priority.ALWAYS);
        HBox middle = new HBox(10, formats, preview);
        VBox.setVgrow(middle, Priority.ALWAYS);
        middle.setPrefHeight(440);
        return new VBox(10, new HBox(10, panels, copy, save), middle, problems);
    }

    private void refresh() {
        try {
            preview.setText(format().preview(format().of(panel(), workspace.plan())));
            problems.setText(format().findings(panel(), workspace.plan()).stream()
                    .map(finding -> Names.of(finding.severity()) + ": " + finding.message())
                    .collect(Collectors.joining("\n")));
            allow(true);
        } catch (BadInput e) {
            preview.setText("Nothing to export.");
            problems.setText(e.getMessage());
            allow(false);
        }
    }

    private void allow(boolean possible) {
        copy.setDisable(!possible);
        save.setDisable(!possible);
    }

    private Panel panel() {
        return workspace.ticked().get(panels.getSelectionModel().getSelectedIndex());
    }

    private ExportFormat format() {
        return ExportFormat.values()[Math.max(0, formats.getSelectionModel().getSelectedIndex())];
    }
}
