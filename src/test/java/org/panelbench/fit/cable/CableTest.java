package org.panelbench.fit.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Strap;

class CableTest {
    private static final List<Integer> PAIR_PINS =
            List.of(12, 13, 14, 15, 16, 17, 19, 20, 22, 23, 28, 29, 30, 31, 32, 33, 35, 36, 38, 39);

    @Test
    void wiresTheCommonThirtyPinHeader() {
        Cable cable =
                cable(List.of(7, 9, 11, 15, 17, 19, 21, 23, 27, 29), 1, List.of(1, 2, 3), 4, List.of(3.3, 5.0, 12.0));
        assertEquals("7 8 9 10 11 12 15 16 17 18 19 20 21 22 23 24 27 28 29 30", sources(cable, PAIR_PINS));
        assertEquals("1 2 3 1", sources(cable, List.of(48, 49, 50, 51)));
        assertEquals("Set the jumper to 12 V", cable.wires().get(47).note());
        assertEquals("- 4 4 - -", sources(cable, List.of(1, 7, 11, 24, 47)));
    }

    @Test
    void keepsTheVab820sFiveVoltsOffATwelveVoltPanel() {
        Cable cable = cable(List.of(10, 16, 22, 28, 34, 1, 7, 13, 19, 25), 2, List.of(2, 4), 5, List.of(3.3, 5.0));
        assertEquals("10 12 16 18 22 24 28 30 34 36 1 3 7 9 13 15 19 21 25 27", sources(cable, PAIR_PINS));
        assertEquals("- - - -", sources(cable, List.of(48, 49, 50, 51)));
        assertEquals(
                List.of(24, 25, 40, 41),
                cable.findings().stream()
                        .filter(finding -> finding.code().equals("cable.pair-missing"))
                        .flatMap(finding -> finding.pins().stream())
                        .toList());
    }

    /** Negative pins come as lanes 0, 1, 2, clock, 3 for each channel; the positive pin is a step further. */
    private static Cable cable(
            List<Integer> negatives, int step, List<Integer> supply, int ground, List<Double> volts) {
        List<String> pins = new ArrayList<>(List.of("{'number':" + ground + ",'symbol':'GND','role':'ground'}"));
        supply.forEach(pin -> pins.add("{'number':" + pin + ",'symbol':'VCC','role':'supply','rail':'VCC'}"));
        for (int i = 0; i < negatives.size(); i++) {
            String role = i % 5 == 3 ? "'clock'" : "'data','lane':" + Math.min(i % 5, 3);
            String pair = ",'symbol':'P','channel':" + (i / 5 + 1) + ",'role':" + role + ",'polarity':";
            pins.add("{'number':" + negatives.get(i) + pair + "'negative'}");
            pins.add("{'number':" + (negatives.get(i) + step) + pair + "'positive'}");
        }
        return Cable.between(
                Fixtures.panel("T460HVD01.0"),
                Fixtures.partial("'supplies':[{'name':'VCC'}],'connectors':[{'pins':[" + String.join(",", pins) + "]}]")
                        .connectors(),
                Map.of("VCC", volts),
                Map.of("LVDS_SEL", Strap.Level.LOW));
    }

    private static String sources(Cable cable, List<Integer> pins) {
        return pins.stream()
                .map(pin -> cable.wires().get(pin - 1).host())
                .map(end -> end == null ? "-" : String.valueOf(end.pin().number()))
                .collect(Collectors.joining(" "));
    }
}
