package org.panelbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.ui.common.Layouts;

/** Fields under a heading that unfolds them. They are built when they are first shown. */
final class Fold implements Part {
    private final ToggleButton heading = new ToggleButton();
    private final VBox view = new VBox(8);
    private final String pointer;
    private final Supplier<String> title;
    private final List<Part> built = new ArrayList<>();
    private final List<Part> beside = new ArrayList<>();
    private final HBox bar = Layouts.toolbar(Layouts.grow(heading));

    Fold(String pointer, Supplier<String> title, Supplier<Form> fields, Node... buttons) {
        this.pointer = pointer;
        this.title = title;
        heading.setId(Field.id(pointer) + "-fold");
        heading.getStyleClass().addAll(Styles.FLAT, "fold");
        heading.setMnemonicParsing(false);
        heading.setAlignment(Pos.CENTER_LEFT);
        heading.setMaxWidth(Double.MAX_VALUE);
        heading.graphicProperty()
                .bind(heading.selectedProperty()
                        .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        heading.selectedProperty().addListener((property, before, open) -> {
            if (built.isEmpty()) {
                Form form = fields.get();
                built.add(form.part());
                view.getChildren().add(form.view());
                Layouts.showWhen(form.view(), heading.selectedProperty());
                update();
            }
        });
        heading.setWrapText(true);
        bar.setSpacing(0);
        bar.getChildren().addAll(buttons);
        view.getChildren().add(bar);
        view.getStyleClass().add("folding");
    }

    Node view() {
        return view;
    }

    /** Fields on the heading's line, which can be filled without unfolding. */
    void showBeside(Form fields) {
        beside.add(fields.part());
        bar.getChildren().add(1, fields.view());
    }

    void open() {
        heading.setSelected(true);
    }

    @Override
    public void update() {
        heading.setText(title.get());
        built.forEach(Part::update);
        beside.forEach(Part::update);
    }

    @Override
    public Optional<Node> find(String wanted) {
        if (!Part.holds(pointer, wanted)) {
            return Optional.empty();
        }
        open();
        return Part.find(built, wanted).or(() -> Part.find(beside, wanted));
    }

    @Override
    public Stream<Field> fields() {
        return Stream.concat(built.stream(), beside.stream()).flatMap(Part::fields);
    }
}
