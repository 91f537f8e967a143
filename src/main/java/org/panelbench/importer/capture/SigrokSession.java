package org.panelbench.importer.capture;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.library.FileFaults;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Quantity;

/** Reads the .sr files of sigrok and PulseView, versions 1 and 2. Logic channels keep only their changes. */
final class SigrokSession {
    private static final int MAX_ANALOG_SAMPLES = 100_000_000;
    private static final int MAX_UNIT_BYTES = 128;

    private final Path file;
    private final SigrokArchive archive;
    private final Map<String, String> metadata;
    private final double stepS;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private SigrokSession(Path file, SigrokArchive archive, @Nullable Double givenStepS) throws IOException {
        this.file = file;
        this.archive = archive;
        String version = archive.text("version").strip();
        if (!version.equals("1") && !version.equals("2")) {
            throw new BadInput(file + ": only versions 1 and 2 of the sigrok session format can be read.");
        }
        metadata = archive.metadata();
        double hz = rateHz();
        if (hz > 0) {
            stepS = 1 / hz;
        } else if (givenStepS != null) {
            stepS = givenStepS;
        } else {
            throw new NoTimeBase(
                    file + ": the session states no sample rate. Give the time between samples to open it.");
        }
    }

    static boolean accepts(Path file) {
        return FileTypes.extension(file).equals("sr");
    }

    static Capture read(Path file, @Nullable Double stepS, Progress progress) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file.");
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return new SigrokSession(file, new SigrokArchive(file, zip, progress), stepS).capture();
        } catch (ZipException | EOFException damage) {
            String where = String.valueOf(damage.getMessage());
            throw new BadInput(
                    file + ": this sigrok session is damaged or cut short: "
                            + (where.startsWith("the part") ? where : "it is not a whole zip file") + ".",
                    damage);
        } catch (IOException fault) {
            throw new BadInput(file + ": " + FileFaults.cause(fault) + ".", fault);
        }
    }

    private Capture capture() throws IOException {
        SortedMap<Integer, String> logic = names("probe");
        SortedMap<Integer, String> analog = names("analog");
        if (logic.size() + analog.size() > Changes.MAX_CHANNELS) {
            throw new BadInput("%s: it has %s channels, and the limit is %s."
                    .formatted(file, logic.size() + analog.size(), Changes.MAX_CHANNELS));
        }
        long analogSamples = analog.keySet().stream()
                .mapToLong(number -> SigrokArchive.bytes(analogChunks(number)) / Float.BYTES)
                .sum();
        if (analogSamples > MAX_ANALOG_SAMPLES) {
            throw new BadInput("%s: it holds %s analogue samples, and the limit is %s million. Save a shorter stretch."
                    .formatted(file, analogSamples, MAX_ANALOG_SAMPLES / 1_000_000));
        }
        readLogic(logic);
        for (Map.Entry<Integer, String> channel : analog.entrySet()) {
            readAnalog(channel.getKey(), channel.getValue());
        }
        if (channels.isEmpty()) {
            throw new BadInput(file + ": the session holds no samples.");
        }
        return new Capture(channels, findings);
    }

    private double rateHz() {
        String rate = metadata.getOrDefault("samplerate", "0");
        try {
            double hz = Quantity.parse(rate.replaceFirst("(?i)(?<=[kmg])$", "Hz"), "Hz");
            return Double.isFinite(1 / hz) ? hz : 0;
        } catch (BadInput e) {
            throw new BadInput(file + ": the sample rate in its metadata, \"" + rate + "\", is not a frequency.", e);
        }
    }

    /** By their numbers, from 1. A channel that was switched off has no name. */
    private SortedMap<Integer, String> names(String prefix) {
        SortedMap<Integer, String> names = new TreeMap<>();
        metadata.forEach((key, name) -> {
            if (key.matches(prefix + "[1-9]\\d{0,5}")) {
                names.put(Integer.valueOf(key.substring(prefix.length())), name.isEmpty() ? key : name);
            }
        });
        return names;
    }

    private void readLogic(SortedMap<Integer, String> names) throws IOException {
        List<ZipEntry> chunks = archive.chunks(metadata.getOrDefault("capturefile", "logic-1"));
        if (names.isEmpty() || SigrokArchive.bytes(chunks) == 0) {
            names.values().forEach(this::leaveOut);
            return;
        }
        String stated = metadata.getOrDefault("unitsize", "");
        int unitBytes = stated.matches("\\d{1,3}") ? Integer.parseInt(stated) : 0;
        if (unitBytes < 1 || unitBytes > MAX_UNIT_BYTES) {
            throw new BadInput(
                    "%s: the unitsize in its metadata must be from 1 to %s.".formatted(file, MAX_UNIT_BYTES));
        }
        SortedMap<Integer, String> stored = names.headMap(8 * unitBytes + 1);
        names.tailMap(8 * unitBytes + 1).values().forEach(this::leaveOut);
        Bits bits = new Bits(
                unitBytes, stored.keySet().stream().mapToInt(n -> n - 1).toArray());
        archive.read(chunks, unitBytes, bits);
        int next = 0;
        for (String name : stored.values()) {
            channels.add(bits.changes[next++].logic(name, (bits.samples - 1) * stepS, stepS));
        }
    }

    private List<ZipEntry> analogChunks(int number) {
        return archive.chunks("analog-1-" + number);
    }

    private void readAnalog(int number, String name) throws IOException {
        Samples values = new Samples();
        int[] clipped = {0};
        archive.read(analogChunks(number), Float.BYTES, (block, length) -> {
            FloatBuffer floats = ByteBuffer.wrap(block, 0, length)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            while (floats.hasRemaining()) {
                float value = floats.get();
                clipped[0] += Float.isFinite(value) ? 0 : 1;
                values.add(Float.isFinite(value) ? value : Float.NaN);
            }
        });
        if (values.size() == clipped[0]) {
            leaveOut(name);
        } else {
            channels.add(Channel.analog(name, "V", new Times.Even(0, stepS, values.size()), values, clipped[0]));
        }
    }

    private void leaveOut(String name) {
        findings.add(Finding.warning(
                "capture.channel-empty",
                "%s names %s, but holds no samples of it.".formatted(file.getFileName(), name)));
    }

    /** Turns samples of one bit for each channel into each channel's changes. */
    private final class Bits implements SigrokArchive.Sink {
        private final int unitBytes;
        private final int[] places;
        private final Changes[] changes;
        private long samples;
        private int kept;

        Bits(int unitBytes, int[] places) {
            this.unitBytes = unitBytes;
            this.places = places;
            changes = new Changes[places.length];
            Arrays.setAll(changes, i -> new Changes());
        }

        @Override
        public void take(byte[] block, int length) {
            int at = 0;
            while (true) {
                record(block, at);
                // Held against itself one sample on, the block first differs where the next change is.
                int same = Arrays.mismatch(block, at, length - unitBytes, block, at + unitBytes, length);
                if (same < 0) {
                    break;
                }
                at += (same / unitBytes + 1) * unitBytes;
            }
            samples += length / unitBytes;
        }

        private void record(byte[] block, int at) {
            long sample = samples + at / unitBytes;
            for (int i = 0; i < places.length; i++) {
                int bit = (block[at + places[i] / 8] >> (places[i] % 8)) & 1;
                if (changes[i].add(sample * stepS, bit) && ++kept > Changes.MAX) {
                    throw Changes.tooMany(file);
                }
            }
        }
    }
}
