package org.panelbench.ui.form;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/** Labelled rows over one object of a tree. Paths are relative to it, such as "link/type". Empty means absent. */
public final class Form {
    private static final double LABEL_WIDTH = 150;
    private static final double LIMIT_WIDTH = 88;

    /**
     * A finished row, for a decorator to add to.
     *
     * @param line the label and the controls
     * @param box the line, and room beneath it
     */
    public record Row(String label, String pointer, boolean isRange, HBox line, VBox box) {}

    private final EditedTree tree;
    private final String base;
    private final BiConsumer<Form, Row> decorator;
    private final VBox rows = new VBox(6);
    private final List<Part> parts = new ArrayList<>();

    Form(EditedTree tree, String base, BiConsumer<Form, Row> decorator, Consumer<Form> fields) {
        this.tree = tree;
        this.base = base;
        this.decorator = decorator;
        rows.getStyleClass().add("fields");
        fields.accept(this);
    }

    /** The fields, following the tree, with the keys for undo and redo. */
    public static Node of(EditedTree tree, Consumer<Form> fields) {
        Form form = new Form(tree, "", (owner, row) -> {}, fields);
        form.start();
        tree.listenForUndoKeys(form.rows);
        return form.rows;
    }

    public EditedTree tree() {
        return tree;
    }

    public String pointer(String path) {
        return path.isEmpty() ? base : base + "/" + path;
    }

    public Form text(String label, String path) {
        return row(label, path, Field.text(tree, pointer(path), new TextField(), Notation.TEXT));
    }

    public Form paragraph(String label, String path) {
        return row(label, path, Field.text(tree, pointer(path), Field.area(), Notation.TEXT));
    }

    /** A list of texts, one on each line. */
    public Form lines(String label, String path) {
        return row(label, path, Field.text(tree, pointer(path), Field.area(), Notation.LINES));
    }

    /** A list of numbers on one line. */
    public Form numbers(String label, String path, String example) {
        TextField field = new TextField();
        field.setPromptText("such as " + example);
        return row(label, path, Field.text(tree, pointer(path), field, Notation.NUMBERS));
    }

    public Form flag(String label, String path) {
        return row("", path, Field.flag(tree, pointer(path), label));
    }

    public Form number(String label, String path, String unit) {
        return row(label, path, Field.number(tree, pointer(path), label, unit, false));
    }

    public Form whole(String label, String path, String unit) {
        return row(label, path, Field.number(tree, pointer(path), label, unit, true));
    }

    public Form range(String label, String path, String unit) {
        return members(label, path, unit, "min", "typ", "max");
    }

    /** A range's min and max, with no label. */
    public Form limits(String label, String path, String unit) {
        HBox line = new HBox(6);
        for (Field field : memberFields(label, path, unit, List.of("min", "max"))) {
            field.node().setPrefWidth(LIMIT_WIDTH);
            parts.add(field);
            line.getChildren().add(field.node());
        }
        rows.setMinWidth(Region.USE_PREF_SIZE);
        rows.getStyleClass().setAll("limits");
        return add(line);
    }

    /** Horizontal by vertical. */
    public Form size(String label, String path, String unit) {
        return members(label + ", h × v", path, unit, "h", "v");
    }

    public <E extends Enum<E>> Form choice(String label, String path, Class<E> type) {
        return choice(label, path, type, Option::words);
    }

    public <E extends Enum<E>> Form choice(String label, String path, Class<E> type, Function<E, String> name) {
        List<Option> options = Option.all(type, name);
        return choice(label, path, "Not stated", () -> options);
    }

    /** @param absent what the list shows while there is no value */
    public Form choice(String label, String path, String absent, Supplier<List<Option>> options) {
        return row(label, path, Field.choice(tree, pointer(path), label, absent, options));
    }

    /** A list that holds any of the options. */
    public <T> Form choices(String label, String path, List<T> options, Function<T, String> name) {
        List<Option> all =
                options.stream().map(each -> Option.of(each, name.apply(each))).toList();
        return row(label, path, Field.ticks(tree, pointer(path), all));
    }

    /** @param tools further buttons beneath the table */
    public Form pins(String path, Node... tools) {
        PinTable table = new PinTable(tree, pointer(path));
        parts.add(table);
        return add(table.view(tools));
    }

    /** A fold for each object of a list, with buttons to add, remove and reorder. */
    public Form list(String noun, String path, Consumer<Form> fields) {
        return list(noun, path, ItemList::name, beside -> {}, fields);
    }

    /** @param title and beside are an item's heading: its text, and the fields that need no unfolding */
    public Form list(
            String noun, String path, Function<JsonNode, String> title, Consumer<Form> beside, Consumer<Form> fields) {
        ItemList list = new ItemList(
                tree,
                noun,
                pointer(path),
                title,
                item -> new Form(tree, item, decorator, beside),
                item -> new Form(tree, item, decorator, fields));
        parts.add(list);
        return add(list.view());
    }

    public Form group(String heading, Consumer<Form> fields) {
        return add(Layouts.card(heading, nested(base, fields)));
    }

    /** A card with the fields of an inner object. */
    public Form group(String heading, String path, Consumer<Form> fields) {
        Node card = nested(base, inner -> inner.caption(heading, path).within(path, fields));
        card.getStyleClass().add("group");
        return add(card);
    }

    public Form within(String path, Consumer<Form> fields) {
        return add(nested(pointer(path), fields));
    }

    /** The fields of an inner object, folded away while it is absent. */
    public Form fold(String heading, String path, Consumer<Form> fields) {
        Fold fold = new Fold(pointer(path), () -> heading, () -> new Form(tree, pointer(path), decorator, fields));
        if (!tree.at(pointer(path)).isEmpty()) {
            fold.open();
        }
        parts.add(fold);
        return add(fold.view());
    }

    /** The heading of a list or a table. */
    public Form caption(String text, String path) {
        return add(text, path, false, Layouts.toolbar(Layouts.heading(text), Layouts.spacer()));
    }

    public Form hint(String text) {
        return add(Layouts.wrapped(Layouts.muted(text)));
    }

    public Form add(Node node) {
        rows.getChildren().add(node);
        return this;
    }

    /** The fields of the object at a pointer, for the caller to place. */
    public Node nested(String pointer, Consumer<Form> fields) {
        Form inner = new Form(tree, pointer, decorator, fields);
        parts.add(inner.part());
        inner.part().update();
        return inner.rows;
    }

    /** Runs whenever the tree changes. */
    public void follow(Runnable update) {
        parts.add(update::run);
    }

    Node view() {
        return rows;
    }

    Part part() {
        return new Part.Group(parts);
    }

    /** For the outermost form only. */
    void start() {
        rows.getStylesheets().add(Appearance.sheet(Form.class, "form.css"));
        tree.tree().addListener((property, before, now) -> part().update());
        part().update();
    }

    private Form members(String label, String path, String unit, String... names) {
        return row(label, path, memberFields(label, path, unit, List.of(names)).toArray(Field[]::new));
    }

    private List<Field> memberFields(String label, String path, String unit, List<String> names) {
        List<Field> fields = new ArrayList<>();
        for (String name : names) {
            Field field = Field.number(tree, pointer(path + "/" + name), label + " " + name, unit, unit.equals("px"));
            TextField input = ((NumberField) field.node()).input();
            input.setPromptText(name);
            input.setTooltip(Layouts.tooltip(label + ": " + name));
            fields.add(field);
        }
        return fields;
    }

    private Form row(String text, String path, Field... fields) {
        Label label = Layouts.wrapped(new Label(text));
        label.setMinWidth(LABEL_WIDTH);
        label.setMaxWidth(LABEL_WIDTH);
        label.setLabelFor(fields[0].node());
        HBox line = Layouts.toolbar(label);
        line.setSpacing(6);
        for (Field field : fields) {
            parts.add(field);
            line.getChildren().add(field.node());
        }
        if (HBox.getHgrow(fields[0].node()) == null) {
            line.getChildren().add(Layouts.spacer());
        }
        return add(text, path, fields.length == 3, line);
    }

    private Form add(String label, String path, boolean isRange, HBox line) {
        VBox box = new VBox(2, line);
        box.getStyleClass().add("form-row");
        decorator.accept(this, new Row(label, pointer(path), isRange, line, box));
        return add(box);
    }
}
