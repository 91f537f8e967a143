package org.panelbench.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Tables whose rows can be copied into a spreadsheet. */
public final class Tables {
    static final KeyCombination COPY = KeyCombination.keyCombination("Shortcut+C");

    /** A table that is short of room would otherwise squeeze its narrow columns away. */
    private static final double MIN_COLUMN_WIDTH = 48;

    private Tables() {}

    /** @param whenEmpty says why there are no rows */
    public static <T> TableView<T> table(String name, String whenEmpty) {
        TableView<T> table = new TableView<>();
        table.setAccessibleText(name);
        table.setPlaceholder(Layouts.muted(whenEmpty));
        table.getStyleClass().add(Styles.DENSE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        MenuItem selected = new MenuItem("Copy");
        selected.setOnAction(event -> copy(text(table, table.getSelectionModel().getSelectedItems())));
        MenuItem all = new MenuItem("Copy all");
        all.setOnAction(event -> copy(text(table, table.getItems())));
        table.setContextMenu(new ContextMenu(selected, all));
        table.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (COPY.match(event)) {
                selected.fire();
                event.consume();
            }
        });
        return table;
    }

    /** Adds a column of text. */
    public static <T> TableColumn<T, String> column(
            TableView<T> table, String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(owner -> new TextCell<>());
        column.setPrefWidth(width);
        column.setMinWidth(Math.min(width, MIN_COLUMN_WIDTH));
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    private static <T> String text(TableView<T> table, List<T> rows) {
        List<TableColumn<T, ?>> columns = table.getVisibleLeafColumns();
        return Stream.concat(
                        Stream.of(line(columns.stream().map(TableColumn::getText))),
                        rows.stream()
                                .map(row -> line(
                                        columns.stream().map(column -> Objects.toString(column.getCellData(row), "")))))
                .collect(Collectors.joining());
    }

    private static String line(Stream<String> cells) {
        return cells.map(cell -> cell.replaceAll("\\p{Cc}+", " ")).collect(Collectors.joining("\t", "", "\n"));
    }

    /** Text that its column cuts short is given whole in a tooltip. */
    private static final class TextCell<T> extends TableCell<T, String> {
        TextCell() {
            setOnMouseEntered(event -> setTooltip(
                    lookup(".text") instanceof Text drawn
                                    && getText() != null
                                    && !getText().equals(drawn.getText())
                            ? Layouts.tooltip(getText())
                            : null));
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(text);
            setTooltip(null);
        }
    }
}
