package org.panelbench.fit.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawings;
import org.panelbench.figures.CableFigure;
import org.panelbench.library.Folders;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class CableTest {
    private static final Hosts HOSTS = Hosts.load(new Folders(Path.of("specs"), Path.of("target", "no-home")));
    private static final Panel T460 = Fixtures.panel("T460HVD01.0");

    /** Pins 1 to 51 in order: G is any ground, X needs something from outside, and a dash stays open. */
    @Test
    void wiresTheCommonThirtyPinHeader() {
        Cable cable = between(T460, HOSTS.find("30-pin").host());
        assertEquals(
                "- - - - - G - - - G G 7 8 9 10 11 12 G 15 16 G 17 18 - - - - "
                        + "19 20 21 22 23 24 G 27 28 G 29 30 - - - - G G G - 1 2 3 1",
                sources(cable));
        assertEquals("Set the jumper to 12 V", cable.wires().get(47).note());
        assertEquals("Leave open: NS (VESA) mapping", cable.wires().get(6).note());
    }

    @Test
    void keepsTheVab820sFiveVoltsOffATwelveVoltPanel() {
        Cable cable = between(T460, HOSTS.find("VAB-820").host());
        assertEquals(
                "- - - - - G - - - G G 10 12 16 18 22 24 G 28 30 G 34 36 - - - - "
                        + "1 3 7 9 13 15 G 19 21 G 25 27 - - - - G G G - X X X X",
                sources(cable));
        assertEquals(
                List.of(),
                cable.harnesses().get(1).stream()
                        .filter(wire -> wire.host() != null)
                        .toList());
    }

    /** The panel needs 97 MHz or more, and the board makes 85. */
    @Test
    void saysWhenNoCableCanHelp() {
        Cable cable = between(Fixtures.panel("LP097"), HOSTS.find("VAB-820").host());
        assertEquals("host.clock", cable.findings().get(0).code());
    }

    @Test
    void refusesToJoinLvdsToEdp() {
        Cable cable = between(Fixtures.panel("B160"), HOSTS.find("VAB-820").host());
        assertEquals(List.of(), cable.wires());
        assertEquals("cable.interface", cable.findings().get(0).code());
    }

    @Test
    void joinsParallelBusesAtTheirTopBits() {
        Panel panel = Fixtures.partial(pins("R0", "R1", "R2", "DCLK", "DE"));
        assertEquals("G 1 2 3 X", sources(between(panel, host(pins("R0", "R1", "PCLK", "GND")))));
    }

    @Test
    void keepsFiveVoltLogicOffABacklightInput() {
        String pin = "'connectors':[{'pins':[{'number':1,'symbol':'ON','role':'backlight-enable'}]}]";
        Panel panel = Fixtures.partial("'backlight':{'enable':{'highVolts':{'min':2,'max':3.3}}}," + pin);
        assertEquals("X", sources(between(panel, host("'logicVolts':5," + pin))));
        assertEquals("1", sources(between(panel, host("'logicVolts':3.3," + pin))));
    }

    @Test
    void drawsEveryBundledPanelLegibly() {
        for (Panel panel : Fixtures.bundled()) {
            between(panel, HOSTS.find("VAB-820").host())
                    .harnesses()
                    .forEach(harness -> Drawings.assertLegible(CableFigure.of(harness, 900, 12)));
        }
    }

    private static Cable between(Panel panel, Host host) {
        return Cable.between(panel, host, Plan.EMPTY);
    }

    private static Host host(String members) {
        return HostFile.parse("test", ("{'format':1,'name':'Board'," + members + "}").replace('\'', '"'));
    }

    private static String pins(String... symbols) {
        return IntStream.range(0, symbols.length)
                .mapToObj(i -> "{'number':" + (i + 1) + ",'symbol':'" + symbols[i] + "'}")
                .collect(Collectors.joining(",", "'connectors':[{'pins':[", "]}]"));
    }

    private static String sources(Cable cable) {
        return cable.harnesses().get(0).stream()
                .map(wire -> switch (wire.kind()) {
                    case OPEN -> "-";
                    case LOOSE -> "X";
                    case GROUND -> "G";
                    default -> wire.cells().get(4);
                })
                .collect(Collectors.joining(" "));
    }
}
