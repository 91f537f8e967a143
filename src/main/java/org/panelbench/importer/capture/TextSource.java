package org.panelbench.importer.capture;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;

/** A text file of any length as bytes in which ASCII stands for itself: UTF-16 comes out as UTF-8. */
final class TextSource implements Closeable {
    private static final int MAX_GIGABYTES = 2;
    private static final long MAX_BYTES = (long) MAX_GIGABYTES << 30;
    private static final int HEAD_BYTES = 1 << 18;

    private final Path file;
    private final Progress progress;
    private final long size;
    private final InputStream in;
    private @Nullable Reader wide;
    private long done;

    TextSource(Path file, Progress progress) throws IOException {
        this.file = file;
        this.progress = progress;
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file.");
        }
        size = Files.size(file);
        checkSize(size);
        in = new BufferedInputStream(Files.newInputStream(file));
    }

    /** The first whole lines. Call this once, before {@link #read}, which starts at the beginning again. */
    List<String> head() throws IOException {
        in.mark(HEAD_BYTES);
        byte[] bytes = in.readNBytes(HEAD_BYTES);
        in.reset();
        Charset utf16 = TextFiles.utf16(bytes);
        wide = utf16 == null ? null : new InputStreamReader(in, utf16);
        String text = TextFiles.decode(bytes);
        String start = text.substring(0, Math.min(text.length(), 2000)).replaceAll("\0+$", "");
        if (start.chars().filter(letter -> letter < '\t').count() > 4) {
            throw new BadInput(file + ": this is a binary file of a kind that Panelbench does not read."
                    + " Save the capture as CSV, VCD or a sigrok session.");
        }
        List<String> lines = text.lines().toList();
        return bytes.length == HEAD_BYTES && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** @return how many bytes were read, or -1 at the end */
    int read(byte[] into, int at, int room) throws IOException {
        progress.reached(Math.min(1, (double) done / Math.max(1, size)));
        // The size of a pipe reads as 0, so the reading is bounded as well.
        checkSize(done);
        if (wide == null) {
            int count = in.read(into, at, room);
            done += count;
            return count;
        }
        char[] letters = new char[room / 3];
        int count = wide.read(letters);
        if (count < 0) {
            return -1;
        }
        done += 2L * count;
        byte[] bytes = new String(letters, 0, count).getBytes(StandardCharsets.UTF_8);
        System.arraycopy(bytes, 0, into, at, bytes.length);
        return bytes.length;
    }

    private void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new BadInput(file + ": the file is larger than the limit of " + MAX_GIGABYTES + " GB.");
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
