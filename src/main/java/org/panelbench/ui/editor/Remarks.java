package org.panelbench.ui.editor;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.spec.Names;
import org.panelbench.spec.Remark;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.form.EditedTree;
import org.panelbench.ui.form.Form;
import org.panelbench.ui.form.Option;

/** Puts each value's status, source and note beside it. */
final class Remarks {
    private static final List<String> BOUNDS = List.of("min", "typ", "max");

    private Remarks() {}

    /** Adds a button that unfolds the remark's fields, and a line that says what the remark holds. */
    static void decorate(Form form, Form.Row row) {
        SpecPointers.field(row.pointer())
                .filter(field -> field.rest().isEmpty() || field.rest().equals("/x"))
                .filter(field -> !field.name().equals("source"))
                .ifPresent(field -> add(form, row, field));
    }

    /** A value that a person has typed is no longer the importer's. One row does not confirm the others under its mark. */
    static void confirm(ObjectNode spec, String pointer) {
        SpecPointers.field(pointer)
                .filter(field ->
                        !spec.at(field.section() + "/" + field.name() + "/0").isObject())
                .filter(field -> field.rest().lastIndexOf('/') <= 0)
                .ifPresent(field -> {
                    String bound = field.name() + field.rest().replace('/', '.');
                    for (String key : List.of(field.name(), bound)) {
                        String status = field.about() + "/" + key + "/status";
                        if (spec.at(status).asText().equalsIgnoreCase(Names.of(Remark.Status.UNREVIEWED))) {
                            EditedTree.remove(spec, status);
                        }
                    }
                });
    }

    private static void add(Form form, Form.Row row, SpecPointers.Field field) {
        ToggleButton open = new ToggleButton("", new FontIcon(Feather.TAG));
        open.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "remark-button");
        open.setId("remark" + row.pointer().replace('/', '-'));
        open.setAccessibleText("Status, source and note of " + row.label());
        open.setTooltip(Layouts.tooltip("Status, source and note"));
        row.line().getChildren().add(open);

        Label summary = Layouts.wrapped(Layouts.muted(""));
        summary.getStyleClass().addAll(Styles.TEXT_SMALL, "remark");
        Layouts.showWhen(
                summary,
                summary.textProperty().isNotEmpty().and(open.selectedProperty().not()));
        VBox details = new VBox();
        Layouts.showWhen(details, open.selectedProperty());
        open.selectedProperty().addListener(observable -> {
            if (details.getChildren().isEmpty()) {
                details.getStyleClass().add("remark-fields");
                details.getChildren().add(form.nested(field.about(), about -> fields(about, field, row.isRange())));
            }
        });
        row.box().getChildren().addAll(summary, details);
        form.follow(() -> {
            JsonNode about = form.tree().at(field.about());
            summary.setText(summary(about, field.name()));
            boolean unreviewed =
                    keys(field.name()).anyMatch(key -> status(about.path(key)).equals("Unreviewed"));
            summary.pseudoClassStateChanged(Styles.STATE_WARNING, unreviewed);
        });
    }

    private static void fields(Form about, SpecPointers.Field field, boolean range) {
        about.within(field.name(), Remarks::remark);
        if (range && field.rest().isEmpty()) {
            for (String bound : BOUNDS) {
                about.fold("Of the " + bound + " alone", field.name() + "." + bound, Remarks::remark);
            }
        }
    }

    private static void remark(Form form) {
        form.choice("Status", "status", "No mark", () -> Option.all(Remark.Status.class, Remarks::label))
                .text(BodyForms.SOURCE, "source")
                .paragraph("Note", "note");
    }

    private static String summary(JsonNode about, String name) {
        return keys(name)
                .filter(key -> !about.path(key).isEmpty())
                .map(key -> (key.equals(name) ? "" : key.substring(name.length() + 1) + ": ") + text(about.path(key)))
                .collect(Collectors.joining("\n"));
    }

    private static String text(JsonNode remark) {
        String source = remark.path("source").asText("");
        return Stream.of(status(remark), remark.path("note").asText(""), source.isEmpty() ? "" : "Source: " + source)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static String status(JsonNode remark) {
        return Stream.of(Remark.Status.values())
                .filter(status ->
                        Names.of(status).equalsIgnoreCase(remark.path("status").asText()))
                .map(Remarks::label)
                .collect(Collectors.joining());
    }

    private static String label(Remark.Status status) {
        return status == Remark.Status.TBD ? status.label() : Option.words(status);
    }

    private static Stream<String> keys(String name) {
        return Stream.concat(Stream.of(name), BOUNDS.stream().map(bound -> name + "." + bound));
    }
}
