package org.panelbench.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Something in a form that follows the tree. */
interface Part {
    record Group(List<Part> parts) implements Part {
        @Override
        public void update() {
            parts.forEach(Part::update);
        }

        @Override
        public Optional<Node> find(String pointer) {
            return Part.find(parts, pointer);
        }

        @Override
        public Stream<Field> fields() {
            return parts.stream().flatMap(Part::fields);
        }
    }

    void update();

    /** Unfolds what edits the pointer, or something within it, and returns it. */
    default Optional<Node> find(String pointer) {
        return Optional.empty();
    }

    default Stream<Field> fields() {
        return Stream.empty();
    }

    static boolean holds(String outer, String inner) {
        return (inner + "/").startsWith(outer + "/");
    }

    static Optional<Node> find(List<? extends Part> parts, String pointer) {
        return parts.stream().flatMap(part -> part.find(pointer).stream()).findFirst();
    }
}
