package org.panelbench.ui.editor;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.library.EditedSpec;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.form.Form;

/** The editor in a window of its own. */
public final class EditorDialog {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.APPLY);
    private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.NO);

    private final Workspace workspace;
    private final EditedSpec file;
    private final PanelEditor editor;
    private final Label news = Layouts.wrapped(new Label());
    private final Button reload =
            Layouts.button("Load that version", Feather.REFRESH_CW, "Undo brings yours back", this::reload);

    private EditorDialog(Workspace workspace, EditedSpec file) {
        this.workspace = workspace;
        this.file = file;
        editor = new PanelEditor(workspace, file);
    }

    /** Edits a spec that has no file yet. */
    public static void create(Workspace workspace, Node owner, ObjectNode spec) {
        new EditorDialog(workspace, new EditedSpec(workspace.folders(), spec)).show(owner, "New panel", "");
    }

    public static void edit(Workspace workspace, Node owner, SpecFile source) {
        String copy =
                "Saving makes your own copy. Unless you rename it, it takes this panel's place until you delete it.";
        new EditorDialog(workspace, EditedSpec.of(workspace.folders(), source))
                .show(owner, "Edit " + source.panel().title(), source.isOwn() ? "" : copy);
    }

    private void show(Node owner, String title, String opening) {
        news.setId("editor-news");
        reload.setId("editor-reload");
        tell(opening, false);
        HBox banner = Layouts.toolbar(news, Layouts.spacer(), reload);
        banner.setMinHeight(Region.USE_PREF_SIZE);
        banner.getStyleClass().addAll("banner", "editor-banner");
        Layouts.showWhen(banner, news.textProperty().isNotEmpty());
        VBox content = new VBox(banner, Layouts.grow(editor));
        content.setPrefSize(1000, Math.max(480, Math.min(900, owner.getScene().getHeight() - 130)));
        content.setMinHeight(0);
        content.getStylesheets().add(Appearance.sheet(Form.class, "form.css"));
        OutsideChanges.watch(workspace, content, this::changedOutside);

        Dialog<ButtonType> dialog = Dialogs.dialog(owner, title, content, SAVE, ButtonType.CANCEL);
        Button save = (Button) dialog.getDialogPane().lookupButton(SAVE);
        save.setId("editor-save");
        save.getStyleClass().add(Styles.ACCENT);
        save.addEventFilter(ActionEvent.ACTION, event -> {
            if (!save()) {
                event.consume();
            }
        });
        dialog.getDialogPane().lookupButton(ButtonType.CANCEL).setId("editor-cancel");
        dialog.setOnCloseRequest(event -> {
            if (editor.isChanged() && !mayClose()) {
                event.consume();
            }
        });
        dialog.getDialogPane().getScene().getAccelerators().put(KeyCombination.keyCombination("Shortcut+S"), () -> {
            save.requestFocus();
            save.fire();
        });
        dialog.show();
        editor.focus(file.saved().has("maker") ? "/model" : "/maker");
    }

    private boolean save() {
        Optional<SpecFile> saved = editor.save();
        saved.ifPresent(own -> workspace.tell("Saved the " + own.panel().model() + " as " + own.path() + "."));
        return saved.isPresent();
    }

    private boolean mayClose() {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType back = new ButtonType("Keep editing", ButtonBar.ButtonData.CANCEL_CLOSE);
        ButtonType answer = Dialogs.alert(
                        editor, Alert.AlertType.CONFIRMATION, "Save your changes to this panel?", save, DISCARD, back)
                .showAndWait()
                .orElse(back);
        return answer.equals(DISCARD) || (answer.equals(save) && save());
    }

    private void changedOutside() {
        if (!file.changedOutside()) {
            return;
        }
        if (editor.isChanged()) {
            tell("Another program has changed this panel's file. Saving will ask before replacing it.", true);
        } else {
            reload();
        }
    }

    private void reload() {
        try {
            ObjectNode theirs = file.reload();
            editor.change(spec -> spec.removeAll().setAll(theirs.deepCopy()));
            tell("Another program changed this panel's file, so it was loaded again.", false);
        } catch (BadInput e) {
            tell("Another program changed this panel's file, and it cannot be loaded. " + BadInput.sentence(e), false);
        }
    }

    private void tell(String sentence, boolean offerReload) {
        news.setText(sentence);
        Layouts.setShown(reload, offerReload);
    }
}
