package org.panelbench.ui;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.panelbench.library.Folders;
import org.panelbench.library.Product;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;

/** The Help menu's dialogs. */
final class Help {
    private Help() {}

    static void glossary(Node owner) {
        GridPane grid = new GridPane(16, 8);
        grid.setPadding(new Insets(0, 12, 0, 0));
        for (String line : resource("glossary.txt").lines().toList()) {
            String[] entry = line.split(": ", 2);
            Label term = Layouts.heading(entry[0]);
            term.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(term, VPos.TOP);
            grid.addRow(grid.getRowCount(), term, Layouts.wrapped(new Label(entry[1])));
        }
        ScrollPane scroll = Layouts.scroll(grid);
        scroll.setPrefSize(700, 480);
        Dialogs.dialog(owner, "Glossary", scroll, ButtonType.CLOSE).show();
    }

    static void about(Node owner, Folders folders) {
        Label name = new Label(Product.nameAndVersion());
        name.getStyleClass().add(Styles.TITLE_3);
        VBox text = new VBox(
                8,
                name,
                new Label("From an LCD panel's datasheet to a first picture."),
                Layouts.muted("Your data: " + folders.home()),
                Layouts.muted("Java " + Runtime.version() + ", JavaFX " + System.getProperty("javafx.version")));
        Dialogs.dialog(
                        owner,
                        "About Panelbench",
                        new HBox(16, new ImageView(MainWindow.icon(64)), text),
                        ButtonType.CLOSE)
                .show();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
