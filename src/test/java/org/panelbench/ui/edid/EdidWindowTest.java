package org.panelbench.ui.edid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.edid.Samples;
import org.panelbench.spec.Finding;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.common.Tables;
import org.testfx.util.WaitForAsyncUtils;

class EdidWindowTest extends WindowTest {
    @AfterEach
    void close() {
        interact(() -> ((Stage) lookup("#edid-close").query().getScene().getWindow()).close());
    }

    @Test
    void bytesAndFieldsAreLinked() throws TimeoutException {
        interact(() -> EdidWindow.showListed(workspace, owner(), Fixtures.panel("B160")));
        clickOn("#byte-36");
        await("#edid-chosen", "Pixel clock: 288 MHz");
        push(KeyCode.RIGHT).push(KeyCode.RIGHT);
        await("#edid-chosen", "Active: 1920 × 1080");
        clickOn("42–44");
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(lookup(".marked").queryAll().stream().map(Node::getId).distinct())
                .containsExactlyInAnyOrder("byte-42", "byte-43", "byte-44");
    }

    @Test
    void aKnownEdidIsCheckedAgainstItsPanelAndNeverReplacesIt() throws IOException, TimeoutException {
        byte[] bytes = Fixtures.panel("B160").edid().bytes();
        bytes[0x10]++;
        Path file = Files.write(home.resolve("unit.bin"), Samples.sealed(bytes));
        interact(() -> EdidWindow.open(workspace, owner(), List.of(file)));
        await("#edid-chosen", "Header");
        assertThat(lookup("#edid-findings").<Finding>queryListView().getItems())
                .extracting(Finding::code)
                .contains("edid-matches", "edid-unit-differs");
        clickOn("#edid-add");
        await("#edid-status", "Added the AUO B160HW02 V0 (EDID)");
        assertThat(workspace.library().find("B160HW02 V0").bundled()).isTrue();
    }

    @Test
    void pastedTextBecomesAPanelOnce() throws TimeoutException {
        interact(() -> EdidWindow.show(workspace, owner()));
        paste(Samples.xrandr("eDP-1", Samples.of()));
        await("#edid-chosen", "Header");
        paste("a shopping list");
        await("#edid-problems", "Clipboard: no EDID");
        clickOn("#edid-add");
        await("#edid-status", "Added");
        assertThat(workspace.focused().model()).isEqualTo("SAMPLE 15");
        clickOn("#edid-add");
        await("#edid-status", "already");
    }

    private void paste(String text) {
        interact(() -> Tables.copy(text));
        clickOn("#edid-paste");
    }

    private Node owner() {
        return lookup("#library").query();
    }

    private void await(String label, String text) throws TimeoutException {
        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(
                        () -> lookup(label).queryLabeled().getText().contains(text))
                .get());
        WaitForAsyncUtils.waitForFxEvents();
    }
}
