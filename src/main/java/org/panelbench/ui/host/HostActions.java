package org.panelbench.ui.host;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.panelbench.fit.host.HostChoice;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.library.JsonFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Host;
import org.panelbench.spec.Json;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.form.EditedTree;

/** Adds, changes and removes the user's host files. */
record HostActions(Workspace workspace, Node owner, Runnable changed) {
    void create() {
        open(
                "New host",
                Json.MAPPER.createObjectNode().put("format", Host.FORMAT).put("name", "My board"),
                null);
    }

    void edit(HostFile file) {
        String title =
                (file.isOwn() ? "Edit " : "Edit your copy of ") + file.host().title();
        Dialogs.attempt(owner, () -> open(title, file.tree(), file));
    }

    void duplicate(HostFile file) {
        Dialogs.attempt(
                owner,
                () -> open("New host", file.tree().put("name", file.host().name() + " copy"), null));
    }

    void delete(HostFile file) {
        Path path = file.path();
        String question = "Delete %s? Its file stays in %s, renamed to end in .bak."
                .formatted(file.host().title(), Hosts.userFolder(workspace.folders()));
        if (path != null
                && file.isOwn()
                && Dialogs.confirm(owner, question, "Delete")
                && Dialogs.attempt(owner, () -> AtomicFiles.setAside(path))) {
            workspace.edit(plan -> plan.without(HostChoice.KEY));
            changed.run();
        }
    }

    private void open(String title, ObjectNode start, @Nullable HostFile source) {
        EditedTree draft = new EditedTree(start, tree -> check(tree, source));
        ObjectNode seen = start.deepCopy();
        HostEditor.show(owner, title, draft, tree -> unseen(tree, source, seen), tree -> save(tree, source, seen));
    }

    /** The user's file for this host where it is not the one they opened, or else that one where it has changed. */
    private Optional<Path> unseen(ObjectNode tree, @Nullable HostFile source, ObjectNode seen) {
        Optional<HostFile> opened = Optional.ofNullable(source).filter(HostFile::isOwn);
        return Hosts.load(workspace.folders())
                .byKey(HostFile.parse("The host", tree.toString()).key())
                .filter(HostFile::isOwn)
                .map(HostFile::path)
                .filter(twin -> !opened.map(HostFile::path).equals(Optional.of(twin)))
                .or(() -> opened.filter(file -> file.differsFrom(seen)).map(HostFile::path));
    }

    private void check(ObjectNode tree, @Nullable HostFile source) {
        Host host = HostFile.parse("The host", JsonFiles.pretty(tree));
        boolean sameName = source != null && source.host().key().equals(host.key());
        if (!sameName && Hosts.load(workspace.folders()).byKey(host.key()).isPresent()) {
            throw new BadInput("There is already a host called " + host.title() + ". Choose another name.");
        }
    }

    private void save(ObjectNode tree, @Nullable HostFile source, ObjectNode seen) {
        unseen(tree, source, seen).ifPresent(AtomicFiles::backUp);
        HostFile saved = Hosts.save(workspace.folders(), tree);
        Path before = source != null && source.isOwn() ? source.path() : null;
        if (before != null && !before.equals(saved.path()) && Files.exists(before)) {
            AtomicFiles.setAside(before);
        }
        workspace.edit(saved::chosenIn);
        workspace.tell("Saved " + saved.path() + ".");
        changed.run();
    }
}
