package org.panelbench.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Panel;
import org.panelbench.wiring.PinMeaning.Likeness;

class LineupTest {
    private static List<Lineup> of(String... names) {
        return Lineup.of(Stream.of(names).map(Fixtures::panel).toList());
    }

    private static List<Integer> pins(Lineup lineup, Likeness likeness) {
        return lineup.rows().stream()
                .filter(row -> row.likeness() == likeness)
                .map(Lineup.Row::number)
                .toList();
    }

    private static Likeness likeness(String one, String other) {
        return Lineup.of(List.of(Fixtures.partial(one), Fixtures.partial(other)))
                .get(0)
                .rows()
                .get(0)
                .likeness();
    }

    private static String onePin(String members) {
        return "'connectors':[{'pins':[{'number':1," + members + "}]}]";
    }

    @Test
    void findsWhereTwoRelatedPanelsDiffer() {
        // From the two pin tables: BITSEL, 3D against scanning, four grounds, and one pin that is merely unused.
        Lineup video = of("T460", "T546").get(0);
        assertThat(pins(video, Likeness.DIFFERENT)).containsExactly(5, 10, 26, 27, 42, 43, 47);
        assertThat(video.summary()).isEqualTo("7 of 51 pins differ in meaning.");
    }

    @Test
    void showsTheSupplyAtOppositeEndsOfOnePlug() {
        Lineup video = of("T420", "T645").get(0);
        assertThat(video.members())
                .extracting(member -> member.connector().part())
                .containsOnly("FI-RE51S-HF");
        assertThat(video.rows().get(0).cells())
                .extracting(Lineup.Cell::meaning)
                .containsExactly("Must be left open", "LCD supply, 12 V");
        assertThat(video.rows().get(50).cells())
                .extracting(Lineup.Cell::meaning)
                .containsExactly("LCD supply, 12 V", "Must be left open");
    }

    @Test
    void matchesConnectorsByWhatTheyCarry() {
        List<Lineup> lineups = of("T460", "T645", "T420");
        assertThat(lineups)
                .extracting(Lineup::name)
                .containsExactly("Video 1", "Video 2", "Backlight 1", "Backlight 2");
        Lineup backlight = lineups.get(2);
        assertThat(backlight.lacking()).containsExactly(Fixtures.panel("T420"));
        // Pin 13 is N.C. on one and NC on the other.
        assertThat(pins(backlight, Likeness.SAME)).hasSize(14);
    }

    @Test
    void aPanelIsLikeItself() {
        for (Panel panel : Fixtures.bundled()) {
            List<Lineup> lineups = Lineup.of(List.of(panel, panel));
            assertThat(lineups).hasSameSizeAs(panel.connectors());
            lineups.forEach(
                    lineup -> assertThat(pins(lineup, Likeness.DIFFERENT)).isEmpty());
            // Only the AT070TN92 has pins that its datasheet leaves open: VCOM's voltage, and four straps when left
            // open.
            assertThat(pins(lineups.get(0), Likeness.UNKNOWN))
                    .isEqualTo(panel.model().equals("AT070TN92") ? List.of(6, 8, 39, 40, 46, 47) : List.of());
        }
    }

    @Test
    void aShorterConnectorDiffersWhereItEnds() {
        Lineup.Row row = of("T460", "B160").get(0).rows().get(30);
        assertThat(row.likeness()).isEqualTo(Likeness.DIFFERENT);
        assertThat(row.cells().get(1).meaning()).isEqualTo("No such pin");
    }

    @Test
    void suppliesGoByVoltageAndNotByName() {
        String vdd = onePin("'symbol':'VDD','role':'supply','rail':'VDD'");
        String vcc = onePin("'symbol':'VCC','role':'supply','rail':'VCC'");
        String twelve = vdd + ",'supplies':[{'name':'VDD','volts':{'typ':12}}]";
        assertThat(likeness(twelve, vcc + ",'supplies':[{'name':'VCC','volts':{'typ':12}}]"))
                .isEqualTo(Likeness.SAME);
        assertThat(likeness(twelve, twelve.replace("12", "5"))).isEqualTo(Likeness.DIFFERENT);
        assertThat(likeness(twelve, vdd)).isEqualTo(Likeness.UNKNOWN);
        assertThat(likeness(vdd, vdd)).isEqualTo(Likeness.UNKNOWN);
    }

    @Test
    void strapsGoByWhatTheirLevelsSelect() {
        String strap = onePin("'symbol':'SEL','role':'strap'")
                + ",'straps':[{'symbol':'SEL','purpose':'mapping','high':{'mapping':'%s'},'low':{'mapping':'%s'},'open':{'mapping':'vesa'}}]";
        String highVesa = strap.formatted("vesa", "jeida");
        assertThat(likeness(highVesa, highVesa.replace("SEL", "FORMAT"))).isEqualTo(Likeness.SAME);
        assertThat(likeness(highVesa, strap.formatted("jeida", "vesa"))).isEqualTo(Likeness.DIFFERENT);
        assertThat(likeness(highVesa, onePin("'symbol':'SEL','role':'strap'"))).isEqualTo(Likeness.UNKNOWN);
    }

    @Test
    void colourBitsGoByColourAndWeight() {
        String red = onePin("'symbol':'R3','role':'pixel-data'");
        assertThat(likeness(red, red.replace("R3", "RED_3"))).isEqualTo(Likeness.SAME);
        assertThat(likeness(red, red.replace("R3", "B3"))).isEqualTo(Likeness.DIFFERENT);
    }
}
