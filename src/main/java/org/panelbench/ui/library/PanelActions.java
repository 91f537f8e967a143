package org.panelbench.ui.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.DeletedPanels;
import org.panelbench.library.Library;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.edid.EdidWindow;
import org.panelbench.ui.editor.EditorDialog;
import org.panelbench.ui.editor.OutsideChanges;
import org.panelbench.ui.review.ImportDialog;

/** Adding, editing, duplicating, deleting and restoring panels. */
final class PanelActions {
    private final Workspace workspace;
    private final Node owner;
    private final Set<String> tickedButGone = new HashSet<>();

    PanelActions(Workspace workspace, Node owner) {
        this.workspace = workspace;
        this.owner = owner;
        OutsideChanges.watch(workspace, owner, () -> workspace.readLibrary(this::follow));
    }

    /** @param shortcuts only one menu may own them */
    List<MenuItem> addItems(boolean shortcuts) {
        ObjectNode empty = Json.MAPPER.createObjectNode().put("format", Panel.FORMAT);
        return List.of(
                item(
                        "new",
                        "_New panel…",
                        shortcuts ? "Shortcut+Shift+N" : "",
                        () -> EditorDialog.create(workspace, owner, empty)),
                item(
                        "import",
                        "_Import datasheet…",
                        shortcuts ? "Shortcut+I" : "",
                        () -> ImportDialog.choose(workspace, owner)),
                item(
                        "read-edid",
                        "Read an EDID…",
                        shortcuts ? "Shortcut+Shift+E" : "",
                        () -> EdidWindow.show(workspace, owner)),
                new SeparatorMenuItem(),
                item("restore", "_Restore a deleted panel…", "", () -> RestoreDialog.show(workspace, owner)));
    }

    /** The items name the panel that they act on, and follow it as it changes. */
    List<MenuItem> panelItems(ObservableValue<@Nullable SpecFile> target, boolean shortcuts) {
        MenuItem delete = forPanel("delete", "De_lete", "", target, this::delete);
        delete.disableProperty().bind(target.map(file -> !file.isOwn()).orElse(true));
        MenuItem edid = forPanel(
                "edid", "_Show the EDID of", "", target, file -> EdidWindow.showListed(workspace, owner, file.panel()));
        edid.visibleProperty()
                .bind(target.map(file -> !file.listing().edidHex().isEmpty()).orElse(false));
        MenuItem beside =
                forPanel("beside", "", "", target, file -> ImportDialog.resume(workspace, owner, file.panel()));
        beside.textProperty().unbind();
        beside.setText("Edit _beside its datasheet…");
        return List.of(
                forPanel(
                        "edit",
                        "_Edit",
                        shortcuts ? "F2" : "",
                        target,
                        file -> EditorDialog.edit(workspace, owner, file)),
                beside,
                forPanel("duplicate", "_Duplicate", shortcuts ? "Shortcut+D" : "", target, this::duplicate),
                delete,
                edid);
    }

    void delete(SpecFile file) {
        String model = file.listing().model();
        if (!file.isOwn()) {
            workspace.tell("The " + model + " comes with " + (file.bundled() ? "Panelbench" : "the project")
                    + " and cannot be deleted.");
        } else if (Dialogs.confirm(
                        owner, "Delete your " + file.listing().title() + "? You can restore it later.", "Delete")
                && Dialogs.attempt(owner, () -> DeletedPanels.delete(workspace.folders(), file.path()))) {
            workspace.reloadLibrary();
            boolean original = workspace.library().byKey(file.key()).isPresent();
            workspace.tell("Deleted your " + model + (original ? "; the original is back" : "")
                    + ". Panel > Restore a deleted panel undoes this.");
        }
    }

    private void duplicate(SpecFile file) {
        ObjectNode spec = file.tree();
        Set<String> taken = workspace.library().files().stream()
                .map(known -> Names.plain(known.listing().model()))
                .collect(Collectors.toSet());
        String model = file.listing().model() + " copy";
        for (int number = 2; taken.contains(Names.plain(model)); number++) {
            model = file.listing().model() + " copy " + number;
        }
        EditorDialog.create(workspace, owner, spec.put("model", model));
    }

    /** A ticked panel whose file is broken for a while is ticked again once it is mended. */
    private void follow(Library loaded) {
        Library before = workspace.library();
        tickedButGone.addAll(workspace.tickedKeys());
        List<String> order = workspace.tickedKeys();
        workspace.setLibrary(loaded);
        workspace.tickOnly(Stream.concat(order.stream(), tickedButGone.stream()).toList());
        workspace.tickedKeys().forEach(tickedButGone::remove);
        if (!workspace.library().equals(before)) {
            workspace.tell(workspace.library().problems().stream()
                    .filter(problem -> !before.problems().contains(problem))
                    .findFirst()
                    .orElse("Your panel folder changed, so the library was loaded again."));
        }
    }

    private MenuItem forPanel(
            String id,
            String verb,
            String shortcut,
            ObservableValue<@Nullable SpecFile> target,
            Consumer<SpecFile> action) {
        MenuItem item = item(id, verb, shortcut, () -> Optional.ofNullable(target.getValue())
                .ifPresent(file -> Dialogs.attempt(owner, () -> action.accept(file))));
        item.textProperty()
                .bind(target.map(file -> verb + " " + file.listing().model().replace("_", "__") + "…")
                        .orElse(verb + "…"));
        item.disableProperty().bind(target.map(file -> false).orElse(true));
        return item;
    }

    private static MenuItem item(String id, String text, String shortcut, Runnable action) {
        MenuItem item = Layouts.menuItem(text, shortcut, action);
        item.setId("panel-" + id);
        return item;
    }
}
