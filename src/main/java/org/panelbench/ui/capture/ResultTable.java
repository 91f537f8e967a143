package org.panelbench.ui.capture;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.MeasuredText;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;

/** Every result, those that need attention first. */
final class ResultTable {
    private static final List<Verdict> ORDER = List.of(
            Verdict.VIOLATED,
            Verdict.TOO_CLOSE,
            Verdict.WITHIN,
            Verdict.NO_LIMIT,
            Verdict.NOT_MEASURABLE,
            Verdict.NOT_CAPTURED,
            Verdict.NOT_PROBED);

    private final TableView<Measured> table =
            Tables.table("Results", "This panel states nothing that a capture shows.");
    private final Consumer<Measured> onChoice;
    private boolean updating;

    /** @param onChoice hears the user's own choices only */
    ResultTable(Consumer<Measured> onChoice) {
        this.onChoice = onChoice;
        table.setId("capture-results");
        table.getStyleClass().add("results");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setRowFactory(owner -> new Row());
        table.setMinHeight(76);
        Tables.column(table, "Result", 305, row -> row.label() + (row.meaning().isEmpty() ? "" : ": " + row.meaning()));
        number("Value", 90, MeasuredText::value);
        number("Uncertainty", 92, MeasuredText::uncertainty);
        number("Limits", 110, MeasuredText::limits);
        number("Margin", 95, MeasuredText::margin);
        Tables.column(table, "Verdict", 115, row -> row.verdict().title());
        // Nearly every row has this clause; the row's tooltip keeps it.
        Tables.column(table, "Remark", 205, row -> row.remark().replace(", not stated by the datasheet.", "."));
        table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> chosen());
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                chosen();
            }
        });
    }

    /** "1 violated, 7 within limits, 2 not probed". */
    static String summary(List<Measured> rows) {
        return ORDER.stream()
                .map(verdict ->
                        rows.stream().filter(row -> row.verdict() == verdict).count() + " " + verdict.title())
                .filter(part -> !part.startsWith("0"))
                .collect(Collectors.joining(", "));
    }

    Node view() {
        return Layouts.grow(table);
    }

    void show(List<Measured> rows) {
        select(null);
        table.getItems()
                .setAll(rows.stream()
                        .sorted(Comparator.comparing(row -> ORDER.indexOf(row.verdict())))
                        .toList());
        table.scrollTo(0);
    }

    void select(@Nullable Measured row) {
        updating = true;
        table.getSelectionModel().clearSelection();
        if (row != null) {
            table.getSelectionModel().select(row);
            table.scrollTo(row);
        }
        updating = false;
    }

    private void chosen() {
        Measured row = table.getSelectionModel().getSelectedItem();
        if (row != null && !updating) {
            onChoice.accept(row);
        }
    }

    private void number(String title, double width, Function<MeasuredText, String> part) {
        Tables.column(table, title, width, row -> part.apply(MeasuredText.of(row)))
                .getStyleClass()
                .add("number");
    }

    private final class Row extends TableRow<Measured> {
        Row() {
            // A click on the row that is selected already goes back to its place.
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    chosen();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Measured row, boolean empty) {
            super.updateItem(row, empty);
            Verdict verdict = row == null ? Verdict.WITHIN : row.verdict();
            pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), verdict == Verdict.VIOLATED);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), verdict == Verdict.TOO_CLOSE);
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("unjudged"), ORDER.indexOf(verdict) > ORDER.indexOf(Verdict.NO_LIMIT));
            setTooltip(
                    row == null
                            ? null
                            : Layouts.tooltip((row.label() + ": " + row.meaning() + "\n" + row.remark()).strip()));
        }
    }
}
