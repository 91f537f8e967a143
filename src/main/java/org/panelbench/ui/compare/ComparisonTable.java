package org.panelbench.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Reading;
import org.panelbench.compare.Row;
import org.panelbench.export.Csv;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;

/** The comparison's rows. A TableView can neither wrap its cells nor hold its first column still, so this is a list. */
final class ComparisonTable extends VBox {
    private static final double MIN_COLUMN_WIDTH = 150;
    private static final double MAX_COLUMN_WIDTH = 460;
    private static final double SCROLL_BAR_WIDTH = 12;

    /** A group's heading where it has no row. */
    record Line(String group, @Nullable Row row) {}

    private final Workspace workspace;
    private final StackPane header = new StackPane();
    private final ListView<Line> list = new ListView<>();
    private final ScrollBar sideways = new ScrollBar();
    private final DoubleProperty columnWidth = new SimpleDoubleProperty(MIN_COLUMN_WIDTH);
    private Comparison comparison = Comparison.of(List.of());

    ComparisonTable(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("comparison");
        header.getStyleClass().add("comparison-header");
        header.setPadding(new Insets(0, SCROLL_BAR_WIDTH, 0, 0));
        header.setMinHeight(USE_PREF_SIZE);
        list.setId("comparison");
        list.setAccessibleText("Comparison");
        list.setPrefHeight(0);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(view -> new LineCell());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        MenuItem copy = new MenuItem("Copy selected rows");
        copy.setOnAction(event -> copy(list.getSelectionModel().getSelectedItems()));
        MenuItem sources = new MenuItem("Sources and notes…");
        sources.setOnAction(event -> explainSelected());
        list.setContextMenu(new ContextMenu(copy, sources));
        addEventFilter(ScrollEvent.SCROLL, event -> slide(-event.getDeltaX()));
        sideways.setId("comparison-sideways");
        VBox.setMargin(sideways, new Insets(0, 0, 0, Strip.LABEL_WIDTH));
        widthProperty().addListener(observable -> fitColumns());
        Rectangle frame = new Rectangle();
        frame.widthProperty().bind(widthProperty());
        frame.heightProperty().bind(heightProperty());
        setClip(frame);
        getChildren().addAll(header, Layouts.grow(list), sideways);
    }

    /** @param filter keeps the rows whose group, label or values hold this text */
    void show(Comparison shown, String filter) {
        comparison = shown;
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        List<Line> lines = new ArrayList<>();
        for (Comparison.Group group : shown.groups()) {
            List<Line> kept = group.rows().stream()
                    .map(row -> new Line(group.title(), row))
                    .filter(line -> (line.group() + " " + String.join(" ", texts(line)))
                            .toLowerCase(Locale.ROOT)
                            .contains(wanted))
                    .toList();
            if (!kept.isEmpty()) {
                lines.add(new Line(group.title(), null));
                lines.addAll(kept);
            }
        }
        list.setPlaceholder(Layouts.notice(
                wanted.isEmpty() ? "These panels agree in every row." : "No row holds \"" + filter.strip() + "\"."));
        list.getItems().setAll(lines);
        header.getChildren()
                .setAll(new Strip(
                        legend(),
                        shown.panels().stream().map(this::heading).toList(),
                        columnWidth,
                        sideways.valueProperty()));
        fitColumns();
    }

    /** @param column scrolled into view, unless negative */
    void select(Row wanted, int column) {
        List<Reading> readings = wanted.cells().stream().map(Cell::reading).toList();
        IntStream.range(0, list.getItems().size())
                .filter(index -> {
                    Row row = list.getItems().get(index).row();
                    return row != null
                            && row.label().equals(wanted.label())
                            && row.cells().stream().map(Cell::reading).toList().equals(readings);
                })
                .findFirst()
                .ifPresent(index -> {
                    list.getSelectionModel().clearAndSelect(index);
                    list.scrollTo(Math.max(0, index - 2));
                });
        if (column >= 0) {
            slide((column + 0.5) * columnWidth.get() - room() / 2 - sideways.getValue());
        }
    }

    void copyAll() {
        copy(list.getItems());
    }

    private void copy(List<Line> lines) {
        List<String> names = Stream.concat(
                        Stream.of("Figure"), comparison.panels().stream().map(comparison::heading))
                .toList();
        Tables.copy(
                Csv.forClipboard(Stream.concat(Stream.of(names), lines.stream().map(ComparisonTable::texts))
                        .toList()));
    }

    private static List<String> texts(Line line) {
        Row row = line.row();
        return row == null
                ? List.of(line.group())
                : Stream.concat(Stream.of(row.title()), row.cells().stream().map(Cell::text))
                        .toList();
    }

    /** What hovering shows, for those who use the keyboard. */
    private void explainSelected() {
        Line line = list.getSelectionModel().getSelectedItem();
        Row row = line == null ? null : line.row();
        if (row != null) {
            TextArea text = new TextArea(IntStream.range(0, row.cells().size())
                    .mapToObj(i -> CellView.explanation(
                            comparison.panels().get(i), row, row.cells().get(i)))
                    .collect(Collectors.joining("\n\n")));
            text.setEditable(false);
            text.setWrapText(true);
            text.setPrefRowCount(20);
            Dialogs.dialog(this, row.label(), text, ButtonType.CLOSE).show();
        }
    }

    private void press(KeyEvent key) {
        if (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT) {
            slide((key.getCode() == KeyCode.LEFT ? -1 : 1) * columnWidth.get());
        } else if (key.getCode() == KeyCode.C && key.isShortcutDown()) {
            copy(list.getSelectionModel().getSelectedItems());
        } else if (key.getCode() == KeyCode.ENTER) {
            explainSelected();
        } else {
            return;
        }
        key.consume();
    }

    private void slide(double distance) {
        sideways.setValue(Math.max(0, Math.min(sideways.getMax(), sideways.getValue() + distance)));
    }

    private double room() {
        return Math.max(MIN_COLUMN_WIDTH, getWidth() - Strip.LABEL_WIDTH - SCROLL_BAR_WIDTH);
    }

    private void fitColumns() {
        int count = Math.max(1, comparison.panels().size());
        double whole = Math.min(count, Math.floor(room() / MIN_COLUMN_WIDTH));
        columnWidth.set(Math.floor(Math.min(MAX_COLUMN_WIDTH, room() / whole)));
        double hidden = (count - whole) * columnWidth.get();
        sideways.setMax(hidden);
        sideways.setVisibleAmount(hidden * whole / count);
        sideways.setUnitIncrement(columnWidth.get());
        sideways.setBlockIncrement(whole * columnWidth.get());
        slide(0);
        Layouts.setShown(sideways, hidden > 0);
        header.getChildren().forEach(strip -> ((Region) strip).requestLayout());
        list.refresh();
    }

    private Region legend() {
        Label legend = Layouts.muted("Typical values, then limits\n" + Cell.UNLIKE_MARK + " not alike, so not ranked");
        legend.getStyleClass().add("legend");
        legend.setTooltip(
                Layouts.tooltip(comparison.legend() + " Hover over a value, or press Enter, for its source."));
        return legend;
    }

    private Region heading(Panel panel) {
        String ink = Appearance.css(workspace.ink(panel));
        Label model = Layouts.heading(panel.model());
        model.setStyle("-fx-text-fill: " + ink);
        Label maker = Layouts.muted(panel.maker()
                + (panel.datasheet().preliminary() ? " · preliminary" : "")
                + (panel.equals(comparison.baseline()) ? " · baseline" : ""));
        maker.getStyleClass().add("maker");
        VBox heading = new VBox(model, maker);
        heading.getStyleClass().add("panel-heading");
        heading.setStyle("-fx-border-color: transparent transparent " + ink + " transparent");
        Tooltip.install(
                heading,
                Layouts.tooltip(
                        comparison.heading(panel) + "\n" + panel.datasheet().text()));
        return heading;
    }

    private final class LineCell extends ListCell<Line> {
        LineCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            Row row = line == null ? null : line.row();
            getStyleClass().remove("group-line");
            setText(line != null && row == null ? line.group() : null);
            setAccessibleText(line == null ? null : String.join(", ", texts(line)));
            setGraphic(row == null ? null : strip(row));
            if (getText() != null) {
                getStyleClass().add("group-line");
            }
        }

        private Strip strip(Row row) {
            Text name = new Text(row.label());
            name.getStyleClass().add("value");
            Text derived = new Text(row.derived() ? "  derived" : "");
            derived.getStyleClass().add("detail");
            TextFlow label = new TextFlow(name, derived);
            label.getStyleClass().addAll("value-cell", "row-label");
            List<Panel> panels = comparison.panels();
            Strip strip = new Strip(
                    label,
                    IntStream.range(0, Math.min(panels.size(), row.cells().size()))
                            .mapToObj(i ->
                                    new CellView(panels.get(i), row, row.cells().get(i)))
                            .toList(),
                    columnWidth,
                    sideways.valueProperty());
            strip.setPrefWidth(Strip.LABEL_WIDTH + room());
            return strip;
        }
    }
}
