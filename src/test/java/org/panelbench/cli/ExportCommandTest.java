package org.panelbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExportCommandTest {
    @Test
    void overlayHoldsTheDatasheetsFigures() {
        Run run = Run.of("export", "T460", "--to", "dts", "--mapping", "jeida-24");
        assertEquals(0, run.status(), run.err());
        for (String part :
                List.of("<148500000>", "hactive = <1920>", "<1018>", "<573>", "even-pixels", "\"jeida-24\"")) {
            assertTrue(run.out().contains(part), part);
        }
    }

    @Test
    void everyFormatIsReachedByItsName() {
        for (String format : List.of("dts", "edid", "modeline", "c", "kicad", "wavedrom", "csv")) {
            Run run = Run.of("export", "T460", "--to", format);
            assertEquals(0, run.status(), run.err());
            assertEquals(format.equals("edid"), run.out().startsWith("00 ff ff ff ff ff ff 00"), format);
        }
    }
}
