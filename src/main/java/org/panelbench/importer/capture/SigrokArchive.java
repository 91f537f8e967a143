package org.panelbench.importer.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.panelbench.spec.BadInput;

/** The zip of a sigrok session: its metadata, and runs of samples that are cut into numbered chunks. */
final class SigrokArchive {
    private static final long MAX_UNPACKED_MEGABYTES = 4000;
    private static final int MAX_TEXT_BYTES = 1 << 20;
    private static final int BLOCK_BYTES = 1 << 16;

    private final Path file;
    private final ZipFile zip;
    private final Progress progress;
    private final double totalBytes;
    private long doneBytes;

    /** Takes whole samples, from the start of the block. */
    interface Sink {
        void take(byte[] block, int length);
    }

    SigrokArchive(Path file, ZipFile zip, Progress progress) {
        this.file = file;
        this.zip = zip;
        this.progress = progress;
        totalBytes = zip.stream().mapToDouble(ZipEntry::getSize).sum();
        if (totalBytes > MAX_UNPACKED_MEGABYTES * 1e6) {
            throw new BadInput("%s: it unpacks to %s MB, and the limit is %s MB. Save a shorter stretch."
                    .formatted(file, (long) Math.ceil(totalBytes / 1e6), MAX_UNPACKED_MEGABYTES));
        }
    }

    String text(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null || entry.getSize() > MAX_TEXT_BYTES) {
            throw new BadInput("%s: this zip is not a sigrok session: its \"%s\" is %s."
                    .formatted(file, name, entry == null ? "missing" : "too long"));
        }
        try (CheckedInputStream in = open(entry)) {
            byte[] bytes = in.readNBytes(MAX_TEXT_BYTES);
            verify(entry, in, bytes.length);
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    /** The settings of the first device. */
    Map<String, String> metadata() throws IOException {
        Map<String, String> settings = new HashMap<>();
        int devices = 0;
        for (String line : text("metadata").lines().map(String::strip).toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[device") && ++devices > 1) {
                throw new BadInput(file + ": it holds more than one device. Save each device's channels on their own.");
            }
            if (equals > 0 && !line.startsWith("#")) {
                settings.put(
                        line.substring(0, equals).strip(),
                        unescape(line.substring(equals + 1).strip()));
            }
        }
        return settings;
    }

    /** The entry of this name, or else NAME-1, NAME-2 and so on; empty where there is neither. */
    List<ZipEntry> chunks(String name) {
        ZipEntry whole = zip.getEntry(name);
        if (whole != null) {
            return List.of(whole);
        }
        String prefix = name + "-";
        Map<Integer, ZipEntry> numbered = new TreeMap<>();
        zip.stream().filter(entry -> entry.getName().startsWith(prefix)).forEach(entry -> {
            String number = entry.getName().substring(prefix.length());
            if (number.matches("\\d{1,9}")) {
                numbered.put(Integer.valueOf(number), entry);
            }
        });
        for (int number = 1; number <= numbered.size(); number++) {
            if (!numbered.containsKey(number)) {
                throw new BadInput("%s: the part %s%s is missing, so every later time would be wrong."
                        .formatted(file, prefix, number));
            }
        }
        return List.copyOf(numbered.values());
    }

    static long bytes(List<ZipEntry> chunks) {
        return chunks.stream().mapToLong(ZipEntry::getSize).sum();
    }

    /** A sample may straddle two chunks. */
    void read(List<ZipEntry> chunks, int sampleBytes, Sink sink) throws IOException {
        if (bytes(chunks) % sampleBytes != 0) {
            throw new BadInput("%s: the part %s ends in the middle of a sample of %s bytes."
                    .formatted(file, chunks.get(chunks.size() - 1).getName(), sampleBytes));
        }
        byte[] block = new byte[BLOCK_BYTES / sampleBytes * sampleBytes];
        int filled = 0;
        for (ZipEntry chunk : chunks) {
            try (CheckedInputStream in = open(chunk)) {
                long length = 0;
                while (length <= chunk.getSize()) {
                    int count = read(chunk, in, block, filled);
                    length += count;
                    filled += count;
                    if (filled < block.length) {
                        break;
                    }
                    sink.take(block, filled);
                    doneBytes += filled;
                    filled = 0;
                    progress.reached(Math.min(1, doneBytes / totalBytes));
                }
                verify(chunk, in, length);
            }
        }
        if (filled > 0) {
            sink.take(block, filled);
        }
    }

    private static int read(ZipEntry chunk, InputStream in, byte[] block, int from) throws ZipException {
        try {
            return in.readNBytes(block, from, block.length - from);
        } catch (IOException broken) {
            throw (ZipException)
                    new ZipException("the part " + chunk.getName() + " cannot be unpacked").initCause(broken);
        }
    }

    private CheckedInputStream open(ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32());
    }

    /** ZipFile itself checks neither. */
    private static void verify(ZipEntry entry, CheckedInputStream in, long length) throws ZipException {
        if (length != entry.getSize() || in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("the part " + entry.getName() + " does not match its length or checksum");
        }
    }

    /** The metadata is a GLib key file. */
    private static String unescape(String value) {
        return value.replace("\\\\", "\0")
                .replaceAll("\\\\[stnr]", " ")
                .replace('\0', '\\')
                .strip();
    }
}
