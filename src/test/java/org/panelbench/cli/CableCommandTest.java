package org.panelbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CableCommandTest {
    @Test
    void writesOneRowForEachPanelPin(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("cable.csv");
        assertEquals(
                0,
                Run.of("cable", "T460", "--host", "30-pin", "-o", file.toString())
                        .status());
        assertEquals(1 + 51 + 14, Files.readAllLines(file).size());
    }

    @Test
    void failsWhereTheHostHasTooFewChannels() {
        Run run = Run.of("cable", "T645", "--host", "30-pin", "--json");
        assertEquals(1, run.status());
        assertTrue(run.codes().contains("cable.pair-missing"));
    }

    @Test
    void refusesAHostWithoutAConnector() {
        Run run = Run.of("cable", "T460", "--host", "SN65DSI86");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("has no connector"));
    }
}
