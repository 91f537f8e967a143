package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;

class SequenceRulerTest {
    private static Drawing toScale(double factor) {
        Network network = Network.of(List.of(Fixtures.panel("T460")));
        SequenceFigure figure = new SequenceFigure(Schedule.fastest(network, Map.of()), network.spans());
        return figure.draw(
                1000, figure.axis(1000, new SequenceZoom(true, factor, 0)), Ink.BLUE, SequenceMarks.of(network));
    }

    @Test
    void eachPhaseHasRegularTicksFromItsOwnZero() {
        assertThat(Drawings.words(toScale(1)))
                .containsSequence("0", "100", "200", "300", "400", "500", "600", "700", "0", "100");
    }

    @Test
    void zoomingMakesThemFiner() {
        assertThat(Drawings.words(toScale(1000))).containsSequence("0", "0.1", "0.2", "0.3", "0.4", "0.5");
    }
}
