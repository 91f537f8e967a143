package org.panelbench.ui.form;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.ui.common.Layouts;
import org.testfx.framework.junit5.ApplicationTest;

class FormTest extends ApplicationTest {
    private final EditedTree draft =
            new EditedTree(Json.MAPPER.createObjectNode().put("extra", 1), FormTest::needName);

    private static void needName(ObjectNode tree) {
        if (!tree.has("name")) {
            throw new BadInput("It needs a name.");
        }
    }

    @Override
    public void start(Stage stage) {
        var form = Form.of(draft, f -> f.text("Name", "name")
                .list("Rail", "rails", rail -> rail.range("Level", "volts", "V"))
                .pins("pins"));
        stage.setScene(new Scene(Layouts.page(form), 800, 650));
        stage.show();
    }

    @Test
    void aCellKeepsItsTextWhenLeftButNotOnEscape() {
        clickOn(lookup((Node n) -> n instanceof Button b && b.getText().equals("Pin"))
                .queryButton());
        push(KeyCode.ENTER).write("X").push(KeyCode.ESCAPE);
        assertEquals("", draft.at("/pins/0/symbol").asText());
        push(KeyCode.ENTER).write("VDD").clickOn("#form-name");
        assertEquals("VDD", draft.at("/pins/0/symbol").asText());
    }

    @Test
    void aSymbolProposesARoleWithoutStatingIt() {
        clickOn(lookup((Node n) -> n instanceof Button b && b.getText().equals("Pin"))
                .queryButton());
        push(KeyCode.ENTER).write("GND").push(KeyCode.ENTER);
        assertEquals("[{\"number\":1,\"symbol\":\"GND\"}]", draft.at("/pins").toString());
        assertEquals(
                "(ground)",
                lookup(".table-view").queryTableView().getColumns().get(3).getCellData(0));
    }

    @Test
    void editsKeepUnknownMembersAndCanBeUndone() {
        assertEquals("It needs a name.", draft.problem().getValue());
        clickOn("#form-name").write("ab");
        clickOn("#form-rails-add").clickOn("#form-rails-0-volts-typ").write("3.3");
        assertEquals(
                "{\"extra\":1,\"name\":\"ab\",\"rails\":[{\"volts\":{\"typ\":3.3}}]}",
                draft.at("").toString());
        assertEquals("", draft.problem().getValue());
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertEquals("[{}]", draft.at("/rails").toString());
        push(KeyCode.SHORTCUT, KeyCode.Y);
        assertEquals(3.3, draft.at("/rails/0/volts/typ").asDouble());
    }
}
