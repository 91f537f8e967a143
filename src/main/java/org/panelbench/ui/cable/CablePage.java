package org.panelbench.ui.cable;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Hit;
import org.panelbench.export.Csv;
import org.panelbench.figures.CableFigure;
import org.panelbench.fit.cable.Cable;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.sheets.CableSheet;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.print.PrintButton;
import org.panelbench.ui.print.PrintDialog;

/** The cable from the plan's host to one panel, as a drawing or as a wiring list. */
public final class CablePage extends Feature {
    private static final String DRAWING = "Drawing";
    private static final String LIST = "Wiring list";
    private static final List<Double> COLUMN_WIDTHS = List.of(140.0, 50.0, 120.0, 130.0, 80.0, 120.0, 330.0);

    private final MenuButton hostMenu = new MenuButton();
    private final ObjectProperty<String> shown = new SimpleObjectProperty<>(DRAWING);
    private final TableView<Cable.Wire> table = Tables.table("Wiring list", "No wires");
    private final BorderPane body = new BorderPane();
    private final Label summary = Layouts.wrapped(Layouts.muted(""));
    private final FigureView figure;
    private final ScrollPane drawing;
    private final HBox actions;
    private final Node view;
    private @Nullable Host host;
    private Set<String> marked = Set.of();

    public CablePage(Workspace workspace) {
        super(workspace);
        figure = new FigureView(workspace, "Cable");
        drawing = Layouts.scroll(figure);
        hostMenu.setId("cable-host");
        hostMenu.setMnemonicParsing(false);
        hostMenu.setTooltip(Layouts.tooltip("Choose among the hosts that have a connector"));
        summary.setGraphicTextGap(6);
        table.setId("cable-list");
        for (int i = 0; i < Cable.COLUMNS.size(); i++) {
            int column = i;
            Tables.column(table, Cable.COLUMNS.get(i), COLUMN_WIDTHS.get(i), wire -> wire.cells()
                    .get(column));
        }
        actions = Layouts.toolbar(
                Layouts.button("CSV…", Feather.DOWNLOAD, "Save the wiring list", this::saveCsv),
                PrintButton.of("Print…", "Print the drawing and the wiring list", this::print));
        shown.addListener((property, before, now) -> refresh());
        Node views = Layouts.segments(List.of(DRAWING, LIST), label -> label, shown);
        views.disableProperty().bind(actions.disabledProperty());
        hostMenu.setMinWidth(Region.USE_PREF_SIZE);
        view = Layouts.page(
                Layouts.toolbar(new PanelPicker(workspace), Layouts.spacer(), actions),
                Layouts.toolbar(hostMenu, views, summary),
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
        List<HostFile> wired = hosts.files().stream()
                .filter(file -> !file.host().connectors().isEmpty())
                .toList();
        hostMenu.getItems().setAll(wired.stream().map(this::item).toList());
        Optional<Host> chosen = hosts.chosen(workspace.plan()).map(HostFile::host);
        host = chosen.or(() -> example(wired)).orElse(null);
        hostMenu.setText(host == null ? "Choose a host" : (chosen.isPresent() ? "Host: " : "Example: ") + host.title());
        Cable cable = host == null ? new Cable(List.of(), List.of()) : cableFrom(host);
        if (!cable.wires().equals(table.getItems())) {
            table.getItems().setAll(cable.wires());
            marked = Set.of();
        }
        actions.setDisable(cable.wires().isEmpty());
        if (cable.wires().isEmpty()) {
            String why =
                    cable.findings().isEmpty() ? "" : cable.findings().get(0).message() + "\n";
            body.setCenter(
                    Layouts.notice(why + "Choose a host above, or describe your board's connector on the Host page."));
        } else {
            summary.setText(verdict(cable) + (chosen.isPresent() ? "" : "Choose your own host."));
            summary.setGraphic(Finding.anyError(cable.findings()) ? Layouts.icon(Finding.Severity.ERROR) : null);
            Set<String> marks = marked;
            figure.show(width -> Drawing.stack(
                    cable.harnesses().stream()
                            .map(harness -> CableFigure.of(harness, Math.min(width, 1100), 12, marks))
                            .toList(),
                    16));
            body.setCenter(DRAWING.equals(shown.get()) ? drawing : table);
        }
        Layouts.setShown(summary, !cable.wires().isEmpty());
        report(cable.findings());
    }

    /** Marks the wires in both views. Pins that are left open are not drawn, so those bring up the list. */
    @Override
    public boolean reveal(Finding finding) {
        if (!(finding.target() instanceof Finding.Pins pins)) {
            return false;
        }
        List<Cable.Wire> wires = table.getItems().stream()
                .filter(wire -> wire.panel().connector().equals(pins.connector())
                        && pins.numbers().contains(wire.panel().pin().number()))
                .toList();
        if (wires.isEmpty()) {
            return false;
        }
        marked = wires.stream().map(CableFigure::id).collect(Collectors.toSet());
        refresh();
        table.getSelectionModel().clearSelection();
        wires.forEach(table.getSelectionModel()::select);
        table.scrollTo(wires.get(0));
        figure.drawing().hit(CableFigure.id(wires.get(0))).ifPresentOrElse(this::scrollTo, () -> shown.set(LIST));
        return true;
    }

    private void scrollTo(Hit wire) {
        double room = drawing.getViewportBounds().getHeight();
        double hidden = figure.drawing().height() - room;
        drawing.setVvalue(hidden <= 0 ? 0 : Math.max(0, Math.min(1, (wire.box().y() - room / 4) / hidden)));
    }

    /** Until the plan has a host: the one whose cable has the fewest errors. The plan is left as it is. */
    private Optional<Host> example(List<HostFile> files) {
        return files.stream()
                .map(HostFile::host)
                .filter(each -> !cableFrom(each).wires().isEmpty())
                .min(Comparator.comparingLong(each -> errors(cableFrom(each))));
    }

    private Cable cableFrom(Host source) {
        return Cable.between(workspace.focused(), source, workspace.plan());
    }

    private static long errors(Cable cable) {
        return cable.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .count();
    }

    private static String verdict(Cable cable) {
        return errors(cable) == 0 ? "" : "Do not build it: " + Numbers.count(errors(cable), "error") + ". ";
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
        Plan plan = workspace.plan();
        if (source != null) {
            PrintDialog.show(
                    workspace, CableSheet.title(panel, source), paper -> CableSheet.pages(panel, source, plan, paper));
        }
    }
}
