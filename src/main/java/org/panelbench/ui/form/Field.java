package org.panelbench.ui.form;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/**
 * A control that is tied to one place in the tree.
 *
 * @param show makes it show what the tree holds
 */
record Field(String pointer, Region node, Runnable show) implements Part {
    static String id(String pointer) {
        return "form" + pointer.replace('/', '-');
    }

    static Field text(EditedTree tree, String pointer, TextInputControl input, Notation notation) {
        input.textProperty().addListener((property, before, text) -> {
            if (!shows(input, notation, tree.at(pointer))) {
                tree.set(pointer, text.isEmpty() ? null : notation.read(text));
            }
        });
        return tie(tree, pointer, Layouts.grow(input), input, value -> {
            if (!shows(input, notation, value)) {
                input.setText(written(input, notation, value));
            }
        });
    }

    static Field number(EditedTree tree, String pointer, String name, String unit, boolean whole) {
        NumberField field = new NumberField(name, unit, value -> tree.set(pointer, Notation.number(value)))
                .optional(() -> tree.set(pointer, null));
        if (whole) {
            field.whole();
        }
        field.setPrefWidth(116);
        return tie(
                tree,
                pointer,
                field,
                field.input(),
                value -> field.setValue(value.isNumber() ? value.asDouble() : null));
    }

    static Field flag(EditedTree tree, String pointer, String label) {
        CheckBox box = new CheckBox(label);
        box.setOnAction(event -> tree.set(pointer, box.isSelected() ? BooleanNode.TRUE : null));
        return tie(tree, pointer, box, box, value -> box.setSelected(value.asBoolean()));
    }

    /** A value that is none of the options shows as it is written. */
    static Field choice(EditedTree tree, String pointer, String name, String absent, Supplier<List<Option>> options) {
        Option none = new Option(MissingNode.getInstance(), absent);
        ComboBox<Option> box = Layouts.choice(name, List.of(none), Option::label);
        box.setPrefWidth(238);
        box.setVisibleRowCount(14);
        ChangeListener<@Nullable Option> store = (property, before, now) -> {
            if (now != null) {
                tree.set(pointer, now.equals(none) ? null : now.value());
            }
        };
        return tie(tree, pointer, box, box, value -> {
            List<Option> all = new ArrayList<>(List.of(none));
            all.addAll(options.get());
            Option chosen = all.stream()
                    .filter(option -> option.value().asText().equals(value.asText("")))
                    .findFirst()
                    .orElseGet(() -> new Option(value, value.asText()));
            if (!all.contains(chosen)) {
                all.add(chosen);
            }
            box.valueProperty().removeListener(store);
            if (!all.equals(box.getItems())) {
                box.getItems().setAll(all);
            }
            box.setValue(chosen);
            box.valueProperty().addListener(store);
        });
    }

    /** A list that holds any of the options. */
    static Field ticks(EditedTree tree, String pointer, List<Option> options) {
        Map<Option, CheckBox> boxes = new LinkedHashMap<>();
        for (Option option : options) {
            CheckBox box = new CheckBox(option.label());
            box.setOnAction(event -> tree.editList(pointer, list -> {
                list.removeIf(item -> same(item, option));
                if (box.isSelected()) {
                    list.add(option.value());
                }
            }));
            boxes.put(option, box);
        }
        FlowPane pane = Layouts.grow(new FlowPane(14, 6, boxes.values().toArray(Node[]::new)));
        pane.setPrefWrapLength(200);
        return tie(
                tree,
                pointer,
                pane,
                pane,
                list -> boxes.forEach(
                        (option, box) -> box.setSelected(list.valueStream().anyMatch(item -> same(item, option)))));
    }

    /** Several lines. The Tab key leaves it, as it does every other field. */
    static TextArea area() {
        TextArea area = new TextArea();
        area.setPrefRowCount(3);
        area.setPrefColumnCount(20);
        area.setWrapText(true);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return area;
    }

    @Override
    public void update() {
        show.run();
    }

    @Override
    public Optional<Node> find(String wanted) {
        return Part.holds(wanted, pointer) ? Optional.of(node) : Optional.empty();
    }

    @Override
    public Stream<Field> fields() {
        return Stream.of(this);
    }

    /** Whether it shows text that is not the number in the tree. */
    boolean isMistyped() {
        return node instanceof NumberField number
                && number.input().getPseudoClassStates().contains(Styles.STATE_DANGER);
    }

    private static boolean same(JsonNode item, Option option) {
        return item.asText().equalsIgnoreCase(option.value().asText());
    }

    private static boolean shows(TextInputControl input, Notation notation, JsonNode value) {
        String written = written(input, notation, value);
        return written.equals(input.getText()) || written.equals(notation.write(notation.read(input.getText())));
    }

    /** Text fields drop control characters, which must not count as an edit. */
    private static String written(TextInputControl input, Notation notation, JsonNode value) {
        return notation.write(value)
                .replaceAll(input instanceof TextArea ? "[\\p{Cntrl}&&[^\\n\\t]]" : "\\p{Cntrl}", " ");
    }

    private static Field tie(EditedTree tree, String pointer, Region node, Node input, Consumer<JsonNode> show) {
        input.setId(id(pointer));
        input.focusWithinProperty().addListener((property, before, within) -> {
            if (within) {
                tree.focused(pointer);
            }
        });
        return new Field(pointer, node, () -> show.accept(tree.at(pointer)));
    }
}
