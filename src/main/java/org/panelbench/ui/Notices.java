package org.panelbench.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextArea;
import org.panelbench.ui.common.Dialogs;

/** Our licence, and those of the libraries, fonts and data that come with Panelbench. */
final class Notices {
    private static final String TITLE = "Licence and third-party notices";

    private Notices() {}

    static Hyperlink link() {
        Hyperlink link = new Hyperlink(TITLE);
        link.setId("notices-link");
        link.setOnAction(event -> show(link));
        return link;
    }

    static String text() {
        try (InputStream in = Objects.requireNonNull(Notices.class.getResourceAsStream("third-party-notices.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void show(Node owner) {
        TextArea text = new TextArea(text());
        text.setId("notices");
        text.setEditable(false);
        text.setAccessibleText(TITLE);
        text.setStyle("-fx-font-family: monospace");
        text.setPrefSize(760, 480);
        Dialogs.dialog(owner, TITLE, text, ButtonType.CLOSE).show();
    }
}
