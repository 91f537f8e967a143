package org.panelbench.ui.form;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.ui.common.Layouts;

/** A form that scrolls, and that can be sent to one of its fields. */
public final class FormPane extends ScrollPane {
    private static final PseudoClass REVEALED = PseudoClass.getPseudoClass("revealed");
    private static final double MAX_WIDTH = 900;

    private final Form form;
    private @Nullable Node marked;

    /** @param decorator may add to each row */
    public FormPane(EditedTree tree, BiConsumer<Form, Form.Row> decorator, Consumer<Form> fields) {
        form = new Form(tree, "", decorator, fields);
        form.start();
        VBox page = Layouts.page(form.view());
        page.setMaxWidth(MAX_WIDTH);
        setContent(page);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        tree.onFocus(pointer -> {
            if (marked != null && !marked.isFocusWithin()) {
                marked.pseudoClassStateChanged(REVEALED, false);
            }
        });
    }

    /** The pointers of the fields whose text is no good number. */
    public Stream<String> mistyped() {
        return form.part().fields().filter(Field::isMistyped).map(Field::pointer);
    }

    /** Unfolds, marks and scrolls to the field at a pointer, or else to the nearest one around it. */
    public void reveal(String pointer, boolean focus) {
        Optional<Node> found = Optional.empty();
        for (String at = pointer; found.isEmpty() && at.contains("/"); at = at.substring(0, at.lastIndexOf('/'))) {
            found = form.part().find(at);
        }
        found.ifPresent(node -> {
            mark(node);
            Platform.runLater(() -> {
                scrollTo(node);
                if (focus) {
                    node.requestFocus();
                }
            });
        });
    }

    private void mark(Node field) {
        if (marked != null) {
            marked.pseudoClassStateChanged(REVEALED, false);
        }
        marked = field.getParent().getParent();
        marked.pseudoClassStateChanged(REVEALED, true);
    }

    private void scrollTo(Node node) {
        if (getScene() == null) {
            return;
        }
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        Bounds place = getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double view = getViewportBounds().getHeight();
        double hidden = getContent().getLayoutBounds().getHeight() - view;
        double top = getVvalue() * hidden;
        if (hidden > 0 && (place.getMinY() < top || place.getMaxY() + view / 8 > top + view)) {
            double margin = Math.max(0, view - place.getHeight()) / 3;
            setVvalue(Math.max(0, Math.min(1, (place.getMinY() - margin) / hidden)));
        }
    }
}
