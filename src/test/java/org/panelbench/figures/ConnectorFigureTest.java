package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Pin;
import org.panelbench.wiring.Lineup;

class ConnectorFigureTest {
    /** Pairs whose two sides are {@code apart} pins from each other. */
    private static Connector pairs(int count, int apart) {
        String pins = IntStream.range(0, count)
                .mapToObj(i ->
                        "{'number':%d,'symbol':'A_RATHER_LONG_SYMBOL_%d','role':'data','channel':1,'lane':%d,'polarity':'%s'}"
                                .formatted(
                                        i + 1,
                                        i,
                                        i / (2 * apart) * apart + i % apart,
                                        i / apart % 2 == 0 ? "negative" : "positive"))
                .collect(Collectors.joining(","));
        return Fixtures.partial("'connectors':[{'pins':[" + pins + "]}]")
                .connectors()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 700, 1000, 3500})
    void everyPinIsLegibleAndCanBeClicked(int width) {
        Stream.concat(
                        Fixtures.bundled().stream().flatMap(panel -> panel.connectors().stream()),
                        Stream.of(pairs(1, 1), pairs(2, 1), pairs(40, 2), pairs(120, 1)))
                .forEach(connector -> {
                    Drawing drawing = new ConnectorFigure(connector, 11, Set.of(1)).draw(width);
                    Drawings.assertLegible(drawing);
                    assertThat(drawing.hits())
                            .extracting(hit -> Integer.valueOf(hit.id()))
                            .isEqualTo(
                                    connector.pins().stream().map(Pin::number).toList());
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 555, 700, 1000})
    void foldingPartsNoPair(int width) {
        Drawing drawing = new ConnectorFigure(pairs(102, 1), 11, Set.of()).pins(width);
        for (int i = 0; i < 102; i += 2) {
            assertThat(drawing.hits().get(i).box().y())
                    .isEqualTo(drawing.hits().get(i + 1).box().y());
        }
    }

    @Test
    void namesPinOneThePairsAndBothKindsOfOpenPin() {
        Drawing drawing =
                new ConnectorFigure(Fixtures.panel("T546").connectors().get(0), 11, Set.of()).draw(1000);
        assertThat(Drawings.words(drawing))
                .contains(
                        "Pin 1",
                        "Channel 1",
                        "Channel 2",
                        "CLK",
                        "Must be left open",
                        "Unused",
                        ConnectorFigure.NOT_A_VIEW);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 1000})
    void lineupsAreLegible(int width) {
        for (Lineup lineup : Lineup.of(Fixtures.bundled())) {
            Drawings.assertLegible(new ConnectorLineupFigure(lineup, panel -> Ink.BLUE, 11, Set.of()).draw(width));
        }
    }

    @Test
    void aLineupSignsEachDifference() {
        Lineup lineup = Lineup.of(List.of(Fixtures.panel("T460"), Fixtures.panel("T546")))
                .get(0);
        Drawing drawing = new ConnectorLineupFigure(lineup, panel -> Ink.BLUE, 11, Set.of()).draw(1000);
        assertThat(drawing.texts().stream()
                        .filter(text -> text.id().equals("≠"))
                        .map(text -> drawing.hitAt(
                                        text.box().centerX(), text.box().centerY())
                                .orElseThrow()
                                .id()))
                .containsExactly("5", "10", "26", "27", "42", "43", "47");
    }
}
