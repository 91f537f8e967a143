package org.panelbench.ui.project;

import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The project's notes, folded away until they are wanted or hold something. */
public final class NotesPane extends VBox {
    public NotesPane(Workspace workspace) {
        TextArea text = new TextArea();
        text.setId("notes");
        text.setAccessibleText("Project notes");
        text.setPromptText("Saved with the project");
        text.setWrapText(true);
        text.setPrefRowCount(6);
        text.setPrefWidth(0);
        text.setMinHeight(USE_PREF_SIZE);
        text.textProperty().bindBidirectional(workspace.notesProperty());
        ToggleButton fold = Layouts.fold("Project notes");
        fold.setId("notes-toggle");
        // Tab leaves the notes, or the keyboard would be trapped in them.
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                fold.fireEvent(event.copyFor(fold, fold));
                event.consume();
            }
        });
        text.textProperty().addListener((property, before, now) -> fold.setSelected(true));
        Layouts.showWhen(text, fold.selectedProperty());
        getChildren().addAll(text, fold);
        getStyleClass().add("notes-pane");
    }
}
