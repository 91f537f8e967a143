package org.panelbench.ui.form;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.ComboBoxTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Pin;
import org.panelbench.spec.PinSymbols;
import org.panelbench.spec.Polarity;
import org.panelbench.ui.common.Layouts;

/** A connector's pins. What a symbol suggests shows in brackets and is not written to the file. */
final class PinTable implements Part {

    private final EditedTree tree;
    private final String pointer;
    private final TableView<Integer> table = new TableView<>();
    private JsonNode listed = MissingNode.getInstance();

    PinTable(EditedTree tree, String pointer) {
        this.tree = tree;
        this.pointer = pointer;
        table.setEditable(true);
        table.setAccessibleText("Pins. Enter edits a cell.");
        table.setPlaceholder(Layouts.muted("No pins yet."));
        table.getStyleClass().add("dense");
        table.getSelectionModel().setCellSelectionEnabled(true);

        table.setPrefHeight(340);
        table.setId(Field.id(pointer));
        InvalidationListener announce = observable -> {
            int row = table.getSelectionModel().getSelectedIndex();
            if (table.isFocused() && row >= 0) {
                tree.focused(pointer + "/" + row);
            }
        };
        table.getSelectionModel().selectedIndexProperty().addListener(announce);
        table.focusedProperty().addListener(announce);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        table.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE && event.getTarget().equals(table)) {
                TablePosition<?, ?> cell = table.getFocusModel().getFocusedCell();
                if (cell.getColumn() > 0) {
                    tree.set(
                            pointer + "/" + cell.getRow() + "/"
                                    + cell.getTableColumn().getUserData(),
                            null);
                }
            }
        });
        column("Pin", "number", 46, true);
        column("Symbol", "symbol", 110, false);
        column("Description", "description", 190, false);
        choices(column("Role", "role", 130, false), Pin.Role.values());
        column("Channel", "channel", 72, true);
        column("Lane", "lane", 50, true);
        choices(column("Polarity", "polarity", 90, false), Polarity.values());
        column("Rail", "rail", 95, false);
        column("Misprinted as", "printed", 110, false);
    }

    Node view(Node... tools) {
        Button add = Layouts.button("Pin", Feather.PLUS, "Add the next pin", this::add);
        Button remove = Layouts.button("Remove", Feather.TRASH_2, "Remove the selected pin", () -> {
            int row = table.getSelectionModel().getSelectedIndex();
            tree.editList(pointer, pins -> pins.remove(row));
        });
        remove.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        Node hint = Layouts.muted("Type over a cell, or press Enter to edit it. Values in brackets are proposed.");
        HBox buttons = Layouts.toolbar(add, remove);
        buttons.getChildren().addAll(tools);
        return new VBox(6, buttons, table, hint);
    }

    @Override
    public Optional<Node> find(String wanted) {
        if (!Part.holds(pointer, wanted)) {
            return Optional.empty();
        }
        JsonPointer within = JsonPointer.compile(wanted.substring(pointer.length()));
        int row = within.getMatchingIndex();
        if (row >= 0 && row < table.getItems().size()) {
            table.getSelectionModel().clearAndSelect(row, table.getColumns().get(1));
            // A table that has never been laid out does not know its rows' height.
            Platform.runLater(() -> {
                table.applyCss();
                table.layout();
                table.scrollTo(Math.max(0, row - 3));
            });
        }
        return Optional.of(table);
    }

    @Override
    public void update() {
        if (listed.equals(tree.at(pointer))) {
            return;
        }
        listed = tree.at(pointer);
        int count = tree.at(pointer).size();
        if (count != table.getItems().size()) {
            table.getItems().setAll(IntStream.range(0, count).boxed().toList());
        }
        table.refresh();
    }

    /** As in a spreadsheet, typing replaces the chosen cell. */
    private void typed(KeyEvent event) {
        TablePosition<?, ?> cell = table.getFocusModel().getFocusedCell();
        boolean printable = event.getCharacter().matches("[^\\p{Cntrl}\\s]");
        if (printable
                && !event.isShortcutDown()
                && !event.isAltDown()
                && event.getTarget().equals(table)
                && cell.getColumn() >= 0) {
            table.edit(cell.getRow(), table.getColumns().get(cell.getColumn()));
            if (table.getScene().getFocusOwner() instanceof TextField field) {
                field.setText(event.getCharacter());
                field.end();
            }
        }
    }

    private void add() {
        int row = table.getItems().size();
        int highest = IntStream.range(0, row)
                .map(i -> pin(i).path("number").asInt())
                .max()
                .orElse(0);
        tree.editList(pointer, pins -> pins.addObject().put("number", highest + 1));
        table.requestFocus();
        table.scrollTo(row);
        table.getSelectionModel().clearAndSelect(row, table.getColumns().get(1));
    }

    private TableColumn<Integer, String> column(String title, String member, double width, boolean whole) {
        TableColumn<Integer, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setSortable(false);
        column.setUserData(member);
        column.setCellValueFactory(cell -> new SimpleStringProperty(shown(cell.getValue(), member)));
        column.setCellFactory(owner -> new KeepingCell((row, text) -> store(row, member, text, whole)));
        column.setOnEditCommit(event -> {
            store(event.getRowValue(), member, event.getNewValue(), whole);
            table.requestFocus();
        });
        table.getColumns().add(column);
        return column;
    }

    private void store(int row, String member, String typed, boolean whole) {
        String text = typed.strip();
        if (pin(row).isObject() && !text.equals(shown(row, member))) {
            // Text that is no number is kept, so that the tree's parser can name the place.
            JsonNode value = whole && text.matches("\\d{1,9}")
                    ? IntNode.valueOf(Integer.parseInt(text))
                    : TextNode.valueOf(text);
            tree.set(pointer + "/" + row + "/" + member, text.isEmpty() ? null : value);
        }
    }

    private static void choices(TableColumn<Integer, String> column, Enum<?>[] options) {
        List<String> names =
                Stream.concat(Stream.of(""), Stream.of(options).map(Names::of)).toList();
        column.setCellFactory(ComboBoxTableCell.forTableColumn(names.toArray(String[]::new)));
    }

    private JsonNode pin(int row) {
        return tree.at(pointer + "/" + row);
    }

    private String shown(int row, String member) {
        JsonNode pin = pin(row);
        if (pin.hasNonNull(member) || !pin.isObject()) {
            return pin.path(member).asText();
        }
        try {
            Pin completed = PinSymbols.complete(Json.MAPPER.treeToValue(pin, Pin.class));
            String proposed = Json.MAPPER.valueToTree(completed).path(member).asText();
            return completed.roleInferred() && !proposed.isEmpty() ? "(" + proposed + ")" : "";
        } catch (JsonProcessingException e) {
            return "";
        }
    }
}
