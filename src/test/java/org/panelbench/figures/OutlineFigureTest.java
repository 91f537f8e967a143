package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panelbench.drawing.Drawings.assertLegible;
import static org.panelbench.drawing.Drawings.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Mark;
import org.panelbench.spec.Panel;

class OutlineFigureTest {
    private static final Panel WATCH = Fixtures.partial("'display':{'activeAreaMm':{'h':23.4,'v':27.972}}");

    private static Drawing draw(Panel... panels) {
        return OutlineFigure.of(List.of(panels), panel -> Ink.BLUE, 900);
    }

    private static Stream<Box> boxes(Drawing drawing) {
        return drawing.marks().stream()
                .flatMap(mark -> mark instanceof Mark.Inset inset
                        ? boxes(inset.drawing())
                        : mark instanceof Mark.Block block ? Stream.of(block.box()) : Stream.empty());
    }

    @ParameterizedTest
    @ValueSource(ints = {240, 400, 523, 1000, 3000})
    void twelvePanelsAreLegible(int width) {
        List<Panel> panels = new ArrayList<>(List.of(WATCH, Fixtures.partial("")));
        panels.addAll(Fixtures.bundled());
        panels.addAll(Fixtures.bundled());
        assertLegible(OutlineFigure.of(panels, panel -> Ink.BLUE, width));
    }

    @Test
    void allShareOneScale() {
        List<Box> boxes =
                boxes(draw(Fixtures.panel("B160"), Fixtures.panel("T460"))).toList();
        double scale = boxes.get(1).width() / 375;
        assertThat(boxes.get(0).width() / scale).isCloseTo(354.24, within(1e-6));
        assertThat(boxes.get(3).width() / scale).isCloseTo(1049, within(1e-6));
        assertThat(boxes.get(3).height() / scale).isCloseTo(604.6, within(1e-6));
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThat(words(draw(WATCH))).contains("Outline not stated", "Active 23.4 × 27.972 mm");
        assertThat(words(draw(Fixtures.partial(""))))
                .containsExactly("Not drawn, for lack of an outline or an active area: X1.");
    }
}
