package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Numbers;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;

/** Every interval with its limits and basis, also those that cannot be drawn. It is as tall as its rows. */
final class IntervalTable {
    private static final double ROW_HEIGHT = 26;
    private static final double HEADER_HEIGHT = 38;
    private static final double LINE_HEIGHT = 17;
    private static final double PADDING = 20;
    private static final double BORDERS = 4;
    private static final double NARROWEST_WRAP = 70;
    private static final TextStyle TEXT = TextStyle.of(13);
    private static final List<Column> COLUMNS = List.of(
            new Column("Interval", (schedule, span) -> span.label()),
            new Column("Edges", (schedule, span) -> span.place().title()),
            new Column("Planned", (schedule, span) -> schedule.ms(span)
                    .map(ms -> Numbers.text(ms, "ms"))
                    .orElse("not set")),
            new Column("Limits", (schedule, span) -> span.limitsText("ms")),
            new Column("Result", Schedule::verdict),
            new Column("Basis", (schedule, span) -> span.basisText()),
            new Column("Limit set by", (schedule, span) -> span.setBy()));

    private record Column(String title, BiFunction<Schedule, Span, String> text) {}

    private record Row(Span span, List<String> cells, boolean broken) {
        TextStyle style() {
            return broken ? TEXT.strong() : TEXT;
        }

        double height() {
            return ROW_HEIGHT
                    + LINE_HEIGHT
                            * (cells.stream()
                                            .mapToLong(cell -> cell.lines().count())
                                            .reduce(1, Math::max)
                                    - 1);
        }
    }

    private final TableView<Row> table = Tables.table("Intervals", "No intervals are stated.");
    private List<Row> rows = List.of();
    private @Nullable Span selected;
    private boolean updating;

    /** @param onEdit called on Enter and on a double click */
    IntervalTable(Consumer<Span> onSelect, Runnable onEdit) {
        COLUMNS.forEach(column -> {
            int index = table.getColumns().size();
            Tables.column(table, column.title(), 0, row -> row.cells().get(index))
                    .setResizable(false);
        });
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.widthProperty().addListener((property, before, width) -> fit());
        table.getStyleClass().add("intervals");
        table.getStylesheets().add(String.valueOf(IntervalTable.class.getResource("power.css")));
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
                setMinHeight(USE_PREF_SIZE);
                setPrefHeight(row == null ? ROW_HEIGHT : row.height());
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
        int index = table.getSelectionModel().getSelectedIndex();
        if (index >= 0) {
            Scrolling.reveal(table, top(index), table.getItems().get(index).height());
        }
    }

    void show(Schedule schedule, List<Span> spans, @Nullable Span selectedSpan) {
        rows = spans.stream()
                .map(span -> new Row(
                        span,
                        COLUMNS.stream()
                                .map(column -> column.text().apply(schedule, span))
                                .toList(),
                        schedule.breach(span).isPresent()))
                .toList();
        selected = selectedSpan;
        fit();
    }

    /** Gives each column the width of its text. Where room is short, the widest columns give way and wrap. */
    private void fit() {
        double[] wanted = IntStream.range(0, COLUMNS.size())
                .mapToDouble(this::wantedWidth)
                .toArray();
        double room = table.getWidth() - BORDERS;
        double widest = Arrays.stream(wanted).max().orElseThrow();
        while (widest > NARROWEST_WRAP && total(wanted, widest) > room) {
            widest--;
        }
        double spare = Math.max(0, Math.floor((room - total(wanted, widest)) / wanted.length));
        for (int i = 0; i < wanted.length; i++) {
            table.getColumns().get(i).setPrefWidth(Math.min(wanted[i], widest) + spare);
        }
        List<Row> wrapped = rows.stream().map(this::wrapped).toList();
        updating = true;
        if (!wrapped.equals(table.getItems())) {
            table.getItems().setAll(wrapped);
            table.setPrefHeight(top(wrapped.size()));
        }
        wrapped.stream()
                .filter(row -> row.span().equals(selected))
                .findFirst()
                .ifPresent(table.getSelectionModel()::select);
        updating = false;
    }

    private double wantedWidth(int column) {
        return Math.ceil(PADDING
                + rows.stream()
                        .mapToDouble(row -> row.style().width(row.cells().get(column)))
                        .reduce(TEXT.strong().width(COLUMNS.get(column).title()), Math::max));
    }

    private static double total(double[] widths, double widest) {
        return Arrays.stream(widths).map(width -> Math.min(width, widest)).sum();
    }

    private Row wrapped(Row row) {
        return new Row(
                row.span(),
                IntStream.range(0, COLUMNS.size())
                        .mapToObj(i -> wrapped(
                                row.cells().get(i),
                                row.style(),
                                table.getColumns().get(i).getPrefWidth() - PADDING))
                        .toList(),
                row.broken());
    }

    /** A number stays on one line with its percent sign. */
    private static String wrapped(String text, TextStyle style, double room) {
        return String.join("\n", style.wrapped(text.replace(" %", "\u00a0%"), room))
                .replace('\u00a0', ' ');
    }

    private double top(int index) {
        return HEADER_HEIGHT
                + table.getItems().stream()
                        .limit(index)
                        .mapToDouble(Row::height)
                        .sum();
    }
}
