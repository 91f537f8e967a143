package org.panelbench.ui;

import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextArea;
import org.panelbench.spec.Resources;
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
        return Resources.text(Notices.class, "third-party-notices.txt");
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
