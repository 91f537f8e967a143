package org.panelbench.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.text.TextAlignment;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;

/** The building blocks that make the tabs look alike. */
public final class Layouts {
    public static final double GAP = 10;

    private Layouts() {}

    /** A row of controls. A {@link #spacer} pushes the rest to the right. */
    public static HBox toolbar(Node... controls) {
        HBox row = new HBox(8, controls);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spacer() {
        return grow(new Region());
    }

    /** Takes the spare room of its row or column. */
    public static <T extends Node> T grow(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** A tab's content, with its margins. */
    public static VBox page(Node... parts) {
        VBox page = new VBox(GAP, parts);
        page.setPadding(new Insets(GAP, 12, GAP, 12));
        return page;
    }

    /** A framed group under a heading. */
    public static VBox card(String heading, Node... parts) {
        VBox card = new VBox(8, heading(heading));
        card.getChildren().addAll(parts);
        card.getStyleClass().add("group");
        return card;
    }

    /** Scrolls up and down only. */
    public static ScrollPane scroll(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // JavaFX's own page keys move by a line or two.
        pane.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            double room = pane.getViewportBounds().getHeight();
            double hidden = pane.getContent().getLayoutBounds().getHeight() - room;
            boolean down = event.getCode() == KeyCode.PAGE_DOWN;
            if ((down || event.getCode() == KeyCode.PAGE_UP) && hidden > 0 && !event.isShortcutDown()) {
                pane.setVvalue(Math.max(0, Math.min(1, pane.getVvalue() + (down ? 0.9 : -0.9) * room / hidden)));
                event.consume();
            }
        });
        return grow(pane);
    }

    /** Says in place why there is nothing to show. */
    public static StackPane notice(String sentence) {
        Label label = wrapped(muted(sentence));
        label.setTextAlignment(TextAlignment.CENTER);
        label.setMaxWidth(Region.USE_COMPUTED_SIZE);
        StackPane pane = new StackPane(label);
        pane.getStyleClass().add("notice");
        return grow(pane);
    }

    public static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add(Styles.TEXT_BOLD);
        return label;
    }

    public static Label muted(String text) {
        Label label = new Label(text);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        return label;
    }

    /** Grows downward rather than being cut short. */
    public static Label wrapped(Label label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A wrapped sentence behind the icon of its severity. */
    public static Label finding(Finding.Severity severity, String sentence) {
        return wrapped(new Label(sentence, icon(severity)));
    }

    /** @param text may be empty, for a button that shows only its icon */
    public static Button button(String text, Ikon icon, String tip, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        if (text.isEmpty()) {
            button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
            button.setAccessibleText(tip);
        }
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setTooltip(tooltip(tip));
        button.setOnAction(event -> action.run());
        return button;
    }

    /** @param shortcut such as "Shortcut+S", or empty */
    public static MenuItem menuItem(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(shortcut));
        }
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The heading of a pane that unfolds upward while it is selected. */
    public static ToggleButton fold(String text) {
        ToggleButton fold = new ToggleButton(text);
        fold.getStyleClass().addAll(Styles.FLAT, "fold");
        fold.setMinWidth(Region.USE_PREF_SIZE);
        fold.graphicProperty()
                .bind(fold.selectedProperty()
                        .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP)));
        return fold;
    }

    /** A drop-down list, with its first item chosen. */
    public static <T> ComboBox<T> choice(String name, List<T> items, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
        box.setAccessibleText(name);
        box.setConverter(converter(label));
        // The skin would otherwise lay out every row of a large library to find the widest.
        box.getProperties().put("comboBoxRowsToMeasureWidth", 200);
        box.getSelectionModel().selectFirst();
        return box;
    }

    /** For controls that show items but never read typed text. */
    public static <T> StringConverter<T> converter(Function<T, String> label) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException();
            }
        };
    }

    /** Joined buttons of which exactly one is down: the chosen one, or else the first. */
    public static <T> HBox segments(List<T> items, Function<T, String> label, ObjectProperty<T> chosen) {
        ToggleGroup group = new ToggleGroup();
        List<ToggleButton> buttons = items.stream()
                .map(item -> {
                    ToggleButton button = new ToggleButton(label.apply(item));
                    button.setMnemonicParsing(false);
                    button.setMinWidth(Region.USE_PREF_SIZE);
                    button.setToggleGroup(group);
                    button.setOnAction(event -> button.setSelected(true));
                    button.selectedProperty().addListener((property, before, on) -> {
                        if (on) {
                            chosen.set(item);
                        }
                    });
                    return button;
                })
                .toList();
        joinAsPills(buttons);
        Runnable mark = () -> buttons.get(Math.max(0, chosen.get() == null ? 0 : items.indexOf(chosen.get())))
                .setSelected(true);
        chosen.addListener((property, before, now) -> mark.run());
        mark.run();
        HBox row = new HBox(buttons.toArray(Node[]::new));
        row.setAlignment(Pos.CENTER_LEFT);
        row.getStyleClass().add("segments");
        return row;
    }

    static void joinAsPills(List<ToggleButton> buttons) {
        for (int i = 0; i < buttons.size() && buttons.size() > 1; i++) {
            buttons.get(i)
                    .getStyleClass()
                    .add(i == 0 ? Styles.LEFT_PILL : i == buttons.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
        }
    }

    public static Tooltip tooltip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(420);
        tip.setShowDelay(Duration.millis(350));
        tip.setShowDuration(Duration.INDEFINITE);
        return tip;
    }

    /** A dot in the panel's colour. */
    public static Node swatch(Workspace workspace, Panel panel) {
        Circle dot = new Circle(4.5);
        dot.setStyle("-fx-fill: " + Appearance.css(workspace.ink(panel)));
        return dot;
    }

    /** A shape as well as a colour for each severity. */
    public static FontIcon icon(Finding.Severity severity) {
        FontIcon icon = new FontIcon(
                switch (severity) {
                    case ERROR -> Feather.X_OCTAGON;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case NOTE -> Feather.INFO;
                });
        icon.getStyleClass().add("severity-" + Names.of(severity));
        icon.setAccessibleText(Names.of(severity));
        return icon;
    }

    /** A hidden node leaves no gap. */
    public static void showWhen(Node node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
