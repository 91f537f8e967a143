package org.panelbench.ui.timing;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.ui.common.Layouts;

/** A row of fields for each parameter, with the figure per channel beside that of the whole picture. */
final class TimingForm {
    private static final double WIDTH = 462;
    private static final double FIELD_WIDTH = 114;

    private final GridPane grid = new GridPane();
    private final ScrollPane scroll = Layouts.scroll(grid);
    private final Map<Parameter, ParameterRow> rows = new EnumMap<>(Parameter.class);
    private final Label ownHeading = Layouts.heading("");
    private final Label wholeHeading = Layouts.heading("Whole picture");
    private final Label limitsHeading = Layouts.heading("");
    private final ColumnConstraints wholeColumn = new ColumnConstraints(FIELD_WIDTH);
    private final Label suggested = Layouts.wrapped(Layouts.muted(""));
    private final Consumer<Drive> onEdit;
    private @Nullable Drive shown;

    TimingForm(Node spread, Consumer<Drive> onEdit) {
        this.onEdit = onEdit;
        grid.getStyleClass().addAll("group", "timing-form");
        grid.getColumnConstraints().addAll(new ColumnConstraints(84), new ColumnConstraints(FIELD_WIDTH), wholeColumn);
        GridPane.setHalignment(ownHeading, HPos.CENTER);
        GridPane.setHalignment(wholeHeading, HPos.CENTER);
        grid.addRow(0, new Region(), ownHeading, wholeHeading, limitsHeading);
        for (Parameter parameter : Parameter.values()) {
            ParameterRow row = new ParameterRow(parameter, value -> edit(parameter, value));
            rows.put(parameter, row);
            int index = grid.getRowCount();
            boolean startsGroup = parameter == Parameter.H_TOTAL || parameter == Parameter.V_TOTAL;
            for (Node cell : row.cells()) {
                GridPane.setMargin(cell, new Insets(startsGroup ? 12 : 5, 0, 0, 0));
            }
            grid.addRow(index, row.cells().toArray(Node[]::new));
            grid.add(row.refusal(), 1, index + 1, 3, 1);
        }
        suggested.getStyleClass().add(Styles.TEXT_SMALL);
        suggested.setPrefWidth(WIDTH - 50);
        GridPane.setMargin(suggested, new Insets(5, 0, 0, 0));
        grid.add(suggested, 0, grid.getRowCount(), 4, 1);
        GridPane.setMargin(spread, new Insets(5, 0, 0, 0));
        int last = grid.getRowCount();
        grid.add(new Label("Spread"), 0, last);
        grid.add(spread, 1, last, 3, 1);
        scroll.setMinWidth(WIDTH);
        scroll.setMaxWidth(WIDTH);
    }

    Node view() {
        return scroll;
    }

    void show(Drive drive, List<Finding> findings) {
        shown = drive;
        PanelMode table = drive.table();
        boolean shared = table.pixelsPerClock() > 1;
        ownHeading.setText(shared ? "Per " + table.share() : "Whole picture");
        Layouts.setShown(wholeHeading, shared);
        wholeColumn.setPrefWidth(shared ? FIELD_WIDTH : 0);
        limitsHeading.setText(shared ? "Limits / " + table.share() : "Limits");
        rows.values().forEach(row -> row.show(drive, findings));
        boolean given = !drive.anySuggested(Axis.H) && !drive.anySuggested(Axis.V);
        suggested.setText(given ? "" : "Grey porches are a suggested split, not the datasheet's.");
        Layouts.setShown(suggested, !given);
    }

    void focus(Parameter parameter) {
        Node field = Objects.requireNonNull(rows.get(parameter)).field();
        field.requestFocus();
        double hidden = grid.getHeight() - scroll.getViewportBounds().getHeight();
        if (hidden > 0) {
            scroll.setVvalue(field.getBoundsInParent().getCenterY() > grid.getHeight() / 2 ? 1 : 0);
        }
    }

    private void edit(Parameter parameter, double value) {
        if (shown != null) {
            onEdit.accept(new Drive(shown.table(), shown.table().edited(shown.timing(), parameter, value)));
        }
    }
}
