package org.panelbench.ui.form;

import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.converter.DefaultStringConverter;

/** A text cell that keeps what was typed when the focus leaves, where the standard one drops it. */
final class KeepingCell extends TextFieldTableCell<Integer, String> {
    private final BiConsumer<Integer, String> keep;
    private final ObservableValue<Node> focusOwner = sceneProperty().flatMap(Scene::focusOwnerProperty);
    private boolean typing;

    KeepingCell(BiConsumer<Integer, String> keep) {
        super(new DefaultStringConverter());
        this.keep = keep;
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isEditing()) {
                typing = false;
                cancelEdit();
                getTableView().requestFocus();
                event.consume();
            }
        });
        focusOwner.addListener((property, before, owner) -> {
            if (typing && !getGraphic().equals(owner) && isEditing()) {
                cancelEdit();
            }
        });
    }

    @Override
    public void cancelEdit() {
        String text = typing && getGraphic() instanceof TextField field ? field.getText() : null;
        typing = false;
        super.cancelEdit();
        if (text != null) {
            keep.accept(getIndex(), text);
        }
    }

    @Override
    public void commitEdit(String text) {
        typing = false;
        super.commitEdit(text);
    }

    @Override
    public void startEdit() {
        super.startEdit();
        typing = isEditing();
    }

    /** A cell that is scrolled on to another row must not give that row its text. */
    @Override
    public void updateIndex(int index) {
        if (index != getIndex()) {
            typing = false;
        }
        super.updateIndex(index);
    }
}
