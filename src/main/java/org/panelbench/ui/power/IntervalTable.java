package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Numbers;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;

/** Every interval with its limits and basis, also those that cannot be drawn. It is as tall as its rows. */
final class IntervalTable {
    private static final double ROW_HEIGHT = 26;
    private static final double HEADER_HEIGHT = 38;

    private record Row(Span span, String planned, String verdict, boolean broken) {}

    private final TableView<Row> table = Tables.table("Intervals", "No intervals are stated.");
    private boolean updating;

    /** @param onEdit called on Enter and on a double click */
    IntervalTable(Consumer<Span> onSelect, Runnable onEdit) {
        Tables.column(table, "Interval", 66, row -> row.span().label());
        Tables.column(table, "Edges", 250, row -> row.span().place().title());
        Tables.column(table, "Planned", 72, Row::planned);
        Tables.column(table, "Limits", 92, row -> row.span().limitsText("ms"));
        Tables.column(table, "Result", 118, Row::verdict);
        Tables.column(table, "Basis", 70, row -> row.span().basisText());
        Tables.column(table, "Limit set by", 325, row -> row.span().setBy());
        table.getStyleClass().add("intervals");
        table.getStylesheets().add(String.valueOf(IntervalTable.class.getResource("power.css")));
        table.setFixedCellSize(ROW_HEIGHT);
        table.setMinHeight(TableView.USE_PREF_SIZE);
        table.getSelectionModel().setSelectionMode(SelectionMode.SINGLE);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!updating && row != null) {
                onSelect.accept(row.span());
                revealSelected();
            }
        });
        table.setRowFactory(view -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(Styles.STATE_DANGER, row != null && row.broken());
                setTooltip(row == null ? null : Layouts.tooltip(row.span().details()));
            }
        });
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                onEdit.run();
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                onEdit.run();
                event.consume();
            }
        });
    }

    TableView<?> view() {
        return table;
    }

    void revealSelected() {
        Scrolling.reveal(table, HEADER_HEIGHT + table.getSelectionModel().getSelectedIndex() * ROW_HEIGHT, ROW_HEIGHT);
    }

    void show(Schedule schedule, List<Span> spans, @Nullable Span selected) {
        List<Row> rows = spans.stream()
                .map(span -> new Row(
                        span,
                        schedule.ms(span).map(ms -> Numbers.text(ms, "ms")).orElse("not set"),
                        schedule.verdict(span),
                        schedule.breach(span).isPresent()))
                .toList();
        updating = true;
        if (!rows.equals(table.getItems())) {
            table.getItems().setAll(rows);
            table.setPrefHeight(HEADER_HEIGHT + rows.size() * ROW_HEIGHT);
        }
        if (selected != null) {
            table.getSelectionModel().select(spans.indexOf(selected));
        }
        updating = false;
    }
}
