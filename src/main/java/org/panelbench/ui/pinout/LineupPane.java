package org.panelbench.ui.pinout;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.panelbench.figures.ConnectorLineupFigure;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;
import org.panelbench.wiring.Lineup;
import org.panelbench.wiring.PinMeaning.Likeness;
import org.panelbench.wiring.PinText;

/** The like connectors of all ticked panels, pin by pin. */
final class LineupPane {
    private static final int MOST_FITTED_COLUMNS = 5;

    private final Workspace workspace;
    private final CheckBox differencesOnly = new CheckBox("Differences only");
    private final Label summary = Layouts.wrapped(new Label());
    private final LinkedPins<Lineup.Row> pins;
    private final Node view;
    private String query = "";

    LineupPane(Workspace workspace, Runnable clearSearch) {
        this.workspace = workspace;
        pins = new LinkedPins<>(workspace, "Connectors side by side", "lineup", Lineup.Row::number, () -> {
            clearSearch.run();
            differencesOnly.setSelected(false);
        });
        summary.setId("lineup-summary");
        differencesOnly.setId("lineup-differences");
        differencesOnly.setMinWidth(Region.USE_PREF_SIZE);
        differencesOnly.selectedProperty().addListener((property, before, now) -> search(query));
        view = pins.over(
                new VBox(6, Layouts.toolbar(summary, Layouts.spacer(), differencesOnly), Layouts.grow(pins.table)));
    }

    Node view() {
        return view;
    }

    void show(Lineup lineup) {
        TableView<Lineup.Row> table = pins.table;
        List<Lineup.Member> members = lineup.members();
        table.getItems().clear();
        table.getColumns().clear();
        table.setColumnResizePolicy(
                members.size() > MOST_FITTED_COLUMNS
                        ? TableView.UNCONSTRAINED_RESIZE_POLICY
                        : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Tables.column(table, "Pin", 48, row -> Integer.toString(row.number())).setMinWidth(44);
        if (members.size() > 1) {
            Tables.column(table, "Meaning", 86, row -> row.likeness().label()).setMinWidth(86);
        }
        for (int i = 0; i < members.size(); i++) {
            addColumn(members.get(i).panel(), i, members.size() > 1 && i == 0);
        }
        String lacking = lineup.lacking().stream().map(Panel::model).collect(Collectors.joining(", "));
        summary.setText(
                lineup.summary() + (lacking.isEmpty() ? "" : " No such connector is listed for " + lacking + "."));
        pins.show(lineup.rows(), (marked, width) -> new ConnectorLineupFigure(
                        lineup, workspace::ink, LinkedPins.textSize(width), marked)
                .draw(width));
    }

    void search(String words) {
        query = words;
        pins.filter(
                row -> (!differencesOnly.isSelected() || row.likeness() != Likeness.SAME)
                        && row.cells().stream()
                                .anyMatch(cell -> cell.pin() != null && PinText.matches(cell.pin(), words)),
                !words.isBlank());
    }

    private void addColumn(Panel panel, int member, boolean baseline) {
        TableColumn<Lineup.Row, String> column = Tables.column(
                pins.table,
                panel.model() + (baseline ? " (baseline)" : ""),
                260,
                row -> text(row, row.cells().get(member)));
        column.setGraphic(Layouts.swatch(workspace, panel));
        PinCells.style(
                column,
                row -> row.cells().get(member).likeness() == Likeness.DIFFERENT
                        ? "-fx-text-fill: -color-warning-fg"
                        : "");
    }

    /** Where the panels agree, the symbol says enough. */
    private static String text(Lineup.Row row, Lineup.Cell cell) {
        Pin pin = cell.pin();
        String words = pin == null
                ? cell.meaning()
                : PinText.symbol(pin) + (row.likeness() == Likeness.SAME ? "" : " · " + cell.meaning());
        return (ConnectorLineupFigure.sign(cell.likeness()) + " " + words).strip();
    }
}
