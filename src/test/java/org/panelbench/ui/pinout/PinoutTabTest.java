package org.panelbench.ui.pinout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawing;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Pin;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.common.FigureView;
import org.panelbench.wiring.Lineup;
import org.testfx.util.WaitForAsyncUtils;

class PinoutTabTest extends WindowTest {
    private TableView<Pin> table() {
        return lookup("#connector-table").queryTableView();
    }

    private List<Integer> selected() {
        WaitForAsyncUtils.waitForFxEvents();
        return table().getSelectionModel().getSelectedItems().stream()
                .map(Pin::number)
                .toList();
    }

    @Test
    void theFigureAndTheSearchedTableShareASelection() {
        open("Pinout", "T460");
        FigureView figure = lookup("#connector-figure").query();
        Drawing unmarked = figure.drawing();
        clickOn(table().lookup(".table-row-cell"));
        assertThat(selected()).hasSize(1);
        assertThat(figure.drawing()).isNotEqualTo(unmarked);

        retype("#pin-search", "vdd");
        assertThat(table().getItems()).extracting(Pin::number).containsExactly(48, 49, 50, 51);

        clickOn(figure.screenPoint("7"));
        assertThat(selected()).containsExactly(7);
        assertThat(table().getItems()).hasSize(51);
    }

    @Test
    void panelsLineUpAgainstTheFocusedOne() {
        open("Pinout", "T460", "T546");
        clickOn("Side by side").clickOn("#lineup-differences");
        TableView<Lineup.Row> rows = lookup("#lineup-table").queryTableView();
        assertThat(rows.getItems()).extracting(Lineup.Row::number).containsExactly(5, 10, 26, 27, 42, 43, 47);
        interact(() -> workspace.focus(Fixtures.panel("T546").key()));
        assertThat(rows.getColumns().get(2).getText()).isEqualTo("T546HB01 V1 (baseline)");
    }

    @Test
    void aFindingSelectsItsPinsOnAnotherPanelAndConnector() {
        open("Pinout", "T460", "T645");
        clickOn("Side by side").clickOn("#findings-toggle");
        WaitForAsyncUtils.waitForFxEvents();
        clickOn(lookup(".list-cell")
                .match(node -> node instanceof ListCell<?> cell
                        && cell.getItem() instanceof Finding finding
                        && finding.message().contains("VDDDB"))
                .<Node>query());
        assertThat(selected()).containsExactly(1, 2, 3, 4, 5);
        assertThat(table().getItems().get(0).symbol()).isEqualTo("VDDB");
    }

    @Test
    void aBareSpecSaysWhatItLacks() throws IOException {
        Path panels = Files.createDirectories(home.resolve("panels"));
        Files.writeString(panels.resolve("bare.json"), "{\"format\": 1, \"maker\": \"Test\", \"model\": \"X1\"}");
        interact(workspace::reloadLibrary);
        open("Pinout", "X1");
        assertThat(lookup("The spec of Test X1 lists no connectors.").tryQuery())
                .isPresent();
        clickOn("Side by side");
        assertThat(lookup("No ticked panel's spec lists any pins.").tryQuery()).isPresent();
    }
}
