package org.panelbench.ui.export;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.export.ExportFormat;
import org.panelbench.fit.host.HostFit;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** Previews a panel's exports, to copy or save. The mode and the mapping are the plan's, and change it. */
public final class ExportDialog {
    private final Workspace workspace;
    private final ComboBox<Panel> panels;
    private final ComboBox<PanelMode> modes = Layouts.choice(
            "Mode", List.of(), table -> Names.oneLine(table.mode().name()));
    private final ComboBox<LvdsFormat> mappings = Layouts.choice("Mapping", List.of(), LvdsFormat::id);
    private final HBox modeField = field("export-mode", modes, "The timing table, as on the Timing tab");
    private final HBox mappingField = field("export-mapping", mappings, "The LVDS bit order and depth");
    private final ListView<String> formats = new ListView<>();
    private final TextArea preview = new TextArea();
    private final StackPane refusal = new StackPane();
    private final VBox findings = new VBox(4);
    private final ScrollPane findingsPane = Layouts.scroll(findings);
    private final Label done = Layouts.muted("");
    private final Button copy = Layouts.button("Copy", Feather.COPY, "Copy the text to the clipboard", this::copy);
    private final Button save = Layouts.button("Save…", Feather.SAVE, "Save as a file", this::save);
    private boolean refreshing;

    private ExportDialog(Workspace workspace) {
        this.workspace = workspace;
        panels = Layouts.choice("Panel", workspace.ticked(), panel -> Names.oneLine(panel.title()));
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
        panels.getSelectionModel().select(Math.max(0, workspace.ticked().indexOf(workspace.focused())));
        Arrays.stream(ExportFormat.values())
                .forEach(format -> formats.getItems().add(format.title()));
        formats.getSelectionModel().selectFirst();
        formats.setAccessibleText("Format");
        formats.setMinWidth(170);
        formats.setPrefWidth(170);
        preview.setId("export-preview");
        preview.setEditable(false);
        preview.setAccessibleText("Preview");
        preview.setStyle("-fx-font-family: monospace; -fx-font-size: 12px;");
        refusal.setId("export-refusal");
        findings.setId("export-findings");
        findingsPane.setMinHeight(68);
        findingsPane.setMaxHeight(68);
        copy.setId("export-copy");
        save.setId("export-save");
        save.getStyleClass().add(Styles.ACCENT);
        listen();
        refresh();
        VBox file = new VBox(Layouts.GAP, Layouts.grow(new StackPane(preview, refusal)), findingsPane);
        HBox middle = Layouts.grow(new HBox(Layouts.GAP, formats, Layouts.grow(file)));
        middle.setPrefSize(1060, 460);
        HBox panelField = field("export-panel", panels, "One of the ticked panels");
        return new VBox(
                Layouts.GAP,
                Layouts.toolbar(panelField, modeField, mappingField, Layouts.spacer(), done, copy, save),
                middle);
    }

    private static HBox field(String id, ComboBox<?> box, String tip) {
        box.setId(id);
        box.setTooltip(Layouts.tooltip(tip));
        box.setMaxWidth(260);
        Label label = new Label(box.getAccessibleText());
        label.setLabelFor(box);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return Layouts.toolbar(label, box);
    }

    private void listen() {
        panels.valueProperty().addListener((property, before, panel) -> refresh());
        formats.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> refresh());
        modes.valueProperty().addListener((property, before, table) -> edit(plan -> TimingPlan.choose(plan, table)));
        mappings.valueProperty()
                .addListener((property, before, mapping) -> edit(
                        plan -> plan.with(BitMapPlan.KEY, BitMapPlan.of(plan).withPanel(mapping))));
    }

    private void edit(UnaryOperator<Plan> change) {
        if (!refreshing) {
            workspace.edit(change);
            showFile();
        }
    }

    private void refresh() {
        Panel panel = panels.getValue();
        refreshing = true;
        modes.getItems().setAll(PanelMode.of(panel));
        modes.setValue(TimingPlan.of(workspace.plan(), panel).table(panel));
        mappings.getItems().setAll(format().mappings(panel));
        mappings.setValue(ExportFormat.mapping(panel, workspace.plan()).orElse(null));
        refreshing = false;
        Layouts.setShown(modeField, format().usesMode(panel) && !panel.modes().isEmpty());
        Layouts.setShown(mappingField, !mappings.getItems().isEmpty());
        showFile();
    }

    private void showFile() {
        done.setText("");
        findings.getChildren().clear();
        refusal.getChildren().clear();
        try {
            preview.setText(format().preview(file()));
            checkHost();
            format().findings(panels.getValue(), workspace.plan()).forEach(this::list);
        } catch (BadInput e) {
            preview.clear();
            refusal.getChildren().add(Layouts.notice(BadInput.sentence(e)));
        }
        boolean refused = !refusal.getChildren().isEmpty();
        refusal.setVisible(refused);
        preview.setVisible(!refused);
        copy.setDisable(refused);
        save.setDisable(refused);
        Layouts.setShown(findingsPane, !findings.getChildren().isEmpty());
    }

    /** The file follows the plan, which need not suit the plan's host. */
    private void checkHost() {
        Panel panel = panels.getValue();
        Plan plan = workspace.plan();
        HostFile host = Hosts.load(workspace.folders()).chosen(plan).orElse(null);
        if (host == null || !format().usesMode(panel)) {
            return;
        }
        HostFit fit = HostFit.of(panel, host.host(), plan);
        fit.objectionTo(plan).ifPresent(objection -> {
            Label line = Layouts.finding(objection.severity(), objection.message());
            findings.getChildren()
                    .add(objection.severity() == Finding.Severity.ERROR ? line : Layouts.toolbar(line, adopter(fit)));
        });
    }

    private Button adopter(HostFit fit) {
        Button use = Layouts.button("Use its settings", Feather.CHECK, "As on the Fit tab's Host page", () -> {
            workspace.edit(fit::keptIn);
            refresh();
        });
        use.getStyleClass().add(Styles.SMALL);
        return use;
    }

    private void list(Finding finding) {
        findings.getChildren().add(Layouts.finding(finding.severity(), finding.message()));
    }

    private void copy() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, preview.getText()));
        done.setText(format().binary() ? "Copied as hex" : "Copied");
    }

    private void save() {
        Dialogs.save(save, panels.getValue().model(), format().extension(), path -> {
            AtomicFiles.write(path, file());
            done.setText("Saved " + path.getFileName());
        });
    }

    private byte[] file() {
        return format().of(panels.getValue(), workspace.plan());
    }

    private ExportFormat format() {
        return ExportFormat.values()[Math.max(0, formats.getSelectionModel().getSelectedIndex())];
    }
}
