package org.panelbench.importer.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

class VcdTest {
    private static final String WIRE = "$timescale 1 s $end\n$var wire 1 ! en $end\n$enddefinitions $end\n";

    @TempDir
    Path folder;

    /** "time:value" for each sample. */
    static String points(Capture capture, String name) {
        Channel channel = capture.channel(name).orElseThrow();
        return IntStream.range(0, channel.size())
                .mapToObj(i -> Numbers.text(channel.times().secondsAt(i)) + ":"
                        + Numbers.text(channel.values().get(i)))
                .collect(Collectors.joining(" "));
    }

    private List<Path> file(String text) throws IOException {
        return List.of(Files.writeString(folder.resolve("dump.vcd"), text));
    }

    private Capture read(String text) throws IOException {
        return CaptureFiles.read(file(text), null);
    }

    @ParameterizedTest
    @CsvSource({
        "1s,1",
        "10 ms,1e-2",
        "100us,1e-4",
        "1 µs,1e-6",
        "1 NS,1e-9",
        "10 ps,1e-11",
        "100 fs,1e-13",
        "2.5 ns,2.5e-9"
    })
    void timescales(String scale, double tickS) throws IOException {
        Capture capture = read(WIRE.replace("1 s", scale) + "#2 0! #5000000000 1!\n");
        assertThat(capture.startS()).isCloseTo(2 * tickS, withinPercentage(1e-9));
        assertThat(capture.endS()).isCloseTo(5e9 * tickS, withinPercentage(1e-9));
    }

    @Test
    void keepsOnlyChangesAndTheLastValueOfAnInstant() throws IOException {
        assertThat(points(read(WIRE + "$dumpvars 1! $end #0 0! #1 0! #2 1! 0! $comment #3 1! $end #4 1 ! #9\n"), "en"))
                .isEqualTo("0:0 4:1 9:1");
    }

    @Test
    void aVectorIsAChannelForEachBit() throws IOException {
        Capture capture = read(
                """
                $timescale 1 s $end
                $var reg 3 # down [6:4] $end $var reg 2 $ up[0:1] $end
                $enddefinitions $end
                #0 b1 # b10 $ #1 b110 # #2
                """);
        assertThat(capture.channels())
                .extracting(Channel::name)
                .containsExactly("down[6]", "down[5]", "down[4]", "up[0]", "up[1]");
        assertThat(points(capture, "down[6]")).isEqualTo("0:0 1:1 2:1");
        assertThat(points(capture, "down[4]")).isEqualTo("0:1 1:0 2:0");
        assertThat(points(capture, "up[0]")).isEqualTo("0:1 2:1");
    }

    @Test
    void aRealHoldsItsValueUntilItChanges() throws IOException {
        Capture capture = read(WIRE.replace("wire 1", "real 64") + "#0 r0 ! #4 r1.5 ! #5 r3.3e0 ! #6\n");
        assertThat(points(capture, "en")).isEqualTo("0:0 1:0 2:0 3:0 4:1.5 5:3.3 6:3.3");
        assertThat(capture.channels().get(0).kind()).isEqualTo(Channel.Kind.ANALOG);
    }

    @Test
    void unknownLevelsAreNeverLow() throws IOException {
        Capture capture =
                read(WIRE.replace("$enddef", "$var wire 1 ? idle $end $enddef") + "#0 x! z? #1 1! #2 z! #3 0! #4\n");
        assertThat(points(capture, "en")).isEqualTo("1:1 2:unknown 3:0 4:0");
        assertThat(capture.channel("idle")).isEmpty();
        assertThat(capture.findings())
                .extracting(Finding::code)
                .contains("capture.channel-empty", "capture.unknown-level");
    }

    @Test
    void aNameKeepsItsScopeOnlyWhereItNeedsIt() throws IOException {
        Capture capture = read(
                """
                $timescale 1 s $end $scope module top $end
                $scope module lcd $end $var wire 1 a en $end $var wire 1 c Bl On $end $upscope $end
                $var wire 1 b en $end $var wire 1 c alias $end $var event 1 d tick $end $var string 1 e state $end
                $upscope $end $enddefinitions $end
                #0 0a 1b 1c 1d sIdle e #1
                """);
        assertThat(capture.channels()).extracting(Channel::name).containsExactly("top.lcd.en", "Bl On", "top.en");
    }

    @Test
    void readsSigroksRateBehindAByteOrderMarkAndWindowsLineEnds() throws IOException {
        Capture capture = read("\uFEFFMETA samplerate: 4000\r\n$comment Acquisition with 1/8 channels at 4 kHz $end\r\n"
                + WIRE.replace("1 s", "1 us") + "#0 0!\r\n#250 1!\r\n");
        assertThat(capture.channels().get(0).resolutionS()).isEqualTo(250e-6);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void encodings(Charset charset) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.vcd"), WIRE.replace("! en", "! Tür") + "#0 0! #4 1!\n", charset);
        assertThat(points(CaptureFiles.read(List.of(file), null), "Tür")).isEqualTo("0:0 4:1");
    }

    @Test
    void aMissingTimescaleCanBeSupplied() throws IOException {
        List<Path> file = file(WIRE.replace("$timescale 1 s $end", "") + "#0 0! #4 1!\n");
        assertThatThrownBy(() -> CaptureFiles.read(file, null)).isInstanceOf(NoTimeBase.class);
        assertThat(points(CaptureFiles.read(file, 0.5), "en")).isEqualTo("0:0 2:1");
    }

    @Test
    void aFileThatBreaksOffIsReadUpToThere() throws IOException {
        Capture capture = read(WIRE + "#0 0!\n#100 1!\n#2");
        assertThat(points(capture, "en")).isEqualTo("0:0 100:1");
        assertThat(capture.findings()).extracting(Finding::code).containsExactly("capture.cut-short");
    }

    @Test
    void singleSignalsGoBeforeABusThatDoesNotFit() throws IOException {
        Capture capture = read("$var reg 128 ? bus $end " + WIRE + "#0 b1 ? 1! #1\n");
        assertThat(capture.channels()).extracting(Channel::name).containsExactly("en");
        assertThat(capture.findings().get(0).message()).contains("128 channels", "bus");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'#5 0! #4 1!'|line 4: time runs backwards, from #5 to #4",
                "'#0 1?'|line 4: no $var declares the code \"?\"",
                "'#1.5 0!'|line 4: \"#1.5\" is not a time",
                "'#0 7!'|line 4: \"7!\" is neither a time nor a value",
                "'#0 r1,5 !'|line 4: \"r1,5\" is not a real number",
                "'#0 r1.5 !'|en is declared as logic",
                "'#0 x!'|no signal in it ever has a value"
            })
    void refusesWrongValues(String body, String cause) {
        assertThatThrownBy(() -> read(WIRE + body + "\n"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("dump.vcd", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$timescale 1 ns $end|ends before $enddefinitions",
                "$comment open|\"$comment\" has no $end",
                "$timescale 0 ns $end|is not a time such as 10 ns",
                "$var wire ! en $end|a $var needs",
                "Time,CH1|expected a VCD declaration"
            })
    void refusesWrongDeclarations(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContainingAll("line 1", cause);
    }

    @Test
    void refusesAFilePastTheLimitUnread() throws IOException {
        List<Path> file = file(WIRE);
        try (RandomAccessFile sparse = new RandomAccessFile(file.get(0).toFile(), "rw")) {
            sparse.setLength((2L << 30) + 1);
        }
        assertThatThrownBy(() -> CaptureFiles.read(file, null)).hasMessageContaining("limit of 2 GB");
    }
}
