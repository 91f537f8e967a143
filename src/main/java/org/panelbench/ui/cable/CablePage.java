package org.panelbench.ui.cable;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.drawing.Drawing;
import org.panelbench.export.Csv;
import org.panelbench.figures.CableFigure;
import org.panelbench.fit.cable.Cable;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.sheets.CableSheet;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.print.PrintDialog;

/** The cable from the plan's host to one panel, as a drawing or as a wiring list. */
public final class CablePage extends Feature {
    private static final String DRAWING = "Drawing";
    private static final List<Double> COLUMN_WIDTHS = List.of(140.0, 50.0, 120.0, 130.0, 80.0, 120.0, 330.0);

    private final MenuButton hostMenu = new MenuButton();
    private final ObjectProperty<String> shown = new SimpleObjectProperty<>(DRAWING);
    private final TableView<Cable.Wire> table = Tables.table("Wiring list", "No wires");
    private final BorderPane body = new BorderPane();
    private final Label summary = Layouts.wrapped(Layouts.muted(""));
    private final FigureView figure;
    private final Node drawing;
    private final HBox actions;
    private final Node view;
    private @Nullable Host host;

    public CablePage(Workspace workspace) {
        super(workspace);
        figure = new FigureView(workspace, "Cable");
        drawing = Layouts.scroll(figure);
        hostMenu.setId("cable-host");
        hostMenu.setMnemonicParsing(false);
        hostMenu.setTooltip(Layouts.tooltip("Choose among the hosts that have a connector"));
        table.setId("cable-list");
        for (int i = 0; i < Cable.COLUMNS.size(); i++) {
            int column = i;
            Tables.column(table, Cable.COLUMNS.get(i), COLUMN_WIDTHS.get(i), wire -> wire.cells()
                    .get(column));
        }
        actions = Layouts.toolbar(
                Layouts.segments(List.of(DRAWING, "Wiring list"), label -> label, shown),
                Layouts.button("CSV…", Feather.DOWNLOAD, "Save the wiring list", this::saveCsv),
                Layouts.button("Print…", Feather.PRINTER, "Print the drawing and the wiring list", this::print));
        shown.addListener((property, before, now) -> refresh());
        view = Layouts.page(
                Layouts.toolbar(new PanelPicker(workspace), Layouts.spacer(), hostMenu),
                Layouts.toolbar(summary, Layouts.spacer(), actions),
                Layouts.grow(body));
        actions.setMinWidth(Region.USE_PREF_SIZE);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Hosts hosts = Hosts.load(workspace.folders()).with(workspace.plan());
        hostMenu.getItems()
                .setAll(hosts.files().stream()
                        .filter(file -> !file.host().connectors().isEmpty())
                        .map(this::item)
                        .toList());
        host = hosts.chosen(workspace.plan()).map(HostFile::host).orElse(null);
        hostMenu.setText(host == null ? "Choose a host" : "Host: " + host.title());
        Cable cable = host == null
                ? new Cable(List.of(), List.of())
                : Cable.between(workspace.focused(), host, workspace.plan());
        table.getItems().setAll(cable.wires());
        actions.setDisable(cable.wires().isEmpty());
        String said = cable.findings().isEmpty() ? "" : cable.findings().get(0).message();
        if (cable.wires().isEmpty()) {
            summary.setText("");
            body.setCenter(Layouts.notice((said + " Choose a host with a connector from the menu above.").strip()));
        } else {
            summary.setText("Findings: " + Finding.summary(cable.findings()) + ". " + said);
            figure.show(width -> Drawing.stack(
                    cable.harnesses().stream()
                            .map(harness -> CableFigure.of(harness, Math.min(width, 1100), 12))
                            .toList(),
                    16));
            body.setCenter(DRAWING.equals(shown.get()) ? drawing : table);
        }
        report(cable.findings());
    }

    private MenuItem item(HostFile file) {
        MenuItem item = new MenuItem(file.host().title());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> workspace.edit(file::chosenIn));
        return item;
    }

    private void saveCsv() {
        Cable cable = new Cable(List.copyOf(table.getItems()), List.of());
        Dialogs.save(
                body,
                workspace.focused().model() + " cable",
                "csv",
                file -> AtomicFiles.write(file, Csv.of(cable.rows())));
    }

    private void print() {
        Host source = host;
        Panel panel = workspace.focused();
        if (source != null) {
            PrintDialog.show(
                    workspace,
                    CableSheet.title(panel, source),
                    paper -> CableSheet.pages(panel, source, workspace.plan(), paper));
        }
    }
}
