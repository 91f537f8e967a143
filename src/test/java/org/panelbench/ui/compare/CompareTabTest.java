package org.panelbench.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.compare.Choices;
import org.panelbench.compare.Row;
import org.panelbench.spec.Finding;
import org.panelbench.ui.WindowTest;
import org.panelbench.ui.compare.ComparisonTable.Line;

class CompareTabTest extends WindowTest {
    private ListView<Line> table() {
        return lookup("#comparison").queryListView();
    }

    private static List<String> labels(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.row()))
                .map(Row::label)
                .toList();
    }

    @Test
    void narrowsTheRowsAndCopiesThemWithTheirDeltas() {
        open("Compare", "T460", "T546");
        assertThat(labels(table().getItems())).contains("Resolution");
        clickOn("#differences-only");
        assertThat(labels(table().getItems())).contains("Contrast").doesNotContain("Resolution");
        clickOn("#baseline").type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(Choices.in(workspace.plan()))
                .isEqualTo(new Choices(Fixtures.panel("T460").key(), true));
        retype("#compare-filter", "4000:1");
        assertThat(labels(table().getItems())).containsExactly("Contrast");
        clickOn("#compare-export").clickOn("Copy the table as shown");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString())
                .endsWith("Contrast\t3000:1 (≥ 2400)\t4000:1 (≥ 3200) [best] [+1000, +33.3 %]"));
    }

    @Test
    void aFindingSelectsItsRowThoughAFilterHidesIt() {
        open("Compare", "T460");
        retype("#compare-filter", "weight");
        Finding power = findings().stream()
                .filter(finding -> finding.message().contains("12.24"))
                .findFirst()
                .orElseThrow();
        clickOn("#findings-toggle");
        interact(() -> lookup("#findings").<Finding>queryListView().scrollTo(power));
        clickOn((Node node) -> node instanceof ListCell<?> cell && cell.isVisible() && power.equals(cell.getItem()));
        assertThat(labels(table().getSelectionModel().getSelectedItems())).containsExactly("LCD supply, power");
    }

    @Test
    void aTileSelectsItsRow() {
        open("Compare", "T460", "T546");
        clickOn("Best: T460HVD01.0");
        assertThat(labels(table().getSelectionModel().getSelectedItems())).containsExactly("Pixel density");
    }
}
