package org.panelbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void writesTheChosenMode(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("panel.txt");
        Run run = Run.of("export", "B160", "--to", "modeline", "--mode", "2D 120", "-o", file.toString());
        assertEquals(0, run.status(), run.err());
        assertTrue(Files.readString(file).contains("Mode \"2D 120 Hz\""));
    }

    @Test
    void followsTheHostThatAProjectWasFittedTo(@TempDir Path folder) throws IOException {
        String project = folder.resolve("board.panelbench").toString();
        Path host = Files.writeString(
                folder.resolve("board.json"),
                """
                {"format": 1, "name": "Board", "transmitter":
                  {"type": "lvds", "channels": [2], "formats": ["jeida-24"], "onlyClocksMHz": [70]}}""");
        Run.of("fit", "T460", host.toString(), "--project", project, "--save");

        Run fitted = Run.of("export", "--to", "dts", "--project", project);
        assertTrue(fitted.out().contains("<140000000>") && fitted.out().contains("\"jeida-24\";"), fitted.out());
        Run remapped = Run.of("export", "--to", "dts", "--project", project, "--mapping", "vesa-24");
        assertTrue(remapped.err().contains("needs another timing or mapping"), remapped.err());
        Run tooWide = Run.of("export", "T645", "--to", "dts", "--project", project);
        assertEquals(1, tooWide.status());
        assertTrue(tooWide.err().contains("Does not fit"), tooWide.err());
    }

    @Test
    void followsAProjectsPlan(@TempDir Path folder) {
        String project = folder.resolve("board.panelbench").toString();
        Run.of("timing", "T460", "--clock-mhz=75", "--htotal=1110", "--vtotal=1126", "--project", project, "--save");
        Run.of("sequence", "T460", "--set", "t1=2", "--set", "t2=20.2", "--project", project, "--save");
        Run run = Run.of("export", "--project", project, "--to", "c");
        for (String part : List.of("PIXEL_CLOCK_HZ 150000000", "H_TOTAL 2220", "PREPARE_DELAY_MS 23 ")) {
            assertTrue(run.out().contains(part), part + run.err());
        }
    }

    @Test
    void refusesAMappingThatThePanelLacks(@TempDir Path folder) {
        Path file = folder.resolve("panel.dtso");
        Run run = Run.of("export", "T460", "--to", "dts", "--mapping", "vesa-30", "-o", file.toString());
        assertEquals(2, run.status());
        assertTrue(run.err().contains("Not offered"), run.err());
        assertTrue(Files.notExists(file));
    }
}
