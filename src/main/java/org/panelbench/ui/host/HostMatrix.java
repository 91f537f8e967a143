package org.panelbench.ui.host;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.fit.host.HostFacts;
import org.panelbench.fit.host.HostFit;
import org.panelbench.library.HostFile;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;

/** Every host against every ticked panel. */
final class HostMatrix {
    private static final double HOST_WIDTH = 230;
    private static final double PANEL_WIDTH = 150;
    private static final double SCROLL_BAR = 12;

    private final Workspace workspace;
    private final BiConsumer<HostFile, @Nullable Panel> onOpen;
    private final TableView<Row> table = Tables.table("Hosts against the ticked panels", "There are no hosts.");

    /** What the rows were worked out from, since the solver makes that slow. */
    private List<Object> inputs = List.of();

    private record Row(HostFile file, List<HostFit> fits) {}

    /** @param onOpen hears the host, and the panel where one's cell was clicked */
    HostMatrix(Workspace workspace, BiConsumer<HostFile, @Nullable Panel> onOpen) {
        this.workspace = workspace;
        this.onOpen = onOpen;
        table.setId("host-matrix");
        table.setFixedCellSize(46);
        table.setAccessibleHelp("Enter opens the chosen host.");
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Row row = table.getFocusModel().getFocusedItem();
            if (event.getCode() == KeyCode.ENTER && row != null) {
                event.consume();
                onOpen.accept(row.file(), null);
            }
        });
        // The resize policies that fill the width have no scroll bar for the columns beyond it.
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.widthProperty().addListener(observable -> shareWidth());
        Layouts.grow(table);
    }

    Node view() {
        return table;
    }

    void show(List<HostFile> hosts, @Nullable HostFile chosen) {
        List<Panel> panels = workspace.ticked();
        List<Object> now = List.of(hosts, panels, workspace.plan());
        if (now.equals(inputs)) {
            return;
        }
        inputs = now;
        table.getItems().clear();
        table.getColumns().clear();
        TableColumn<Row, String> names = Tables.column(table, "Host", HOST_WIDTH, row -> HostPage.label(row.file()));
        names.setMinWidth(HOST_WIDTH);
        names.setCellFactory(column -> new Opener(
                null,
                row -> lines(
                        Layouts.heading(HostPage.label(row.file())),
                        HostFacts.link(row.file().host().transmitter()))));
        for (Panel panel : panels) {
            Function<Row, HostFit> fit = row -> row.fits().get(panels.indexOf(panel));
            TableColumn<Row, String> verdicts = Tables.column(
                    table, panel.model(), PANEL_WIDTH, row -> fit.apply(row).summary());
            verdicts.setMinWidth(PANEL_WIDTH);
            verdicts.setGraphic(Layouts.swatch(workspace, panel));
            verdicts.setCellFactory(column -> new Opener(panel, fit.andThen(HostMatrix::verdict)));
        }
        shareWidth();
        for (HostFile file : hosts) {
            Row row = new Row(
                    file,
                    panels.stream()
                            .map(panel -> HostFit.of(panel, file.host(), workspace.plan()))
                            .toList());
            table.getItems().add(row);
            if (file.equals(chosen)) {
                table.getSelectionModel().select(row);
            }
        }
    }

    private void shareWidth() {
        List<TableColumn<Row, ?>> columns = table.getColumns();
        double each = Math.floor((table.getWidth() - HOST_WIDTH - SCROLL_BAR) / Math.max(1, columns.size() - 1));
        columns.stream().skip(1).forEach(column -> column.setPrefWidth(Math.max(PANEL_WIDTH, each)));
    }

    private static Node verdict(HostFit fit) {
        Label label = FitCard.verdict(fit.verdict());
        if (fit.verdict() == HostFit.Verdict.FITS_AS_CHECKED) {
            label.setText("Fits as checked");
        }
        return lines(label, fit.reason());
    }

    private static Node lines(Label first, String second) {
        Label small = Layouts.muted(second);
        small.setStyle("-fx-font-size: 11px;");
        VBox lines = new VBox(1, first, small);
        lines.setAlignment(Pos.CENTER_LEFT);
        return lines;
    }

    private final class Opener extends TableCell<Row, String> {
        private final Function<Row, Node> content;

        Opener(@Nullable Panel panel, Function<Row, Node> content) {
            this.content = content;
            setOnMouseClicked(event -> {
                // Shift and Ctrl select rows, to be copied.
                boolean plain = !event.isShiftDown() && !event.isShortcutDown();
                if (!isEmpty() && plain && event.getButton() == MouseButton.PRIMARY) {
                    onOpen.accept(table.getItems().get(getIndex()).file(), panel);
                }
            });
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            boolean filled = !empty && text != null;
            setGraphic(filled ? content.apply(table.getItems().get(getIndex())) : null);
            setTooltip(empty || text == null ? null : Layouts.tooltip(text));
            setAccessibleText(text);
            setCursor(filled ? Cursor.HAND : null);
        }
    }
}
