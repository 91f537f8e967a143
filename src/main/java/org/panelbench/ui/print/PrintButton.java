package org.panelbench.ui.print;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.ui.common.Layouts;

/** The button with which a page prints itself. The File menu's Print presses the one that shows. */
public final class PrintButton {
    private static final String MARK = "print-button";

    private PrintButton() {}

    public static Button of(String text, String tip, Runnable print) {
        Button button = Layouts.button(text, Feather.PRINTER, tip + " (Ctrl+P)", print);
        button.getStyleClass().add(MARK);
        return button;
    }

    public static Optional<Button> shownIn(Node root) {
        return root.lookupAll("." + MARK).stream()
                .filter(button -> Stream.iterate(button, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .filter(button -> !button.isDisabled())
                .map(Button.class::cast)
                .findFirst();
    }
}
