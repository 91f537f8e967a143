package org.panelbench.ui.library;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.panelbench.library.DeletedPanels;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;

/** Brings back a panel that was deleted or replaced. */
final class RestoreDialog {
    private static final ButtonType RESTORE = new ButtonType("Restore", ButtonBar.ButtonData.OK_DONE);
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private RestoreDialog() {}

    static void show(Workspace workspace, Node owner) {
        TableView<DeletedPanels.Entry> table = Tables.table("Deleted panels", "You have deleted no panel.");
        table.setId("deleted-panels");
        Tables.column(table, "Panel", 300, DeletedPanels.Entry::title);
        Tables.column(
                table, "Deleted", 140, entry -> WHEN.format(entry.deleted().atZone(ZoneId.systemDefault())));
        table.getItems().setAll(DeletedPanels.list(workspace.folders()));
        table.getSelectionModel().setSelectionMode(SelectionMode.SINGLE);
        table.getSelectionModel().selectFirst();
        table.setPrefSize(480, 240);
        VBox content = new VBox(
                8, Layouts.grow(table), Layouts.muted("If you have a panel of the same name, the two change places."));
        Dialog<ButtonType> dialog = Dialogs.dialog(owner, "Deleted panels", content, RESTORE, ButtonType.CANCEL);
        Node restore = dialog.getDialogPane().lookupButton(RESTORE);
        restore.setId("restore-panel");
        restore.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        restore.addEventFilter(ActionEvent.ACTION, event -> {
            if (!Dialogs.attempt(
                    table, () -> restore(workspace, table.getSelectionModel().getSelectedItem()))) {
                event.consume();
            }
        });
        dialog.show();
    }

    private static void restore(Workspace workspace, DeletedPanels.Entry entry) {
        Panel panel = DeletedPanels.restore(workspace.folders(), entry);
        workspace.reloadLibrary();
        workspace.setTicked(panel, true);
        workspace.tell("Restored the " + panel.model() + ".");
    }
}
