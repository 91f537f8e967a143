package org.panelbench.ui.pinout;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.panelbench.ui.common.Layouts;

/** Table cells that are styled by their row, and whose tooltip holds the text that a narrow column cuts short. */
final class PinCells {
    private PinCells() {}

    static <T> void style(TableColumn<T, String> column, Function<T, String> css) {
        column.setCellFactory(owner -> new TableCell<>() {
            private final Tooltip tip = Layouts.tooltip("");

            @Override
            protected void updateItem(@Nullable String text, boolean empty) {
                super.updateItem(text, empty);
                List<T> rows = owner.getTableView() == null
                        ? List.of()
                        : owner.getTableView().getItems();
                boolean filled = !empty && getIndex() >= 0 && getIndex() < rows.size();
                setText(filled ? text : null);
                setStyle(filled ? css.apply(rows.get(getIndex())) : "");
                tip.setText(text);
                setTooltip(text == null || text.isEmpty() ? null : tip);
            }

            /** The same text may stand in a row of another style. */
            @Override
            protected boolean isItemChanged(@Nullable String before, @Nullable String now) {
                return true;
            }
        });
    }
}
