package org.panelbench.capture.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.capture.Channel;
import org.panelbench.importer.capture.CaptureFiles;

/** While a line is at x or z, nothing says on which side of the threshold it is. */
class LogicGapTest {
    @TempDir
    Path folder;

    private Channel channel(String changesInMs) throws IOException {
        Path file = Files.writeString(
                folder.resolve("dump.vcd"),
                "$timescale 1 ms $end\n$var wire 1 ! en $end\n$enddefinitions $end\n" + changesInMs + " #2001\n");
        return CaptureFiles.read(List.of(file), null).channels().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "#0 0! #100 1! #500 z! #700 0!, 100, 100, 500, 700",
        "#0 0! #100 x! #140 1! #500 0!, 100, 140, 500, 500",
        "#0 0! #100 1! #200 z! #300 1! #500 0!, 100, 100, 500, 500"
    })
    void anEdgeCoversItsGapAndOneStepMore(String changes, int onFrom, int onTo, int offFrom, int offTo)
            throws IOException {
        List<Stretch> stretches = Activity.whileHigh(channel(changes)).stretches();

        assertThat(stretches).hasSize(1);
        assertThat(stretches.get(0).on().earliestS() * 1e3).isCloseTo(onFrom - 1, within(1e-6));
        assertThat(stretches.get(0).on().latestS() * 1e3).isCloseTo(onTo + 1, within(1e-6));
        assertThat(stretches.get(0).off().earliestS() * 1e3).isCloseTo(offFrom - 1, within(1e-6));
        assertThat(stretches.get(0).off().latestS() * 1e3).isCloseTo(offTo + 1, within(1e-6));
    }

    @Test
    void aClockMayHaveStartedInTheGapBeforeIt() throws IOException {
        StringBuilder changes = new StringBuilder("#0 0! #300 z!");
        for (int ms = 500; ms < 900; ms++) {
            changes.append(" #").append(ms).append(ms % 2 == 0 ? " 1!" : " 0!");
        }
        Crossing on = Activity.whileToggling(channel(changes.toString()))
                .stretches()
                .get(0)
                .on();

        assertThat(on.earliestS()).isBetween(0.29, 0.3);
        assertThat(on.latestS()).isBetween(0.5, 0.51);
    }
}
