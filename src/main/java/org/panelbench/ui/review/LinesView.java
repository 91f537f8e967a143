package org.panelbench.ui.review;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.document.Place;
import org.panelbench.ui.common.Layouts;

/** A text datasheet, with numbered lines. */
final class LinesView implements SourceView {
    private static final int LINES_ABOVE = 6;
    private static final int NUMBER_WIDTH = 44;

    private final ListView<String> lines = new ListView<>();

    LinesView(String text) {
        lines.setId("source-lines");
        lines.setAccessibleText("The datasheet's lines");
        lines.getItems().setAll(text.lines().toList());
        lines.setPlaceholder(Layouts.notice("The file is empty."));
        lines.setCellFactory(list -> new LineCell());
    }

    @Override
    public Node view() {
        return lines;
    }

    @Override
    public void show(Place place) {
        if (place.line() > 0) {
            lines.getSelectionModel().select(place.line() - 1);
            lines.scrollTo(Math.max(0, place.line() - 1 - LINES_ABOVE));
        }
    }

    private static final class LineCell extends ListCell<String> {
        private final Label number = Layouts.muted("");

        LineCell() {
            number.setMinWidth(NUMBER_WIDTH);
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable String line, boolean empty) {
            super.updateItem(line, empty);
            number.setText(Integer.toString(getIndex() + 1));
            setGraphic(empty ? null : number);
            // Bars keep empty cells visible, so that a minimum cannot be taken for a maximum.
            setText(empty || line == null ? null : line.replace("\t", "  |  "));
        }
    }
}
