package org.panelbench.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Paper;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;

class PinoutSheetTest {
    private static Panel withPins(int count) {
        return Fixtures.partial(IntStream.rangeClosed(1, count)
                .mapToObj(number -> "{'number':" + number + ",'symbol':'IO" + number + "','role':'input'}")
                .collect(Collectors.joining(",", "'connectors':[{'pins':[", "]}]")));
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void eachConnectorHasOneLegiblePage(Paper paper) {
        for (Panel panel : Fixtures.bundled()) {
            List<Drawing> pages = PinoutSheet.pages(panel, paper);
            assertThat(pages).hasSameSizeAs(panel.connectors());
            for (int i = 0; i < pages.size(); i++) {
                Drawing page = pages.get(i);
                Connector connector = panel.connectors().get(i);
                Drawings.assertLegible(page);
                assertThat(Drawings.words(page))
                        .containsAll(connector.pins().stream().map(Pin::symbol).toList());
                assertThat(String.join(" ", Drawings.words(page)))
                        .contains(connector.part(), panel.datasheet().date(), "Cautions");
                assertThat(page.texts())
                        .allMatch(
                                text -> Math.max(text.box().height(), text.box().width()) >= 6.5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 21, 100, 120})
    void smallAndLargeConnectorsFitOnePage(int count) {
        List<Drawing> pages = PinoutSheet.pages(withPins(count), Paper.LETTER);
        assertThat(pages).hasSize(1);
        Drawings.assertLegible(pages.get(0));
    }

    @Test
    void aHugeConnectorRunsOnAndLosesNoPin() {
        List<Drawing> pages = PinoutSheet.pages(withPins(240), Paper.A4);
        assertThat(pages).hasSizeGreaterThan(1).allSatisfy(Drawings::assertLegible);
        assertThat(Drawings.words(pages.get(pages.size() - 1))).contains("IO240");
    }

    @Test
    void warnsOfAFifthPairOnAnEightBitPanel() {
        List<Drawing> pages = PinoutSheet.pages(Fixtures.panel("T460"), Paper.A4);
        assertThat(String.join(" ", Drawings.words(pages.get(0)))).contains("Check before wiring", "24, 25, 40, 41");
        assertThat(Drawings.words(pages.get(1))).doesNotContain("Check before wiring");
    }

    @Test
    void aBareSpecSaysWhatItLacks() {
        assertThat(Drawings.words(
                        PinoutSheet.pages(Fixtures.partial(""), Paper.A4).get(0)))
                .contains("The spec lists no connectors, so there are no pins to show.");
    }
}
