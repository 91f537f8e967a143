package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawings;
import org.panelbench.spec.Panel;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.link.LinkBudget;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.Reception;

class LinkFiguresTest {
    @Test
    void budgetsAreLegibleForFullAndPartialSpecs() {
        List<Panel> panels = new ArrayList<>(Fixtures.bundled());
        panels.add(Fixtures.partial(""));
        Stream.of("lvds", "edp", "rgb").forEach(type -> panels.add(Fixtures.partial("'link':{'type':'" + type + "'}")));
        panels.forEach(panel -> Drawings.assertLegible(
                LinkBudgetFigure.draw(new LinkBudget(PanelMode.of(panel).get(0), 74.25), 900)));
    }

    @Test
    void bitMapsAreLegibleInEveryFormat() {
        for (LvdsFormat format : LvdsFormat.values()) {
            Drawings.assertLegible(BitMapFigure.draw(format, 0xffffff, Fixtures.bundled(), 440));
            Drawings.assertLegible(TestPictureFigure.draw(new Reception(LvdsFormat.JEIDA_30, format), 0xffffff, 440));
        }
    }
}
