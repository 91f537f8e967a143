package org.panelbench.ui.compare;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Tooltip;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Reading;
import org.panelbench.compare.Row;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Layouts;

/** One panel's value in one row, with its marks, and its source on hover. */
final class CellView extends TextFlow {
    CellView(Panel panel, Row row, Cell cell) {
        Reading reading = cell.reading();
        getStyleClass().addAll("value-cell", Names.of(reading.state()));
        add(reading.value(), "value");
        add(reading.detail().isEmpty() ? "" : "  " + unbroken(reading.detail()), "detail");
        add(reading.doubt().isEmpty() ? "" : "  " + reading.doubt(), "caveat");
        if (cell.best()) {
            getStyleClass().add("best");
            add("  best", "best-mark");
        }
        if (!cell.unlike().isEmpty()) {
            add("  " + Cell.UNLIKE_MARK, "caveat");
        }
        add(cell.delta().isEmpty() ? "" : "\n" + cell.delta(), "delta");
        // A tooltip is a window, and costs more than the cell.
        setOnMouseEntered(entered -> {
            setOnMouseEntered(null);
            Tooltip.install(this, Layouts.tooltip(explanation(panel, row, cell)));
        });
    }

    static String explanation(Panel panel, Row row, Cell cell) {
        String source = cell.reading().source();
        String origin = row.derived() ? "Derived from datasheet section: " : "Datasheet section: ";
        String unsourced = cell.reading().state().hasValue() ? "The spec names no source." : "";
        return Stream.concat(
                        Stream.of(
                                panel.title() + ", " + row.label(),
                                cell.text(),
                                source.isEmpty() ? unsourced : origin + source),
                        cell.notes().stream())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** A short detail moves to the next line whole, so that no limit is parted from its sign. */
    private static String unbroken(String detail) {
        return Stream.of(detail.split("; ", -1))
                .map(part -> part.length() <= 20 ? part.replace(' ', '\u00a0') : part)
                .collect(Collectors.joining("; "));
    }

    private void add(String words, String style) {
        if (!words.isEmpty()) {
            Text text = new Text(words);
            text.getStyleClass().add(style);
            getChildren().add(text);
        }
    }
}
