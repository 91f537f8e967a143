package org.panelbench.ui.form;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/** A JSON object being edited, with its history. Each edit makes a new tree. */
public final class EditedTree {
    private final SimpleObjectProperty<ObjectNode> tree;
    private final SimpleStringProperty problem = new SimpleStringProperty("");
    private final Deque<ObjectNode> past = new ArrayDeque<>();
    private final Deque<ObjectNode> future = new ArrayDeque<>();
    private final List<Consumer<String>> focusListeners = new ArrayList<>();
    private final Consumer<ObjectNode> parser;
    private final Consequences afterEdit;
    private String typingAt = "";

    /** Makes the changes that follow from a field's edit, within the same step to undo. */
    public interface Consequences {
        /** @param before the tree as it was before this step, which may have been many keystrokes */
        void apply(JsonNode before, ObjectNode next, String pointer);
    }

    /** @param parser throws BadInput for a tree that could not be opened again */
    public EditedTree(ObjectNode start, Consumer<ObjectNode> parser) {
        this(start, parser, (before, next, pointer) -> {});
    }

    public EditedTree(ObjectNode start, Consumer<ObjectNode> parser, Consequences afterEdit) {
        this.parser = parser;
        this.afterEdit = afterEdit;
        tree = new SimpleObjectProperty<>(start.deepCopy());
        show(tree.get());
    }

    /** Removes a member, and with it the objects that hold nothing else. A list keeps its items. */
    public static void remove(ObjectNode root, String pointer) {
        JsonPointer place = JsonPointer.compile(pointer);
        if (!place.matches() && root.at(place.head()) instanceof ObjectNode parent) {
            parent.remove(place.last().getMatchingProperty());
            if (parent.isEmpty()) {
                remove(root, place.head().toString());
            }
        }
    }

    /** To be read, never changed. */
    public ObservableValue<ObjectNode> tree() {
        return tree;
    }

    /** Empty while the tree parses. */
    public ObservableValue<String> problem() {
        return problem;
    }

    public JsonNode at(String pointer) {
        return tree.get().at(pointer);
    }

    /** Sets an object's member, or removes it for null. A run of changes to one member is one step to undo. */
    public void set(String pointer, @Nullable JsonNode value) {
        JsonPointer place = JsonPointer.compile(pointer);
        edit(pointer, pointer, next -> {
            if (value == null) {
                remove(next, pointer);
            } else {
                next.withObject(place.head()).set(place.last().getMatchingProperty(), value);
            }
        });
    }

    /** Changes a list, made if absent, as one step to undo. */
    public void editList(String pointer, Consumer<ArrayNode> change) {
        edit(pointer, "", next -> change.accept(next.withArray(JsonPointer.compile(pointer))));
    }

    /** Changes a copy of the tree, which then takes its place as one step to undo. */
    public void change(Consumer<ObjectNode> change) {
        edit("", "", change);
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** Within the node, the keys for undo and redo act on this tree and not on one text field. */
    public void listenForUndoKeys(Node node) {
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (pressed("Shortcut+Z", event)) {
                undo();
                event.consume();
            } else if (pressed("Shortcut+Y", event) || pressed("Shortcut+Shift+Z", event)) {
                redo();
                event.consume();
            }
        });
    }

    /** Is told the pointer of each field that gets the focus. */
    public void onFocus(Consumer<String> listener) {
        focusListeners.add(listener);
    }

    void focused(String pointer) {
        typingAt = "";
        focusListeners.forEach(listener -> listener.accept(pointer));
    }

    private void travel(Deque<ObjectNode> from, Deque<ObjectNode> to) {
        if (!from.isEmpty()) {
            typingAt = "";
            to.push(tree.get());
            show(from.pop());
        }
    }

    private void edit(String pointer, String run, Consumer<ObjectNode> change) {
        ObjectNode next = tree.get().deepCopy();
        change.accept(next);
        if (next.equals(tree.get())) {
            return;
        }
        if (run.isEmpty() || !run.equals(typingAt)) {
            past.push(tree.get());
        }
        afterEdit.apply(past.getFirst(), next, pointer);
        typingAt = run;
        future.clear();
        show(next);
    }

    private void show(ObjectNode next) {
        tree.set(next);
        try {
            parser.accept(next);
            problem.set("");
        } catch (BadInput e) {
            problem.set(BadInput.sentence(e));
        }
    }

    private static boolean pressed(String keys, KeyEvent event) {
        return KeyCombination.keyCombination(keys).match(event);
    }
}
