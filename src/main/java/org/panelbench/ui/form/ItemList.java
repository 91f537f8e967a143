package org.panelbench.ui.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Names;
import org.panelbench.ui.common.Layouts;

/** A fold for each object of a list, with buttons to add, remove and reorder. */
final class ItemList implements Part {
    private static final List<String> TITLES = List.of("name", "label", "symbol", "condition", "text", "message");
    private static final int MOST_OPEN = 2;

    private final EditedTree tree;
    private final String noun;
    private final String pointer;
    private final Function<JsonNode, String> titles;
    private final Function<String, Form> beside;
    private final Function<String, Form> fields;
    private final List<Fold> items = new ArrayList<>();
    private final VBox folds = new VBox(6);
    private final Button add;

    /** @param beside and fields build the forms of the item at a pointer: on its heading, and under it */
    ItemList(
            EditedTree tree,
            String noun,
            String pointer,
            Function<JsonNode, String> titles,
            Function<String, Form> beside,
            Function<String, Form> fields) {
        this.beside = beside;
        this.titles = titles;
        this.tree = tree;
        this.noun = noun;
        this.pointer = pointer;
        this.fields = fields;
        add = Layouts.button(noun, Feather.PLUS, "Add to the list", () -> {
            tree.editList(pointer, ArrayNode::addObject);
            find(pointer + "/" + (items.size() - 1)).ifPresent(Node::requestFocus);
        });
        add.setId(Field.id(pointer) + "-add");
        add.setAccessibleText("Add: " + noun);
        folds.getChildren().add(add);
    }

    Node view() {
        return folds;
    }

    @Override
    public void update() {
        int size = tree.at(pointer).size();
        while (items.size() > size) {
            folds.getChildren().remove(items.remove(items.size() - 1).view());
        }
        while (items.size() < size) {
            Fold item = item(items.size());
            folds.getChildren().add(items.size(), item.view());
            items.add(item);
            if (size <= MOST_OPEN) {
                item.open();
            }
        }
        items.forEach(Fold::update);
    }

    @Override
    public Optional<Node> find(String wanted) {
        return wanted.equals(pointer) ? Optional.of(folds.getChildren().get(0)) : Part.find(items, wanted);
    }

    @Override
    public Stream<Field> fields() {
        return items.stream().flatMap(Part::fields);
    }

    private Fold item(int index) {
        Button up = Layouts.button("", Feather.ARROW_UP, "Move up", () -> move(index, index - 1));
        Button down = Layouts.button("", Feather.ARROW_DOWN, "Move down", () -> move(index, index + 1));
        Button remove =
                Layouts.button("", Feather.TRASH_2, "Remove", () -> tree.editList(pointer, list -> list.remove(index)));
        up.setDisable(index == 0);
        down.disableProperty()
                .bind(tree.tree().map(now -> index == now.at(pointer).size() - 1));
        String item = pointer + "/" + index;
        Fold fold = new Fold(item, () -> title(tree.at(item), index), () -> fields.apply(item), up, down, remove);
        fold.showBeside(beside.apply(item));
        return fold;
    }

    static String name(JsonNode item) {
        return TITLES.stream()
                .map(member -> Names.oneLine(item.path(member).asText("")))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String title(JsonNode item, int index) {
        String text = titles.apply(item);
        return text.isEmpty() ? noun + " " + (index + 1) : text;
    }

    private void move(int from, int to) {
        tree.editList(pointer, list -> list.insert(to, list.remove(from)));
    }
}
