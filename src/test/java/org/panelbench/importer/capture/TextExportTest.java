package org.panelbench.importer.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;

class TextExportTest {
    @TempDir
    Path folder;

    /** A tilde stands for a line end. */
    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    private Capture read(String text) throws IOException {
        return CaptureFiles.read(List.of(write("scope.csv", text)), null);
    }

    private static List<Float> values(Channel channel) {
        return IntStream.range(0, channel.size())
                .mapToObj(channel.values()::get)
                .toList();
    }

    private static double[] times(Channel channel) {
        return IntStream.range(0, channel.size())
                .mapToDouble(channel.times()::secondsAt)
                .toArray();
    }

    @TestFactory
    Stream<DynamicTest> readsEachLayout() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("forms.txt")) {
            String[] forms =
                    new String(in.readAllBytes(), UTF_8).replace('→', '\t').split("(?m)^== ");
            assertThat(forms).hasSizeGreaterThan(20);
            return Stream.of(forms)
                    .skip(1)
                    .map(form -> form.split("\\R", 2))
                    .map(form -> DynamicTest.dynamicTest(form[0], () -> check(form[0].split(" \\| "), form[1])));
        }
    }

    private void check(String[] heading, String text) throws IOException {
        Capture capture = read(text);
        assertThat(CaptureFiles.isCapture(folder.resolve("scope.csv"))).isTrue();
        assertThat(capture.channels()).extracting(Channel::name).containsExactly(heading[2].split(","));
        double startS = Double.parseDouble(heading[1]) / 1000;
        List<List<Float>> expected = List.of(List.of(0.5f, 1.5f, 12f), List.of(-0.25f, 0f, 3.25f));
        for (int i = 0; i < capture.channels().size(); i++) {
            Channel channel = capture.channels().get(i);
            assertThat(values(channel)).isEqualTo(expected.get(i));
            assertThat(channel.unit()).isEqualTo("V");
            assertThat(times(channel))
                    .containsExactly(new double[] {startS, startS + 0.002, startS + 0.004}, within(1e-12));
        }
        assertThat(capture.findings()).noneMatch(finding -> finding.severity() != Finding.Severity.NOTE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAnyEncodingAndLineEnd(String encoding) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            StringBuilder text = new StringBuilder("Time (µs),Rétro (V)" + end);
            IntStream.range(0, 40_000).forEach(i -> text.append(i + "," + i % 7 + ".5" + end));
            Path file = Files.writeString(folder.resolve("wide.csv"), text, Charset.forName(encoding));
            Channel channel =
                    CaptureFiles.read(List.of(file), null).channel("Rétro").orElseThrow();
            assertThat(channel.size()).isEqualTo(40_000);
            assertThat(channel.endS()).isCloseTo(0.039999, within(1e-12));
            assertThat(channel.range().high()).isEqualTo(6.5f);
        }
    }

    @Test
    void parsesNumbersAsJavaDoes() throws IOException {
        Random random = new Random(6);
        StringBuilder text = new StringBuilder("Time (s),CH1 (V)~");
        List<Float> expected = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            String format = "%" + (i % 3 == 0 ? "+" : "") + "." + random.nextInt(22) + "efE".charAt(random.nextInt(3));
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25);
            String cell = String.format(Locale.ROOT, format, value);
            text.append(i + "," + cell + "~");
            expected.add((float) Double.parseDouble(cell) + 0f);
        }
        assertThat(values(read(text.toString()).channels().get(0))).isEqualTo(expected);
    }

    @Test
    void keepsOnlyTheChangesOfALogicColumn() throws IOException {
        Capture capture = read("; Sample rate: 1 kHz~Time(s), 0, 1~0,0,1~0.002,1,1~0.009,1,0~0.010,1,0~");
        Channel first = capture.channel("0").orElseThrow();
        assertThat(first.kind()).isEqualTo(Channel.Kind.LOGIC);
        assertThat(values(first)).containsExactly(0f, 1f, 1f);
        assertThat(times(first)).containsExactly(0, 0.002, 0.010);
        assertThat(first.resolutionS()).isEqualTo(0.001);
    }

    @Test
    void splitsAPodIntoItsLines() throws IOException {
        Capture capture = read("x-axis,1,D8-D15~second,Volt,~0,0.5,1~1,1.5,129~2,12,128~");
        assertThat(capture.channels()).hasSize(9);
        assertThat(values(capture.channel("D8").orElseThrow())).containsExactly(1f, 0f);
        assertThat(times(capture.channel("D15").orElseThrow())).containsExactly(0, 1, 2);
    }

    @Test
    void anUnknownUnitIsNeverVolts() throws IOException {
        Capture capture = read("Time;A;B~(ms);(mV);(bar)~~0;500;2~2;1500;3~");
        assertThat(capture.endS()).isEqualTo(0.002);
        assertThat(capture.channels()).extracting(Channel::unit).containsExactly("V", "bar");
    }

    @Test
    void aColumnThatOnlyBeginsLikeLogicIsAnalog() throws IOException {
        StringBuilder text = new StringBuilder("Time (ms),VDD~");
        IntStream.range(0, 300).forEach(i -> text.append(i + "," + i / 100 + "~"));
        Channel channel = read(text.toString()).channels().get(0);
        assertThat(channel.kind()).isEqualTo(Channel.Kind.ANALOG);
        assertThat(values(channel))
                .isEqualTo(
                        IntStream.range(0, 300).mapToObj(i -> (float) (i / 100)).toList());
    }

    @Test
    void undoesTheRoundingOfSigroksTimeColumn() throws IOException {
        Channel channel = read("; CSV generated by libsigrok 0.5.2~; Channels (1/8): en~; Samplerate: 24 MHz~"
                        + "nanoseconds,logic~41,0~82,1~123,1~")
                .channel("en")
                .orElseThrow();
        assertThat(times(channel)).containsExactly(new double[] {0, 1 / 24e6, 2 / 24e6}, within(1e-15));
    }

    @Test
    void channelsWithTimesOfTheirOwnMayDifferInLength() throws IOException {
        Capture capture = read("Time [s],VDD, Time [s],EN~0.0,0.1,0.0,0~0.1,3.2,0.15,1~0.2,3.3,,~0.3,3.3~");
        assertThat(times(capture.channel("VDD").orElseThrow())).containsExactly(0, 0.1, 0.2, 0.3);
        assertThat(times(capture.channel("EN").orElseThrow())).containsExactly(0, 0.15);
    }

    @Test
    void overRangeSamplesHaveNoValue() throws IOException {
        Channel channel = read("Time (s),I (mA)~0,2~1,-∞~2,9.9E+37~3,NaN~4,~5,+Over~6,4~")
                .channels()
                .get(0);
        assertThat(channel.clipped()).isEqualTo(3);
        assertThat(channel.unit()).isEqualTo("A");
        assertThat(channel.range().low()).isEqualTo(0.002f);
        assertThat(channel.range().high()).isEqualTo(0.004f);
    }

    @Test
    void segmentsBecomeChannels() throws IOException {
        Capture capture = read("Time,Ampl~-0.1,2~0,3~0.1,4~Time,Ampl~-0.09,5~0.01,6~0.11,7~");
        assertThat(values(capture.channel("Ampl").orElseThrow())).containsExactly(2f, 3f, 4f);
        assertThat(values(capture.channel("Ampl #2").orElseThrow())).containsExactly(5f, 6f, 7f);
    }

    @Test
    void filesOpenedTogetherShareTheirClockAndGetDistinctNames() throws IOException {
        Path one = write("C1.csv", "Time,Ampl~2024-03-01T10:00:00Z,2~2024-03-01T10:00:01Z,3~");
        Path two = write("C2.csv", "Time,Ampl~2024-03-01T11:00:00.5+01:00,2~2024-03-01T11:00:02+01:00,3~");
        Capture capture = CaptureFiles.read(List.of(one, two), null);
        assertThat(capture.channels()).extracting(Channel::name).containsExactly("C1", "C2");
        assertThat(times(capture.channels().get(1))).containsExactly(0.5, 2);
        assertThat(capture.findings()).extracting(Finding::code).containsExactly("capture.files-differ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            TIME,CH1~0,2~0.1,3~                      | NOTE    | capture.time-unit
            TIME,CH1~0,2~10,3~                       | WARNING | capture.time-unit
            Time (s),CH1~0,20~0.1,3300~              | WARNING | capture.value-unit
            Time (s),A,B~0,2,2~0.1,3,3~0.2,3         | WARNING | capture.end-unread
            Time (s),A~0,2~0.1,3~End of data~        | WARNING | capture.end-unread
            Points,9~Time (s),A~0,2~0.1,3~           | WARNING | capture.cut-short
            Time (s),A,Bus~0,2,0x1F~0.1,3,0x20~      | NOTE    | capture.text-column
            """)
    void saysWhatItAssumedOrLeftOut(String text, Finding.Severity severity, String code) throws IOException {
        Capture capture = read(text);
        assertThat(capture.channels().get(0).size()).isEqualTo(2);
        assertThat(capture.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo(code);
            assertThat(finding.severity()).isEqualTo(severity);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            ~~                                            | is empty
            Dear reader~                                  | no rows of numbers
            Time,A~0,2~0.1,x2~0.2,3~                      | line 3: "x2" is not a number
            Time,A~0,x2~0.1,2~0.2,3~                      | line 2: "x2" is not a number
            Time,A~0,2~oops~0.2,3~                        | line 3: "oops" is not a number
            Time,A,B~0,2,2~0.1,2~0.2,3,3~                 | line 3: the row has 2 cells instead of 3
            Time,A~0,2~0.1,2,5~0.2,3~                     | line 3: the row has more than 2 cells
            Time,A~0,2~,2~0.2,3~                          | line 3: the row has no time
            Time,A~0,2~0.1,2~0.3,3~0.2,3~                 | line 5: time runs backwards
            Time,A~0,0,2,5~0,1,2,5~                       | export with a decimal point
            Time~0.1~0.2~                                 | no column holds values
            Horizontal Units,Hz~TIME,MATH~0,-3~10,-4~     | against frequency
            Vertical Scale,2,~Waveform Data,~12,~13,~14,~ | raw counts
            """)
    void refusesWithThePlaceAndTheCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isExactlyInstanceOf(BadInput.class)
                .hasMessageContaining("scope.csv")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5~1.5~12~",
                "0,50~0,50~12,00~",
                "0,0.5~1,1.5~2,12~",
                "X,CH1~0,0.5~1,1.5~2,12~",
                "CH1,CH2~0.1,0.5~0.2,1.5~0.3,12~",
                "#CHANNEL:CH1~#CLOCK=1.00mS~#SIZE=3~#UNITS:V~~0.5~1.5~12~"
            })
    void asksForAMissingTimeBase(String text) throws IOException {
        Path file = write("scope.csv", text);
        assertThatThrownBy(() -> CaptureFiles.read(List.of(file), null)).isInstanceOf(NoTimeBase.class);
        List<Channel> channels = CaptureFiles.read(List.of(file), 0.25).channels();
        assertThat(times(channels.get(0))).containsExactly(0, 0.25, 0.5);
        assertThat(values(channels.get(channels.size() - 1))).startsWith(0.5f).endsWith(12f);
    }

    @Test
    void refusesAFilePastTheLimitUnread() throws IOException {
        Path file = write("huge.csv", "Time,A~0,2~");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((2L << 30) + 1);
        }
        assertThatThrownBy(() -> CaptureFiles.read(List.of(file), null)).hasMessageContaining("limit of 2 GB");
    }

    @Test
    void stopsWhenInterrupted() throws IOException {
        Path file = write("long.csv", "CH1~" + "1.5~".repeat(200_000));
        assertThatThrownBy(() -> CaptureFiles.read(
                        List.of(file), 1.0, fraction -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pin,Name,Function~1,VDD,Supply~2,GND,Ground~",
                "00 ff ff ff ff ff ff 00 06 af 10 20 00 00 00 00~01 12 01 03 80 22 13 78 0a 10 20 30 40 50 60 00~",
                "{\"format\": 1,~\"pins\": [~1,~2~]}~"
            })
    void otherTextIsNoCapture(String text) throws IOException {
        assertThat(CaptureFiles.isCapture(write("other.txt", text))).isFalse();
    }
}
