package org.panelbench.ui.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.importer.pins.PinTables;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Json;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pin;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.form.EditedTree;
import org.panelbench.ui.form.Form;

/** Fills a connector's pins from the clipboard or a file. */
final class PinImport {
    private final EditedTree tree;
    private final String connector;
    private final Label outcome = Layouts.wrapped(new Label());

    private PinImport(Form form) {
        tree = form.tree();
        connector = form.pointer("");
    }

    /** Adds the pin table to a connector's form, with the ways to fill it. */
    static void table(Form form) {
        PinImport pins = new PinImport(form);
        Button paste = Layouts.button(
                "Paste table",
                Feather.CLIPBOARD,
                "Take pins copied from a spreadsheet or a PDF viewer (Ctrl+V in the table)",
                pins::paste);
        paste.setId("paste-pins");
        Button open = Layouts.button(
                "Open table…", Feather.FOLDER, "Take the pins of a CSV or XLSX file", () -> Dialogs.openOne(
                                paste, "Open a pin table", "Tables", "csv", "tsv", "txt", "xlsx")
                        .ifPresent(file -> pins.take(() -> PinTables.fromFile(file))));
        pins.outcome.setId("pins-outcome");
        Layouts.showWhen(pins.outcome, pins.outcome.textProperty().isNotEmpty());
        Node table = form.nested(
                form.pointer(""),
                inner -> inner.caption("Pins", "pins").add(pins.outcome).pins("pins", paste, open));
        table.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() instanceof TableView<?>
                    && KeyCombination.keyCombination("Shortcut+V").match(event)) {
                pins.paste();
                event.consume();
            }
        });
        form.add(table).follow(() -> pins.outcome.setText(""));
    }

    private void paste() {
        take(() -> PinTables.fromText(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")));
    }

    /** Pins with other numbers stay, so a table that spans pages can be pasted page by page. */
    private void take(Supplier<List<Pin>> reader) {
        try {
            List<Pin> read = reader.get();
            List<Integer> numbers = read.stream().map(Pin::number).toList();
            int before = tree.at(connector + "/pins").size();
            tree.editList(connector + "/pins", pins -> {
                List<JsonNode> all = Stream.concat(
                                pins.valueStream()
                                        .filter(pin -> !numbers.contains(
                                                pin.path("number").asInt())),
                                read.stream().map(PinImport::written))
                        .sorted(Comparator.comparingInt(
                                pin -> pin.path("number").asInt()))
                        .toList();
                pins.removeAll().addAll(all);
            });
            int replaced = before + read.size() - tree.at(connector + "/pins").size();
            say(
                    Finding.Severity.NOTE,
                    "Took %s (%s)%s. Check the proposed roles."
                            .formatted(
                                    Numbers.count(read.size(), "pin"),
                                    Numbers.runs(numbers),
                                    replaced == 0 ? "" : ", replacing " + replaced));
        } catch (BadInput e) {
            say(Finding.Severity.ERROR, BadInput.sentence(e));
        }
    }

    /** What the symbol proposes is left out, so that it stays a proposal. */
    private static JsonNode written(Pin pin) {
        ObjectNode printed = Json.MAPPER.valueToTree(pin);
        return printed.retain("number", "symbol", "description")
                .removeIf(value -> value.asText().isEmpty());
    }

    private void say(Finding.Severity severity, String sentence) {
        outcome.setGraphic(Layouts.icon(severity));
        outcome.setText(sentence);
    }
}
