package org.panelbench.ui.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.fit.host.HostChoice;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.library.JsonFiles;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.export.ExportDialog;

class HostPageTest extends WindowTest {
    @Test
    void aHostIsMadeAndDeletedRecoverably() {
        open("Fit", "T460");
        clickOn("#page-host").clickOn("#host-new");
        clickOn("#form-name").push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.DELETE);
        assertThat(lookup("#host-save").queryButton().isDisabled()).isTrue();
        write("Bench").clickOn("#host-save");
        assertThat(home.resolve("hosts/Bench.json")).exists();
        assertThat(HostChoice.in(workspace.plan())).isPresent();

        clickOn("Delete").push(KeyCode.ENTER);
        assertThat(home.resolve("hosts/Bench.json")).doesNotExist();
        assertThat(home.resolve("hosts/Bench.json.1.bak")).exists();
    }

    @Test
    void anOutsideChangeIsReplacedOnlyOnRequestAndIsKept() throws IOException {
        HostFile own = Hosts.save(workspace.folders(), JsonFiles.tree("", "{\"format\": 1, \"name\": \"Bench\"}"));
        interact(() -> workspace.edit(own::chosenIn));
        open("Fit", "T460");
        clickOn("#page-host").clickOn("Edit");
        retype("#form-description", "ours");
        String theirs = "{\"format\": 1, \"name\": \"Bench\", \"logicVolts\": 1.8}";
        Files.writeString(own.path(), theirs);

        clickOn("#host-save").push(KeyCode.ESCAPE);
        assertThat(own.path()).hasContent(theirs);
        clickOn("#host-save").clickOn("Replace");
        assertThat(own.path()).content().contains("ours");
        assertThat(home.resolve("hosts/Bench.json.1.bak")).hasContent(theirs);
    }

    @Test
    void aResultOfAllHostsOpensItsSettings() {
        open("Fit", "B160");
        clickOn("#page-host").clickOn("Fits as checked");
        assertThat(HostChoice.in(workspace.plan()).orElseThrow().key()).contains("SN65DSI86");
        assertThat(lookup("#host-matrix").query().isVisible()).isFalse();

        clickOn("#host-all");
        assertThat(lookup("#host-matrix").query().isVisible()).isTrue();
    }

    @Test
    void oneClickExportsWithTheHostsClockAndMapping() throws IOException {
        chooseJeidaBoard();
        clickOn("#page-host").clickOn("Export…");
        assertThat(overlay()).contains("<140000000>", "\"jeida-24\";");
        clickOn("Close");
        assertThat(lookup("In the plan").queryButton().isDisabled()).isTrue();
    }

    @Test
    void anExportThatDoesNotSuitTheHostOffersItsSettings() throws IOException {
        chooseJeidaBoard();
        interact(() -> ExportDialog.show(workspace, lookup("#findings").query()));
        assertThat(overlay()).contains("<148500000>", "\"vesa-24\";");
        clickOn("Use its settings");
        assertThat(overlay()).contains("<140000000>", "\"jeida-24\";");
        clickOn("Close");
    }

    private void chooseJeidaBoard() throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("hosts")).resolve("board.json"),
                """
                {"format": 1, "name": "Board", "transmitter":
                  {"type": "lvds", "channels": [2], "formats": ["jeida-24"], "onlyClocksMHz": [70]}}""");
        interact(() -> workspace.edit(Hosts.load(workspace.folders()).find("Board")::chosenIn));
        open("Fit", "T460");
    }

    private String overlay() {
        return lookup("#export-preview").queryTextInputControl().getText();
    }

    @Test
    void aBrokenFileIsListed() throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("hosts")).resolve("torn.json"), "{");
        open("Fit");
        clickOn("#page-host");
        assertThat(lookup(".label").queryAllAs(Label.class))
                .anyMatch(label -> String.valueOf(label.getText()).contains("torn.json, line 1"));
    }
}
