package org.panelbench.importer.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelbench.importer.capture.VcdTest.points;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.BadInput;

class SigrokSessionTest {
    private static final String ONE = "samplerate=1 Hz\nunitsize=1\nprobe1=en\n";

    /** Offsets in a zip's central directory entry, back from its name. */
    private static final int CHECKSUM = 30;

    private static final int UNPACKED_SIZE = 22;

    @TempDir
    Path folder;

    private Path session(String version, String settings, Map<String, byte[]> parts) throws IOException {
        Map<String, byte[]> all = new HashMap<>(parts);
        all.put("version", version.getBytes(UTF_8));
        all.put("metadata", ("[global]\n[device 1]\ncapturefile=logic-1\n" + settings).getBytes(UTF_8));
        Path file = folder.resolve("session.sr");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return file;
    }

    private static Path patched(Path file, String part, int field, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int name = new String(bytes, ISO_8859_1).lastIndexOf(part);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - field, value);
        return Files.write(file, bytes);
    }

    private static Capture read(Path file) {
        return CaptureFiles.read(List.of(file), null);
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(BadInput.class).hasMessageContainingAll("session.sr", cause);
    }

    @Test
    void version1HasOnePartAndSpacesInItsMetadata() throws IOException {
        Capture capture = read(session(
                "1",
                "unitsize = 1\r\nsamplerate = 2 Hz\r\nprobe1 = Tür\r\nprobe3 = \\sa\\\\b\r\n trigger3 = 0",
                Map.of("logic-1", new byte[] {0, 2, 1, 5, 4, 4})));
        assertThat(points(capture, "Tür")).isEqualTo("0:0 1:1 2:0 2.5:0");
        assertThat(points(capture, "a\\b")).isEqualTo("0:0 1.5:1 2.5:1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 8, 11})
    void everySampleSurvivesAnyUnitSizeAndAnyCutIntoChunks(int unit) throws IOException {
        Random random = new Random(unit);
        int count = 150_000;
        byte[] data = new byte[count * unit];
        for (int i = unit; i < data.length; i++) {
            data[i] = (byte) (random.nextInt(50) == 0 ? random.nextInt() : data[i - unit]);
        }
        Map<String, byte[]> parts = new HashMap<>();
        for (int from = 0; from < data.length; ) {
            int to = Math.min(data.length, from + 1 + random.nextInt(data.length / 10));
            parts.put("logic-1-" + (parts.size() + 1), Arrays.copyOfRange(data, from, to));
            from = to;
        }
        String settings = "samplerate=1\nunitsize=" + unit + "\nprobe" + 8 * unit + "=top";
        Channel top = read(session("2", settings, parts)).channels().get(0);
        float[] expected = new float[count];
        float[] found = new float[count];
        for (int i = 0; i < count; i++) {
            expected[i] = data[(i + 1) * unit - 1] < 0 ? 1 : 0;
            found[i] = top.values().get(top.times().indexFrom(i + 0.5) - 1);
        }
        assertThat(found).isEqualTo(expected);
        assertThat(top.size()).isLessThan(count / 50);
        assertThat(top.endS()).isEqualTo(count - 1);
    }

    @Test
    void analogueChannelsAreLittleEndianFloats() throws IOException {
        Capture capture = read(session(
                "2",
                "samplerate=1 Hz\nanalog1=VDD\nanalog10=off",
                Map.of("analog-1-1-1", new byte[] {0, 0, 0x40, 0x41}, "analog-1-1-2", new byte[] {0, 0, 0, -65})));
        assertThat(points(capture, "VDD")).isEqualTo("0:12 1:-0.5");
        assertThat(capture.findings().get(0).message()).contains("off", "no samples");
    }

    @ParameterizedTest
    @CsvSource({"24 MHz,24e6", "1.5 kHz,1500", "1 GHz,1e9", "200k,2e5", "48000,48000"})
    void sampleRates(String text, double hz) throws IOException {
        Path file = session("2", ONE.replace("1 Hz", text), Map.of("logic-1-1", new byte[2]));
        assertThat(read(file).endS()).isEqualTo(1 / hz);
    }

    @Test
    void aMissingRateCanBeSupplied() throws IOException {
        Path file = session("2", ONE.replace("1 Hz", "0 Hz"), Map.of("logic-1-1", new byte[3]));
        assertThatThrownBy(() -> read(file)).isInstanceOf(NoTimeBase.class);
        assertThat(CaptureFiles.read(List.of(file), 0.25).endS()).isEqualTo(0.5);
    }

    @Test
    void refusesWhatItCannotReadRightly() throws IOException {
        Map<String, byte[]> parts = Map.of("logic-1-1", new byte[3]);
        assertRefused(session("3", ONE, parts), "only versions 1 and 2");
        assertRefused(session("2", ONE, Map.of()), "holds no samples");
        assertRefused(session("2", ONE + "unitsize=2", parts), "middle of a sample");
        assertRefused(session("2", ONE + "unitsize=0", parts), "unitsize");
        assertRefused(session("2", ONE + "samplerate=fast", parts), "\"fast\", is not a frequency");
        assertRefused(session("2", ONE + "[device 2]", parts), "more than one device");
        assertRefused(
                session("2", ONE, Map.of("logic-1-1", new byte[1], "logic-1-3", new byte[1])), "logic-1-2 is missing");
    }

    @Test
    void refusesDamage() throws IOException {
        Map<String, byte[]> parts = Map.of("logic-1-1", new byte[300_000]);
        assertRefused(patched(session("2", ONE, parts), "logic-1-1", CHECKSUM, 1), "logic-1-1 does not match");
        assertRefused(patched(session("2", ONE, parts), "logic-1-1", UNPACKED_SIZE, 10), "logic-1-1 does not match");
        Path file = session("2", ONE, parts);
        assertRefused(Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200)), "damaged or cut short");
    }

    @Test
    void refusesPastItsLimitsBeforeUnpacking() throws IOException {
        Path logic = session("2", ONE, Map.of("logic-1-1", new byte[1]));
        assertRefused(patched(logic, "logic-1-1", UNPACKED_SIZE, (int) 4_100_000_000L), "the limit is 4000 MB");
        Path analog = session("2", "samplerate=1\nanalog1=A", Map.of("analog-1-1-1", new byte[4]));
        assertRefused(patched(analog, "analog-1-1-1", UNPACKED_SIZE, 400_000_004), "the limit is 100 million");
    }

    @Test
    void agreesWithTheVcdThatSigrokMakesOfIt() {
        String session = folder.resolve("demo.sr").toString();
        Path dump = folder.resolve("demo.vcd");
        Fixtures.tool(
                "sigrok-cli", "-d", "demo:logic_channels=12:analog_channels=0", "--samples", "500", "-o", session);
        Fixtures.tool("sigrok-cli", "-i", session, "-O", "vcd", "-o", dump.toString());
        Capture ours = read(Path.of(session));
        Capture theirs = read(dump);
        assertThat(ours.channels()).hasSize(12).allSatisfy(channel -> {
            // The dump closes one sample later.
            String changes = points(ours, channel.name()).replaceFirst(" \\S+$", "");
            assertThat(points(theirs, channel.name())).startsWith(changes);
        });
    }
}
