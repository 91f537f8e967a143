package org.panelbench.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.compare.Comparison;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paper;
import org.panelbench.spec.Panel;

class ComparisonSheetTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 7, 12})
    void everyPanelHasALegibleColumnAndThePicturesAreThere(int count) {
        List<Panel> bundled = Fixtures.bundled();
        List<Panel> panels = IntStream.range(0, count)
                .mapToObj(i -> Fixtures.changed(
                        bundled.get(i % bundled.size()).model(), spec -> spec.put("model", "Variant " + i)))
                .toList();
        List<Drawing> pages =
                ComparisonSheet.pages(Comparison.of(panels), panel -> Ink.series(panels.indexOf(panel)), Paper.LETTER);
        pages.forEach(Drawings::assertLegible);
        assertThat(Drawings.words(pages.get(0))).contains("Luminance", "Interface", "Total power (derived)", "Weight");
        assertThat(pages.stream().flatMap(page -> Drawings.words(page).stream()))
                .containsAll(panels.stream().map(Panel::title).toList())
                .contains("Outlines to scale", "sRGB", "Total power (derived)");
    }

    @Test
    void aPartOfASplitTableLeavesOutRowsThatOnlyOthersFill() {
        List<Panel> panels = Stream.of("T420", "T460", "T546", "T645", "B116", "N156", "LM315")
                .map(Fixtures::panel)
                .toList();
        assertThat(ComparisonSheet.pages(Comparison.of(panels), panel -> Ink.BLUE, Paper.LETTER).stream()
                        .flatMap(page -> Drawings.words(page).stream()))
                .containsOnlyOnce("LED strings");
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void theSummaryOfFivePanelsIsOnePageThatExplainsItsMarks(Paper paper) {
        List<Panel> panels = Stream.of("T645", "T546", "T460", "T420", "B160")
                .map(Fixtures::panel)
                .toList();

        List<Drawing> pages = ComparisonSheet.summary(Comparison.of(panels), panel -> Ink.BLUE, paper);

        assertThat(pages).hasSize(1);
        Drawings.assertLegible(pages.get(0));
        assertThat(Drawings.words(pages.get(0)))
                .contains("Preliminary", "Outlines to scale")
                .anyMatch(line -> line.startsWith("Response time, B160HW02 V0. Not ranked"));
    }
}
