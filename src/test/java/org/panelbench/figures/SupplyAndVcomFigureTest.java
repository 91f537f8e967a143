package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Panel;
import org.panelbench.wiring.VcomProcedure;

class SupplyAndVcomFigureTest {
    @Test
    void suppliesAreLegibleWithPartialSpecs() {
        List<Panel> panels = new ArrayList<>(Fixtures.bundled());
        panels.add(Fixtures.partial(""));
        panels.add(Fixtures.partial("'supplies':[{'name':'VGL','volts':{'typ':-7}},{'name':'VX'}]"));
        Drawing drawing = SupplyFigure.of(panels, panel -> Ink.BLUE, 960);
        Drawings.assertLegible(drawing);
        assertThat(Drawings.words(drawing)).contains("14 V", "-7 V", "X1: the spec states no supply.");
    }

    @Test
    void theWaveformSpellsTheBytes() {
        Drawing drawing = VcomFigure.of(new VcomProcedure(Fixtures.panel("T420"), 65), 960);
        Drawings.assertLegible(drawing);
        String clocks = Drawings.words(drawing).stream()
                .filter(word -> word.length() == 1)
                .collect(Collectors.joining());
        assertThat(clocks)
                .contains("S11101000A00000001AS11101001A????????NP", "A10000010AP", "A00001010AP", "A00010000AP");
    }
}
