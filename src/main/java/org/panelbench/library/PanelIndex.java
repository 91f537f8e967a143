package org.panelbench.library;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;

/**
 * The listings of a large panel folder, kept between runs. An entry counts only while its file has the same
 * {@link FileStamp}, and an index that is damaged or from another version is ignored, so it is never more than a shortcut.
 */
final class PanelIndex {
    /** Raise it when a {@link Listing} or the rules for a valid spec change. */
    private static final int FORMAT = 1;

    private static final Map<Path, PanelIndex> OPEN = new ConcurrentHashMap<>();

    /** @param whole false where only the file's head was read */
    record Entry(String stamp, Listing listing, boolean whole) {}

    record Stored(String writer, Map<String, Entry> files) {}

    private final Path file;
    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final AtomicBoolean unsaved = new AtomicBoolean();

    PanelIndex(Path file) {
        this.file = file;
        // The checksum that gzip ends in is what shows damage.
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
            Stored stored = Json.MAPPER.readValue(in, Stored.class);
            if (stored.writer().equals(writer())) {
                entries.putAll(stored.files());
            }
        } catch (IOException absentOrDamaged) {
            unsaved.set(true);
        }
    }

    static PanelIndex of(Folders folders) {
        return OPEN.computeIfAbsent(folders.home().resolve("panels.index"), PanelIndex::new);
    }

    /** @param wholeReads how many more new files may be read whole; of the others the head must do */
    Entry read(Path spec, AtomicInteger wholeReads) {
        // Stamped before it is read, so that a change in between shows the next time.
        String stamp = FileStamp.of(spec);
        Entry known = entries.get(name(spec));
        boolean current = known != null && known.stamp().equals(stamp);
        if (known != null && current && (known.whole() || wholeReads.get() <= 0)) {
            return known;
        }
        entries.remove(name(spec));
        Optional<Listing> head =
                wholeReads.getAndDecrement() <= 0 && Files.isRegularFile(spec) ? SpecHead.read(spec) : Optional.empty();
        Entry entry =
                new Entry(stamp, head.orElseGet(() -> SpecFile.read(spec, false).listing()), head.isEmpty());
        entries.put(name(spec), entry);
        unsaved.set(true);
        return entry;
    }

    /** Forgets every file but these. False where it cannot be written, which only costs the next start some time. */
    boolean save(List<Path> specs) {
        entries.keySet().retainAll(specs.stream().map(PanelIndex::name).collect(Collectors.toSet()));
        if (!unsaved.getAndSet(false)) {
            return true;
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                Json.MAPPER.writeValue(out, new Stored(writer(), entries));
            }
            AtomicFiles.write(file, bytes.toByteArray());
            return true;
        } catch (IOException | BadInput e) {
            return false;
        }
    }

    private static String name(Path spec) {
        return spec.getFileName().toString();
    }

    private static String writer() {
        return Product.nameAndVersion() + " " + FORMAT;
    }
}
