package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbench.library.LargeLibraryTest;
import org.panelbench.library.SpecFile;
import org.panelbench.ui.common.Workspace;
import org.testfx.util.WaitForAsyncUtils;

class LargeLibraryWindowTest extends WindowTest {
    private static final String FIRST = "INNOLUX/AT070TN920";

    @BeforeEach
    void fillFolder() throws Exception {
        LargeLibraryTest.fill(workspace.folders());
        await(() -> workspace.library().files().stream().filter(SpecFile::isOwn).count() == LargeLibraryTest.COPIES
                && workspace.library().unchecked() == 0);
    }

    @Test
    void whatWaitsForTheLibraryFindsTheUsersPanels() throws Exception {
        List<String> ticked = new ArrayList<>();
        interact(() -> {
            Workspace opening = Workspace.open(workspace.folders());
            assertThat(opening.isFilled()).isFalse();
            opening.whenFilled(() -> {
                opening.tickOnly(List.of(FIRST));
                ticked.addAll(opening.tickedKeys());
            });
        });

        await(() -> ticked.equals(List.of(FIRST)));
    }

    @Test
    void theCopiesOfAPanelAreJudgedInTheBackground() throws Exception {
        SpecFile original = workspace.library().find("T460HVD01.0");
        ComboBox<Optional<SpecFile>> replaces = lookup("#filter-replaces").queryComboBox();
        interact(() -> replaces.setValue(Optional.of(original)));

        await(() -> !lookup("#library-count").queryLabeled().getText().contains("to check"));
        assertThat(lookup("#library").<SpecFile>queryListView().getItems())
                .contains(original)
                .allMatch(file -> file.listing().model().startsWith("T460HVD01.0"));
    }

    @Test
    void aTickedPanelFollowsItsFileThroughAFault() throws Exception {
        Path file = workspace.folders().userPanels().resolve("0.json");
        String spec = Files.readString(file);
        interact(() -> workspace.tickOnly(List.of(FIRST)));

        Files.writeString(file, spec + "oops");
        await(() ->
                workspace.ticked().isEmpty() && workspace.library().problems().size() == 1);
        Files.writeString(file, spec.replace("\"bitsPerColor\": 8", "\"bitsPerColor\": 6"));
        await(() -> !workspace.ticked().isEmpty());

        assertThat(workspace.focused().display().bitsPerColor()).isEqualTo(6);
    }

    private static void await(Callable<Boolean> onFxThread) throws Exception {
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(onFxThread)
                .get());
    }
}
