package org.panelbench.ui.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Json;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/** Labelled rows over one object of a draft. Paths are relative to it, such as "link/type". Empty means absent. */
public final class Form {
    private static final double LABEL_WIDTH = 150;

    private final Draft draft;
    private final String base;
    private final VBox rows = new VBox(8);
    private final List<Runnable> updates = new ArrayList<>();
    private boolean updating;

    private Form(Draft draft, String base, Consumer<Form> fields) {
        this.draft = draft;
        this.base = base;
        fields.accept(this);
    }

    /** The fields, following the draft, with the keys for undo and redo. */
    public static Node of(Draft draft, Consumer<Form> fields) {
        Form form = new Form(draft, "", fields);
        draft.tree().addListener((property, before, now) -> form.update());
        form.update();
        form.rows.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (pressed("Shortcut+Z", event)) {
                draft.undo();
                event.consume();
            } else if (pressed("Shortcut+Y", event) || pressed("Shortcut+Shift+Z", event)) {
                draft.redo();
                event.consume();
            }
        });
        return form.rows;
    }

    public Form text(String label, String path) {
        return typed(label, path, new TextField(), Notation.TEXT);
    }

    /** A list of texts, one on each line. */
    public Form lines(String label, String path) {
        TextArea area = new TextArea();
        area.setPrefRowCount(3);
        area.setPrefColumnCount(20);
        area.setWrapText(true);
        return typed(label, path, area, Notation.LINES);
    }

    /** A list of numbers on one line. */
    public Form numbers(String label, String path, String example) {
        TextField field = new TextField();
        field.setPromptText("such as " + example);
        return typed(label, path, field, Notation.NUMBERS);
    }

    public Form flag(String label, String path) {
        CheckBox box = new CheckBox(label);
        box.setOnAction(event -> draft.set(pointer(path), box.isSelected() ? BooleanNode.TRUE : null));
        follow(path, value -> box.setSelected(value.asBoolean()));
        return row("", box);
    }

    public Form number(String label, String path, String unit) {
        return row(label, numberField(label, path, unit));
    }

    public Form whole(String label, String path, String unit) {
        return row(label, numberField(label, path, unit).whole());
    }

    public Form range(String label, String path, String unit) {
        HBox members = new HBox(6);
        for (String member : List.of("min", "typ", "max")) {
            NumberField field = numberField(label + " " + member, path + "/" + member, unit);
            field.input().setPromptText(member);
            members.getChildren().add(field);
        }
        return row(label, members);
    }

    public <E extends Enum<E>> Form choice(String label, String path, Class<E> type, Function<E, String> name) {
        List<E> options = List.of(type.getEnumConstants());
        List<String> names = new ArrayList<>(List.of("Not stated"));
        options.forEach(option -> names.add(name.apply(option)));
        List<JsonNode> values = options.stream().map(Form::json).toList();
        ComboBox<String> box = Layouts.choice(label, names, text -> text);
        box.setId(id(path));
        box.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!updating) {
                draft.set(pointer(path), index.intValue() < 1 ? null : values.get(index.intValue() - 1));
            }
        });
        follow(path, value -> box.getSelectionModel().select(values.indexOf(value) + 1));
        return row(label, box);
    }

    /** A list that holds any of the options. */
    public <T> Form choices(String label, String path, List<T> options, Function<T, String> name) {
        FlowPane boxes = new FlowPane(14, 6);
        for (T option : options) {
            CheckBox box = new CheckBox(name.apply(option));
            box.setOnAction(event -> draft.editList(pointer(path), list -> {
                int index = indexOf(list, json(option));
                if (index < 0) {
                    list.add(json(option));
                } else {
                    list.remove(index);
                }
            }));
            follow(path, list -> box.setSelected(indexOf(list, json(option)) >= 0));
            boxes.getChildren().add(box);
        }
        return row(label, Layouts.grow(boxes));
    }

    public Form pins(String path) {
        PinTable table = new PinTable(draft, pointer(path));
        updates.add(table::update);
        rows.getChildren().add(table.view());
        return this;
    }

    public Form group(String heading, Consumer<Form> fields) {
        Form inner = new Form(draft, base, fields);
        updates.add(inner::update);
        rows.getChildren().add(Layouts.card(heading, inner.rows));
        return this;
    }

    /** A card for each object of a list, with buttons to add, remove and reorder. */
    public Form list(String noun, String path, Consumer<Form> fields) {
        String pointer = pointer(path);
        VBox cards = new VBox(8);
        List<Form> items = new ArrayList<>();
        follow(path, list -> {
            while (items.size() > list.size()) {
                items.remove(items.size() - 1);
                cards.getChildren().remove(items.size());
            }
            while (items.size() < list.size()) {
                Form item = new Form(draft, pointer + "/" + items.size(), fields);
                cards.getChildren().add(card(noun, pointer, items.size(), item));
                items.add(item);
            }
            items.forEach(Form::update);
        });
        Button add = Layouts.button(
                noun, Feather.PLUS, "Add to the list", () -> draft.editList(pointer, ArrayNode::addObject));
        add.setId(id(path) + "-add");
        rows.getChildren().addAll(cards, add);
        return this;
    }

    private Node card(String noun, String pointer, int index, Form item) {
        Button up = Layouts.button("", Feather.ARROW_UP, "Move up", () -> move(pointer, index, index - 1));
        Button down = Layouts.button("", Feather.ARROW_DOWN, "Move down", () -> move(pointer, index, index + 1));
        Button remove = Layouts.button(
                "", Feather.TRASH_2, "Remove", () -> draft.editList(pointer, list -> list.remove(index)));
        up.setDisable(index == 0);
        item.updates.add(() -> down.setDisable(index == draft.at(pointer).size() - 1));
        Node title = Layouts.heading(noun + " " + (index + 1));
        VBox card = new VBox(8, Layouts.toolbar(title, Layouts.spacer(), up, down, remove), item.rows);
        card.getStyleClass().add("group");
        return card;
    }

    private void move(String pointer, int from, int to) {
        draft.editList(pointer, list -> list.insert(to, list.remove(from)));
    }

    private Form typed(String label, String path, TextInputControl field, Notation notation) {
        field.setId(id(path));
        field.textProperty().addListener((property, before, text) -> {
            if (!updating) {
                draft.set(pointer(path), text.isEmpty() ? null : notation.read(text));
            }
        });
        follow(path, value -> {
            if (!notation.write(value).equals(notation.write(notation.read(field.getText())))) {
                field.setText(notation.write(value));
            }
        });
        return row(label, Layouts.grow(field));
    }

    private NumberField numberField(String label, String path, String unit) {
        NumberField field = new NumberField(label, unit, value -> draft.set(pointer(path), Notation.number(value)))
                .optional(() -> draft.set(pointer(path), null));
        field.input().setId(id(path));
        follow(path, value -> field.setValue(value.isNumber() ? value.asDouble() : null));
        return field;
    }

    private Form row(String text, Node control) {
        Label label = Layouts.wrapped(new Label(text));
        label.setMinWidth(LABEL_WIDTH);
        label.setMaxWidth(LABEL_WIDTH);
        label.setLabelFor(control);
        rows.getChildren().add(Layouts.toolbar(label, control));
        return this;
    }

    private void follow(String path, Consumer<JsonNode> show) {
        updates.add(() -> show.accept(draft.at(pointer(path))));
    }

    private void update() {
        updating = true;
        updates.forEach(Runnable::run);
        updating = false;
    }

    private String pointer(String path) {
        return base + "/" + path;
    }

    private String id(String path) {
        return "form" + pointer(path).replace('/', '-');
    }

    private static JsonNode json(Object value) {
        return Json.MAPPER.valueToTree(value);
    }

    private static int indexOf(JsonNode list, JsonNode value) {
        return IntStream.range(0, list.size())
                .filter(i -> value.equals(list.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean pressed(String keys, KeyEvent event) {
        return KeyCombination.keyCombination(keys).match(event);
    }
}
