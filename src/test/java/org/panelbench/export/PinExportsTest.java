package org.panelbench.export;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;

class PinExportsTest {
    @Test
    void namesStayText() {
        Panel panel = Fixtures.partial("'connectors':[{'pins':[{'number':1,'symbol':'*/<\\'Ω地','role':'ground'}]}]");
        assertTrue(PinCsv.of(panel).contains("Connector,1,\"*/<\"\"Ω地\",,Ground"));
        assertTrue(
                KicadLibrary.of(panel).contains("power_in line (at -5.08 -2.54 0) (length 5.08) (name \"*/<\\\"Ω地\""));
    }

    @Test
    void aRowMarksAnInferredRoleAndKeepsItsDescription() {
        Panel panel = Fixtures.partial("'connectors':[{'pins':[{'number':7,'symbol':'GND','description':'=a\\nb'}]}]");
        assertTrue(
                PinCsv.of(panel).endsWith("\r\nConnector,7,GND,,Ground (inferred),,,,\"'=a\nb\"\r\n"),
                PinCsv.of(panel));
    }

    @Test
    void refusesASpecWithoutPins() {
        assertThrows(BadInput.class, () -> PinCsv.of(Fixtures.partial("")));
        assertThrows(BadInput.class, () -> KicadLibrary.of(Fixtures.partial("")));
    }
}
