package org.panelbench.ui.form;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/** A JSON object being edited, with its history. Each edit makes a new tree. */
public final class Draft {
    private final SimpleObjectProperty<ObjectNode> tree;
    private final SimpleStringProperty problem = new SimpleStringProperty("");
    private final Deque<ObjectNode> past = new ArrayDeque<>();
    private final Deque<ObjectNode> future = new ArrayDeque<>();
    private final Consumer<ObjectNode> parser;
    private String typingAt = "";

    /** @param parser throws BadInput for a tree that could not be opened again */
    public Draft(ObjectNode start, Consumer<ObjectNode> parser) {
        this.parser = parser;
        tree = new SimpleObjectProperty<>(start.deepCopy());
        show(tree.get());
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
        String name = place.last().getMatchingProperty();
        ObjectNode next = tree.get().deepCopy();
        if (value != null) {
            next.withObject(place.head()).set(name, value);
        } else if (next.at(place.head()) instanceof ObjectNode parent) {
            parent.remove(name);
        }
        commit(next, pointer);
    }

    /** Changes a list, made if absent, as one step to undo. */
    public void editList(String pointer, Consumer<ArrayNode> change) {
        ObjectNode next = tree.get().deepCopy();
        change.accept(next.withArray(JsonPointer.compile(pointer)));
        commit(next, "");
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(Deque<ObjectNode> from, Deque<ObjectNode> to) {
        if (!from.isEmpty()) {
            typingAt = "";
            to.push(tree.get());
            show(from.pop());
        }
    }

    private void commit(ObjectNode next, String pointer) {
        if (next.equals(tree.get())) {
            return;
        }
        if (pointer.isEmpty() || !pointer.equals(typingAt)) {
            past.push(tree.get());
        }
        typingAt = pointer;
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
}
