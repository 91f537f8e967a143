package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.drawing.Drawings;
import org.panelbench.figures.SequenceMarks;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.FigureView;
import org.testfx.util.WaitForAsyncUtils;

class CaptureTabTest extends WindowTest {
    private Scene scene;
    private FeatureTabs tabs;

    @BeforeEach
    void showTab() {
        open("Compare", "T460", "T645");
        scene = lookup("#features").query().getScene();
        restart();
    }

    @Test
    void theExampleIsOneClickAwayAndSaysWhatItIs() throws TimeoutException {
        clickOn("#capture-example");
        await(() -> shows("#capture-figure"));

        assertThat(lookup(".synthetic").query().isVisible()).isTrue();
        assertThat(table().getItems().get(0).label()).isEqualTo("t3");
        assertThat(findings()).anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
        assertThat(kept().files().get(0)).contains("Synthetic example");
        Drawings.assertLegible(figure().drawing());
    }

    @Test
    void aFindingLeadsToItsPlaceFromAnotherTab() throws Exception {
        openFile(capture("board.csv", 100));
        Finding error = findings().get(0);
        interact(() -> tabs.show(FeatureTabs.Kind.PINOUT));

        interact(() -> tabs.reveal(error));

        assertThat(tabs.shown()).isEqualTo(FeatureTabs.Kind.CAPTURE);
        assertThat(table().getSelectionModel().getSelectedItem().label()).isEqualTo("t3");
        assertThat(figure().drawing().hit("result:t3").orElseThrow().box().width())
                .isGreaterThan(400);
        assertThat(figure().drawing().hit("result:t5")).isEmpty();
    }

    @Test
    void anIntervalSelectsItsRowAndARowZoomsToItsInterval() throws Exception {
        openFile(capture("board.csv", 500));

        clickOn(figure().screenPoint("result:t2"));
        assertThat(table().getSelectionModel().getSelectedItem().label()).isEqualTo("t2");
        assertThat(figure().drawing().hit("result:t5")).isPresent();

        interact(() ->
                table().getSelectionModel().clearAndSelect(table().getItems().indexOf(row("t5"))));
        assertThat(figure().drawing().hit("result:t2")).isEmpty();

        clickOn(figure()).type(KeyCode.DIGIT0);
        assertThat(figure().drawing().hit("result:t2")).isPresent();
    }

    @Test
    void cursorsMeasureByKeyboardAndByMouse() throws Exception {
        openFile(capture("board.csv", 500));

        clickOn(figure()).type(KeyCode.A, KeyCode.UP, KeyCode.B, KeyCode.UP);
        // From video on to backlight on.
        assertThat(betweenCursorsMs()).isCloseTo(500, within(0.3));

        drag(figure().screenPoint(SequenceMarks.cursorId(1))).moveBy(40, 0).drop();
        assertThat(betweenCursorsMs()).isGreaterThan(520);
        drag(figure().screenPoint(SequenceMarks.cursorId(1))).moveBy(-37, 0).drop();
        assertThat(betweenCursorsMs()).as("snapped back").isCloseTo(500, within(0.3));
    }

    @Test
    void aCorrectedSignalIsJudgedAgainAndKept() throws Exception {
        openFile(capture("board.csv", 100));
        MenuButton third = lookup("#capture-channel-2").query();
        assertThat(third.getText()).isEqualTo("CH3: backlight");

        interact(() -> third.getItems().get(third.getItems().size() - 1).fire());
        await(() -> row("t3").verdict() == Verdict.NOT_PROBED);

        assertThat(kept().map()).containsOnlyKeys("VDD", "video");
        restart();
        await(() -> shows("#capture-figure"));
        assertThat(lookup("#capture-channel-2").<MenuButton>query().getText()).isEqualTo("CH3");
    }

    @Test
    void eachCycleCanBeChosenAndTheWorstComesFirst() throws Exception {
        openFile(capture("board.csv", 500, 300, 480));
        ComboBox<Integer> cycle = lookup("#capture-cycle").query();

        assertThat(cycle.getItems().stream().map(cycle.getConverter()::toString))
                .containsExactly("Worst of 3 cycles", "Cycle 1", "Cycle 2: 1 violated", "Cycle 3");
        assertThat(row("t3").reading().value()).isCloseTo(300, within(0.3));
        interact(() -> cycle.setValue(3));
        assertThat(row("t3").reading().value()).isCloseTo(480, within(0.3));

        restart();
        await(() -> shows("#capture-figure"));
        assertThat(row("t3").reading().value()).isCloseTo(480, within(0.3));
    }

    @Test
    void aCaptureKeptForAnotherPanelIsOneClickAway() throws Exception {
        openFile(capture("board.csv", 500));
        String model = workspace.focused().model();
        clickOn("T645HF02 V1");
        await(() -> shows("#capture-notice"));

        restart();
        clickOn("Show the capture of the " + model);
        await(() -> shows("#capture-figure"));
        assertThat(row("t3").reading().value()).isCloseTo(500, within(0.3));
    }

    @Test
    void anotherPanelIsTriedButKeptOnlyOnRequest() throws Exception {
        openFile(capture("board.csv", 500));

        clickOn("T645HF02 V1");
        await(() -> shows("#capture-notice"));
        assertThat(Bench.in(workspace.plan(), workspace.focused())).isEmpty();

        clickOn("Keep");
        assertThat(kept().files()).containsExactly(home.resolve("board.csv").toString());
        assertThat(shows("#capture-notice")).isFalse();
    }

    @Test
    void theKeptResultOutlivesItsFile() throws Exception {
        Path file = capture("board.csv", 100);
        openFile(file);
        Files.delete(file);

        restart();
        await(() -> shows("#capture-notice"));

        assertThat(lookup("#capture-notice").queryLabeled().getText()).contains("board.csv");
        assertThat(row("t3").reading().value()).isCloseTo(100, within(0.3));
        assertThat(Finding.anyError(findings())).isTrue();
    }

    @Test
    void aChangedFileReplacesTheResultOnlyOnRequest() throws Exception {
        openFile(capture("board.csv", 100));
        capture("board.csv", 500);

        restart();
        await(() -> shows("#capture-notice"));
        assertThat(row("t3").verdict()).isEqualTo(Verdict.VIOLATED);
        assertThat(shows("#capture-figure")).isFalse();

        clickOn("Judge again");
        await(() -> shows("#capture-figure"));
        assertThat(kept().intervals()).noneMatch(row -> row.verdict() == Verdict.VIOLATED);
    }

    @Test
    void closingForgetsTheResultAndUndoingBringsItBack() throws Exception {
        openFile(capture("board.csv", 100));
        Plan before = workspace.plan();

        clickOn("#capture-close");
        assertThat(Bench.in(workspace.plan(), workspace.focused())).isEmpty();
        assertThat(shows("#capture-example")).isTrue();

        interact(() -> workspace.edit(plan -> before));
        await(() -> shows("#capture-figure"));
        assertThat(row("t3").verdict()).isEqualTo(Verdict.VIOLATED);
    }

    @Test
    void aRefusedOrCancelledFileLeavesTheOpenOne() throws Exception {
        openFile(capture("board.csv", 100));
        Bench before = kept();
        Path other = capture("other.csv", 500);
        Path prose = Files.writeString(home.resolve("parts.csv"), "Part,Maker\nR1,Acme\n");

        interact(() -> {
            tabs.openCapture(List.of(other));
            lookup("#capture-cancel").queryButton().fire();
        });
        interact(() -> tabs.openCapture(List.of(prose)));
        await(() -> shows(".dialog-pane"));
        assertThat(lookup(".dialog-pane").<DialogPane>query().getContentText()).contains("parts.csv");
        clickOn("OK");

        assertThat(kept()).isEqualTo(before);
        assertThat(lookup("#capture-name").queryLabeled().getText()).isEqualTo("board.csv");
    }

    @Test
    void aMissingTimeBaseIsAskedForWithItsUnit() throws Exception {
        Path file = Files.writeString(home.resolve("values.csv"), "0.1\n3.2\n3.3\n0.2\n".repeat(50));
        interact(() -> tabs.openCapture(List.of(file)));
        await(() -> shows("#capture-step"));

        retype("#capture-step", "10");
        assertThat(lookup("OK").queryButton().isDisabled()).isTrue();
        retype("#capture-step", "50 kSa/s");
        clickOn("OK");
        await(() -> shows("#capture-figure"));

        assertThat(kept().stepS()).isCloseTo(20e-6, within(1e-15));
    }

    @Test
    void aCaptureWaitsForAPanel() throws Exception {
        List<String> keys = workspace.tickedKeys();
        Path file = capture("board.csv", 100);
        interact(() -> workspace.tickOnly(List.of()));
        interact(() -> tabs.openCapture(List.of(file)));

        interact(() -> workspace.tickOnly(keys));
        await(() -> shows("#capture-figure"));

        assertThat(row("t3").verdict()).isEqualTo(Verdict.VIOLATED);
        interact(() -> workspace.tickOnly(List.of()));
        assertThat(findings()).isEmpty();
        interact(() -> workspace.tickOnly(keys));
        assertThat(Finding.anyError(findings())).isTrue();
    }

    /** New tabs, which know only the plan. */
    private void restart() {
        interact(() -> {
            if (tabs != null) {
                tabs.show(FeatureTabs.Kind.COMPARE);
            }
            tabs = new FeatureTabs(workspace, FeatureTabs.Kind.CAPTURE);
            FindingsPane findings = new FindingsPane(workspace, tabs.findings(), tabs::reveal);
            scene.setRoot(new BorderPane(tabs.view(), null, null, findings.view(), null));
        });
    }

    /** A cycle of 1.6 s for each wait from video on to backlight on. */
    private Path capture(String name, double... waitsMs) throws IOException {
        StringBuilder text = new StringBuilder("TIME,CH1,CH2,CH3\n");
        for (int i = 0; i < 16_000 * waitsMs.length - 7000; i++) {
            double ms = i % 16_000 / 10.0;
            double supply = 12 * Math.max(0, Math.min(1, Math.min(ms - 50, 850 - ms) / 10));
            double video = ms < 80 || ms >= 800 ? 0 : i % 3 == 0 ? 1.05 : 1.45;
            double enable = ms >= 80 + waitsMs[i / 16_000] && ms < 750 ? 3.3 : 0;
            text.append(i + "e-4," + (float) supply + "," + video + "," + enable + "\n");
        }
        return Files.writeString(home.resolve(name), text);
    }

    private void openFile(Path file) throws TimeoutException {
        interact(() -> tabs.openCapture(List.of(file)));
        await(() -> shows("#capture-figure"));
    }

    private void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
        WaitForAsyncUtils.waitForFxEvents();
    }

    private boolean shows(String query) {
        return lookup(query).tryQuery().isPresent();
    }

    private double betweenCursorsMs() {
        return Double.parseDouble(
                lookup("#capture-readout").queryLabeled().getText().replaceAll(".*A to B: (.*) ms", "$1"));
    }

    private Bench kept() {
        return Bench.in(workspace.plan(), workspace.focused()).orElseThrow();
    }

    private FigureView figure() {
        return lookup("#capture-figure").query();
    }

    private TableView<Measured> table() {
        return lookup("#capture-results").queryTableView();
    }

    private Measured row(String label) {
        return table().getItems().stream()
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
