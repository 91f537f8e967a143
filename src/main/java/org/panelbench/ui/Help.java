package org.panelbench.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.panelbench.library.Folders;
import org.panelbench.library.Product;
import org.panelbench.spec.Resources;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;

/** The Help menu's dialogs. */
final class Help {
    private Help() {}

    private record Entry(String term, String meaning) {
        boolean mentions(String words) {
            return (term + " " + meaning)
                    .toLowerCase(Locale.ROOT)
                    .contains(words.strip().toLowerCase(Locale.ROOT));
        }
    }

    static void glossary(Node owner) {
        list(owner, "Glossary", entries("glossary.txt"));
    }

    /** Those of the menus, then the keys that work inside a page. */
    static void shortcuts(MenuBar bar) {
        Stream<Entry> inMenus = bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> new Entry(
                        item.getAccelerator().getDisplayText(), item.getText().replaceAll("[_…]", "")));
        list(
                bar,
                "Keyboard shortcuts",
                Stream.concat(inMenus, entries("keys.txt").stream()).toList());
    }

    private static List<Entry> entries(String name) {
        return Resources.text(Help.class, name)
                .lines()
                .map(line -> line.split(": ", 2))
                .map(parts -> new Entry(parts[0], parts[1]))
                .toList();
    }

    private static void list(Node owner, String title, List<Entry> entries) {
        ScrollPane scroll = Layouts.scroll(grid(entries, ""));
        scroll.setPrefSize(700, 440);
        scroll.setFocusTraversable(true);
        TextField search = new TextField();
        search.setId("help-search");
        search.setAccessibleText("Search");
        search.textProperty().addListener((property, before, words) -> scroll.setContent(grid(entries, words)));
        Dialogs.dialog(
                        owner,
                        title,
                        new VBox(Layouts.GAP, Layouts.toolbar(new Label("Search"), Layouts.grow(search)), scroll),
                        ButtonType.CLOSE)
                .show();
        search.requestFocus();
    }

    private static Node grid(List<Entry> entries, String words) {
        GridPane grid = new GridPane(16, 8);
        grid.setPadding(new Insets(0, 12, 0, 0));
        entries.stream().filter(entry -> entry.mentions(words)).forEach(entry -> {
            Label term = Layouts.heading(entry.term());
            term.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(term, VPos.TOP);
            grid.addRow(grid.getRowCount(), term, Layouts.wrapped(new Label(entry.meaning())));
        });
        return grid.getChildren().isEmpty() ? Layouts.notice("Nothing here mentions that.") : grid;
    }

    static void about(Node owner, Folders folders) {
        Label name = new Label(Product.nameAndVersion());
        name.getStyleClass().add(Styles.TITLE_3);
        VBox text = new VBox(
                8,
                name,
                new Label("From an LCD panel's datasheet to a first picture."),
                Layouts.muted("Free software under the MIT licence."),
                Notices.link(),
                Layouts.muted("Your data: " + folders.home()),
                Layouts.muted("Java " + Runtime.version() + ", JavaFX " + System.getProperty("javafx.version")));
        Dialogs.dialog(
                        owner,
                        "About Panelbench",
                        new HBox(16, new ImageView(MainWindow.icon(64)), text),
                        ButtonType.CLOSE)
                .show();
    }
}
