package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbench.drawing.Drawings.assertLegible;
import static org.panelbench.drawing.Drawings.words;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Panel;

class GamutFigureTest {
    private static String text(Panel... panels) {
        return String.join(" ", words(GamutFigure.of(List.of(panels), panel -> Ink.BLUE, 900)));
    }

    private static Panel withRedX(double x) {
        return Fixtures.partial("'optics':{'red':{'x':{'typ':" + x + "},'y':{'typ':0.33}},"
                + "'green':{'x':{'typ':0.3},'y':{'typ':0.6}},'blue':{'x':{'typ':0.15},'y':{'typ':0.06}}}");
    }

    @ParameterizedTest
    @ValueSource(ints = {280, 400, 484, 523, 1000, 3000})
    void twelvePanelsAreLegible(int width) {
        List<Panel> panels = IntStream.range(0, 12)
                .mapToObj(i -> Fixtures.bundled().get(i % 5))
                .toList();
        assertLegible(GamutFigure.of(panels, panel -> Ink.BLUE, width));
    }

    @Test
    void srgbHasItsWellKnownShareOfNtsc() {
        assertThat(text(withRedX(0.64))).contains("71 % of NTSC, 100 % of sRGB");
    }

    @Test
    void anotherIlluminantIsFlagged() {
        assertThat(text(Fixtures.panel("T420"))).contains("Under illuminant C");
        assertThat(text(Fixtures.panel("T460"))).doesNotContain("illuminant");
    }

    @Test
    void aHiddenTriangleIsExplained() {
        assertThat(text(Fixtures.panel("T546"), Fixtures.panel("T645"))).contains("Same as T546HB01 V1");
    }

    @Test
    void whatCannotBeDrawnIsNamed() {
        assertThat(text(Fixtures.partial(""))).contains("X1 Not drawn: typical primaries not stated");
        assertThat(text(withRedX(640))).contains("X1 Not drawn: a primary lies outside the diagram");
    }
}
