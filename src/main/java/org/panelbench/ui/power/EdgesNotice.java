package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.SpecFile;
import org.panelbench.library.UserPanels;
import org.panelbench.sequence.Placement;
import org.panelbench.sequence.Span;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** Says which intervals lack edges, saves edges in the user's copy of a panel, and takes them back. */
final class EdgesNotice {
    private record Correction(String label, SpecFile before, ObjectNode treeBefore, ObjectNode treeAfter) {}

    private final Workspace workspace;
    private final Deque<Correction> corrections = new ArrayDeque<>();
    private final Label unknown = Layouts.finding(Finding.Severity.NOTE, "");
    private final Button place;
    private final Button undo;
    private final HBox view = Layouts.toolbar();
    private List<Span> unplaced = List.of();

    EdgesNotice(Workspace workspace, String id) {
        this.workspace = workspace;
        place = Layouts.button(
                "Place…",
                Feather.EDIT_2,
                "Say where each starts and ends, from the datasheet's figure",
                () -> edit(unplaced));
        undo = Layouts.button(
                "",
                Feather.CORNER_UP_LEFT,
                "Put the panel's file back as it was",
                () -> Dialogs.attempt(view, this::undo));
        unknown.setId(id + "-unplaced");
        place.setId(id + "-place");
        undo.setId(id + "-undo-edges");
        undo.setMnemonicParsing(false);
        undo.setAccessibleText(null);
        List.of(place, undo).forEach(button -> button.getStyleClass().setAll("button", Styles.SMALL));
        view.getChildren().addAll(unknown, place, Layouts.spacer(), undo);
    }

    Node view() {
        return view;
    }

    /** Asks for the edges of each in turn. */
    void edit(List<Span> spans) {
        EdgesDialog.show(view, spans, this::save);
    }

    void show(List<Span> spans) {
        // A stray interval has its finding; a sequence that is mostly missing must not be overlooked.
        unplaced = workspace.ticked().stream()
                .flatMap(panel -> {
                    List<Span> own = spans.stream()
                            .filter(span -> span.limits().stream()
                                    .anyMatch(limit -> limit.panel().equals(panel)))
                            .toList();
                    List<Span> open = own.stream()
                            .filter(span -> span.place() instanceof Span.Unknown)
                            .toList();
                    boolean begun = corrections.stream()
                            .anyMatch(each -> each.before().panel().key().equals(panel.key()));
                    return open.stream().filter(span -> begun || 2 * open.size() > own.size());
                })
                .toList();
        String models = unplaced.stream()
                .map(span -> span.limits().get(0).panel().model())
                .distinct()
                .collect(Collectors.joining(", "));
        unknown.setText("Not drawn or planned, for lack of edges: %s of %s."
                .formatted(Numbers.count(unplaced.size(), "interval"), models));
        Layouts.setShown(unknown, !unplaced.isEmpty());
        Layouts.setShown(place, !unplaced.isEmpty());
        showUndo();
    }

    private void showUndo() {
        Correction last = corrections.peek();
        undo.setText(
                last == null ? "" : "Undo edges of " + last.before().panel().model() + " " + last.label());
        Layouts.setShown(undo, last != null);
        Layouts.setShown(view, last != null || !unplaced.isEmpty());
    }

    private void save(Placement placement) {
        SpecFile before = current(placement.panel());
        ObjectNode tree = before.tree();
        SpecFile copy = UserPanels.change(workspace.folders(), before, placement::applyTo);
        corrections.push(new Correction(placement.label(), before, tree, copy.tree()));
        workspace.reloadLibrary();
        showUndo();
        workspace.tell("Saved your copy of the " + copy.panel().model() + " as "
                + copy.path().getFileName() + ".");
    }

    private void undo() {
        Correction last = corrections.element();
        Panel panel = last.before().panel();
        SpecFile copy =
                workspace.library().byKey(panel.key()).filter(SpecFile::isOwn).orElse(null);
        if (copy == null || !copy.tree().equals(last.treeAfter())) {
            corrections.removeIf(each -> each.before().panel().key().equals(panel.key()));
            showUndo();
            throw new BadInput(
                    "Your copy of the " + panel.model() + " has been changed since, so it is left as it is.");
        }
        if (last.before().isOwn()) {
            UserPanels.save(workspace.folders(), last.treeBefore());
        } else {
            AtomicFiles.setAside(copy.path());
        }
        corrections.pop();
        workspace.reloadLibrary();
        showUndo();
        workspace.tell("The " + panel.model() + "'s " + last.label() + " is as it was.");
    }

    private SpecFile current(Panel panel) {
        return workspace
                .library()
                .byKey(panel.key())
                .orElseThrow(() -> new BadInput("The " + panel.model() + " is no longer in the library."));
    }
}
