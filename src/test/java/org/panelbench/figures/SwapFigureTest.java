package org.panelbench.figures;

import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawings;
import org.panelbench.fit.swap.Swap;
import org.panelbench.spec.Panel;

class SwapFigureTest {
    @Test
    void everyPairIsLegible() {
        for (Panel from : Fixtures.bundled()) {
            for (Panel to : Fixtures.bundled()) {
                Drawings.assertLegible(SwapFigure.of(Swap.of(from, to), "", 960));
            }
        }
    }
}
