package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Mark;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Plan;

class SequenceFigureTest {
    private static SequenceFigure figure(Schedule schedule) {
        return new SequenceFigure(schedule, schedule.network().spans());
    }

    @Test
    void zoomedAndToScaleViewsStayLegible() {
        Schedule schedule = Schedule.fastest(Network.of(List.of(Fixtures.panel("T460"))), Map.of());
        SequenceFigure figure = figure(schedule);
        SequenceAxis linear = figure.axis(1000, new SequenceZoom(true, 1, 0));
        assertThat(linear.x(500) - linear.x(0)).isCloseTo(25 * (linear.x(20) - linear.x(0)), Offset.offset(1e-6));
        for (double factor : new double[] {1, 4, 1000}) {
            for (double start : new double[] {0, 0.3, 1}) {
                SequenceAxis axis = figure.axis(1000, new SequenceZoom(true, factor, start));
                Drawings.assertLegible(figure.draw(1000, axis, Ink.BLUE, SequenceMarks.of(schedule.network())));
            }
        }
    }

    @Test
    void staysLegibleWhereverItsEdgesAreDragged() {
        Random random = new Random(7);
        Network network = Network.of(Fixtures.bundled());
        Schedule schedule = Schedule.fastest(network, Map.of());
        for (int step = 0; step < 60; step++) {
            double width = 480 + random.nextInt(1500);
            Drawings.assertLegible(figure(schedule).draw(width));
            Drawings.assertLegible(new SequenceFigure(schedule, network.backlightSpans()).draw(width));
            Edge edge = network.edges().get(random.nextInt(network.edges().size()));
            schedule = schedule.moved(edge, schedule.ms(edge) + random.nextInt(800) - 400);
        }
    }

    @Test
    void theShortestRampAndTheLongestWaitCanBothBeRead() {
        Schedule fastest = Schedule.fastest(Network.of(List.of(Fixtures.panel("T460"))), Map.of());
        SequenceAxis axis = figure(fastest).axis(1000);
        assertThat(axis.x(0.4) - axis.x(0)).isGreaterThan(40);
        assertThat(axis.x(520) - axis.x(20)).isGreaterThan(axis.x(0.4) - axis.x(0));
        assertThat(axis.ms(axis.x(333))).isCloseTo(333, within(1e-6));
        assertThat(Drawings.words(figure(fastest).draw(1000)))
                .contains("t1: 0.4 ms", "0.4 to 30", "T2: 500 ms", "10 %", "90 %", "edges assumed");
    }

    @Test
    void onlyABrokenLimitIsRedAndUnknownIntervalsAreNotDrawn() {
        Network network = Network.of(List.of(Fixtures.panel("T420")));
        Drawing drawing = figure(Schedule.withMargins(network, Map.of(network.span("t3"), 400.0)))
                .draw(1000);
        assertThat(drawing.marks())
                .filteredOn(mark ->
                        mark instanceof Mark.Words words && words.style().paint() == Ink.ERROR)
                .extracting(mark -> ((Mark.Words) mark).text())
                .containsExactly("t3: 400 ms", "≥ 450: 50 ms short");
        assertThat(Drawings.words(drawing)).noneMatch(text -> text.contains("t10"));
    }

    @Test
    void eachBundledPanelsSheetIsLegible() {
        Fixtures.bundled().forEach(panel -> {
            Schedule schedule = Schedule.of(List.of(panel), Plan.EMPTY);
            Drawings.assertLegible(
                    SequenceSheet.draw(schedule, schedule.network().spans(), false));
        });
    }

    @Test
    void casesAndSheetsAreLegible() {
        for (double width : new double[] {320, 640, 1000}) {
            Drawing cases = SequenceCases.draw(Fixtures.panel("B160"), Ink.BLUE, width);
            Drawings.assertLegible(cases);
            assertThat(Drawings.words(cases))
                    .contains("about 2 frames")
                    .filteredOn("Light"::equals)
                    .hasSize(3);
        }
        Schedule all = Schedule.of(Fixtures.bundled(), Plan.EMPTY);
        Drawings.assertLegible(SequenceSheet.draw(all, all.network().spans(), false));
    }
}
