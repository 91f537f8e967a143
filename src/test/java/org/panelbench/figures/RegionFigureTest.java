package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Panel;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Spread;

class RegionFigureTest {
    private static List<String> words(Panel... panels) {
        List<PanelMode> tables =
                Stream.of(panels).map(panel -> PanelMode.of(panel).get(0)).toList();
        RegionFigure.Marker marker = new RegionFigure.Marker("Asked for", 60, null, new Spread(0, false));
        Drawing drawing = RegionFigure.of(tables, marker, panel -> Ink.BLUE, 500);
        Drawings.assertLegible(drawing);
        return Drawings.words(drawing);
    }

    /** The least clock is 60 kHz times 1040 clocks, not the 50 MHz of the clock's own row. */
    @Test
    void theRegionObeysEveryRowAtOnce() {
        assertThat(words(Fixtures.panel("T460"), Fixtures.panel("T420")))
                .contains(
                        "T420HVD02.3: 47 to 63 Hz, 61.8 to 82 MHz", "One timing for all: 47 to 63 Hz, 62.4 to 82 MHz");
    }

    @Test
    void saysWhatCannotBeDrawn() {
        assertThat(words(Fixtures.bundled().toArray(Panel[]::new))).contains("One timing for all: none");
        assertThat(words(Fixtures.partial(""))).anyMatch(text -> text.endsWith("too few limits stated to draw"));
    }
}
