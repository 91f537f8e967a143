package org.panelbench.ui.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.panelbench.drawing.Drawings;
import org.panelbench.figures.SequenceFigure;
import org.panelbench.library.UserPanels;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Plan;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.common.FigureView;

class PowerTabTest extends WindowTest {
    private FigureView figure() {
        return lookup("#sequence-figure").query();
    }

    private Schedule schedule() {
        return Schedule.of(workspace.ticked(), workspace.plan());
    }

    private List<String> errors() {
        return findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::message)
                .toList();
    }

    @Test
    void aTypedValueIsJudgedAndResetUndoesIt() {
        open("Power", "T460");
        clickOn(figure().screenPoint(SequenceFigure.id(schedule().network().span("t3"))));
        retype("#sequence-value", "400");
        assertThat(errors()).singleElement().asString().contains("t3", "50 ms short");
        assertThat(Drawings.words(figure().drawing())).contains("≥ 450: 50 ms short");
        type(KeyCode.UP);
        assertThat(lookup("#sequence-verdict").queryLabeled().getText()).contains("49 ms short");
        clickOn("#sequence-reset");
        assertThat(errors()).isEmpty();
    }

    @Test
    void theIntervalTableCutsNoCell() {
        open("Power", "AT070", "N116", "LM315", "LP097");
        assertThat(lookup(".intervals .table-cell").queryAllAs(Labeled.class))
                .filteredOn(cell -> cell.getText() != null && cell.getParent().isVisible())
                .hasSizeGreaterThan(100)
                .allSatisfy(cell ->
                        assertThat(((Text) cell.lookup(".text")).getText()).isEqualTo(cell.getText()));
    }

    @Test
    void draggingAnEdgePastItsLimitBreaksIt() {
        open("Power", "T420");
        clickOn("#sequence-fastest");
        Edge edge = Edge.of("backlight.on");
        assertThat(schedule().ms(edge)).isEqualTo(450.5);
        drag(figure().screenPoint(SequenceFigure.id(edge))).dropBy(-40, 0);
        assertThat(schedule().ms(edge)).isBetween(100.0, 440.0);
        assertThat(errors()).singleElement().asString().contains("t3", "short");
    }

    @Test
    void keysNudgeAnEdgeAndMeasure() {
        open("Power", "T420");
        clickOn("#sequence-fastest");
        clickOn(figure().screenPoint(SequenceFigure.id(Edge.of("backlight.on"))));
        type(KeyCode.RIGHT, KeyCode.B);
        assertThat(lookup("#sequence-figure-readout").queryLabeled().getText())
                .contains("A to B: 451.5 ms", "legal: ≥ 450.5 ms");
    }

    @Test
    void correctedEdgesAreSavedInTheUsersCopy() {
        open("Power", "T420");
        clickOn("#sequence-edges");
        clickOn("The datasheet shows these edges");
        clickOn("Save in my copy");
        assertThat(workspace.library().find("T420").isOwn()).isTrue();
        assertThat(schedule().network().span("t1").basisText()).isEqualTo("stated");

        clickOn("#sequence-undo-edges");
        assertThat(workspace.library().find("T420").bundled()).isTrue();
        assertThat(schedule().network().span("t1").basisText()).isEqualTo("inferred");
    }

    @Test
    void undoingEdgesGoesBackOneStepAndSparesALaterEdit() {
        open("Power", "T420");
        clickOn("#sequence-edges").clickOn("The datasheet shows these edges").clickOn("Save in my copy");
        clickOn("#sequence-edges").clickOn("Save in my copy");
        assertThat(schedule().network().span("t1").basisText()).isEqualTo("assumed");
        clickOn("#sequence-undo-edges");
        assertThat(schedule().network().span("t1").basisText()).isEqualTo("stated");

        UserPanels.change(workspace.folders(), workspace.library().find("T420"), spec -> spec.withObject("/datasheet")
                .put("revision", "mine"));
        clickOn("#sequence-undo-edges").push(KeyCode.ENTER);
        assertThat(workspace.library().find("T420").path()).content().contains("mine");
    }

    @Test
    void aFindingRevealsItsInterval() {
        open("Power", "T420");
        Finding unknown = findings().stream()
                .filter(finding -> finding.target().equals(new Finding.Span("t11")))
                .findFirst()
                .orElseThrow();
        PowerTab tab = new PowerTab(workspace);
        interact(() -> {
            tab.refresh();
            assertThat(tab.reveal(unknown)).isTrue();
            assertThat(tab.view().lookup("#sequence-verdict").toString()).contains("≥ 150 ms: not checked");
        });
        assertThat(lookup("#sequence-table").<TableView<?>>query().getItems()).hasSize(11);
    }

    @Test
    void aPanelWithoutNumbersShowsItsCases() {
        open("Power", "B160");
        assertThat(String.join(
                        " ",
                        Drawings.words(
                                lookup("#sequence-cases").<FigureView>query().drawing())))
                .contains("No sequence numbers", "Case 1", "Case 2", "Case 3");
    }

    @Test
    void aDraggedEdgeSnapsToItsLimit() {
        open("Power", "T420");
        clickOn("#sequence-fastest");
        Edge edge = Edge.of("backlight.on");
        Point2D dot = figure().screenPoint(SequenceFigure.id(edge));
        drag(dot).moveBy(-40, 0).dropTo(dot.add(-3, 0));
        assertThat(schedule().ms(edge)).isEqualTo(450.5);
        drag(dot).moveBy(-40, 0).press(KeyCode.SHIFT).dropTo(dot.add(-3, 0)).release(KeyCode.SHIFT);
        assertThat(schedule().ms(edge)).isLessThan(450.5);
    }

    @Test
    void theWheelZoomsAboutThePointerAndTheBackgroundPans() {
        open("Power", "T420");
        Plan before = workspace.plan();
        double still = x("video.on");
        double gap = still - x("VDD.rise90");
        ctrlWheelAt(figure().screenPoint(SequenceFigure.id(Edge.of("video.on"))));
        assertThat(x("video.on")).isCloseTo(still, within(2.0));
        assertThat(x("video.on") - x("VDD.rise90")).isGreaterThan(1.1 * gap);
        drag(figure().localToScreen(500, 8)).dropBy(-30, 0);
        assertThat(x("video.on")).isCloseTo(still - 30, within(8.0));
        assertThat(workspace.plan()).isEqualTo(before);
    }

    /** The headless robot's Ctrl+wheel does not zoom, so the event is made here. */
    private void ctrlWheelAt(Point2D screen) {
        Point2D scene = figure().localToScene(figure().screenToLocal(screen));
        ScrollEvent wheel = new ScrollEvent(
                ScrollEvent.SCROLL,
                scene.getX(),
                scene.getY(),
                screen.getX(),
                screen.getY(),
                false,
                true,
                false,
                true,
                false,
                false,
                0,
                40,
                0,
                40,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
        interact(() -> figure().fireEvent(wheel));
    }

    private double x(String edge) {
        return figure().screenPoint(SequenceFigure.id(Edge.of(edge))).getX();
    }
}
