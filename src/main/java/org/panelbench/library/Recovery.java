package org.panelbench.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/**
 * A copy of unsaved work that outlives a kill. Each running window locks its own, so one that nobody locks was left by
 * a window that died.
 */
public final class Recovery implements AutoCloseable {
    private static final String ORIGIN = "unsavedChangesOf";
    private static final String CHECKSUM = "originChecksum";
    private static final String SUFFIX = "." + ProjectFile.EXTENSION;

    private final Path folder;
    private Path file;
    private @Nullable FileChannel lock;

    /**
     * @param origin the project that the work belongs to; null where it was never saved, or has gone or been changed
     *     since, so that saving the work cannot undo someone else's
     * @param formerOrigin the path of a project that has gone or been changed, or empty
     */
    public record Found(ProjectFile work, @Nullable ProjectFile origin, String formerOrigin) {}

    public Recovery(Folders folders) {
        folder = folders.home().resolve("recovery");
        file = folder.resolve(UUID.randomUUID() + SUFFIX);
    }

    /** Takes over the work of one window that died. */
    public Optional<Found> adopt() {
        for (Path left : leftovers()) {
            FileChannel held = tryLock(left);
            if (held != null && !Files.exists(left)) {
                // Its window was alive, and has saved since the folder was listed.
                release(held);
            } else if (held != null) {
                close();
                lock = held;
                file = left;
                return Optional.of(read());
            }
        }
        return Optional.empty();
    }

    public void keep(Project project, @Nullable ProjectFile origin) {
        AtomicFiles.createFolder(folder);
        if (lock == null) {
            lock = tryLock(file);
        }
        ProjectFile copy = ProjectFile.blank(file);
        if (origin != null) {
            copy.tree().put(ORIGIN, origin.path().toAbsolutePath().toString()).put(CHECKSUM, checksum(origin));
        }
        copy.save(file, project);
    }

    /** The work was saved or given up. */
    public void forget() {
        try {
            // While it is still locked, or a window that starts just now would take it over.
            Files.deleteIfExists(file);
            close();
            Files.deleteIfExists(lockOf(file));
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be removed: " + FileFaults.cause(e) + ".", e);
        }
    }

    /** Leaves the copy for the next start, as a kill does. */
    @Override
    public void close() {
        release(lock);
        lock = null;
    }

    private Found read() {
        try {
            ProjectFile work = ProjectFile.read(file);
            String path = work.tree().path(ORIGIN).asText();
            ProjectFile origin = unchanged(path, work.tree().path(CHECKSUM).asLong());
            return new Found(work, origin, origin == null ? path : "");
        } catch (BadInput e) {
            AtomicFiles.setAside(file);
            throw new BadInput(
                    "Unsaved work could not be restored, and is kept as a .bak file. " + BadInput.sentence(e), e);
        }
    }

    private static @Nullable ProjectFile unchanged(String path, long checksum) {
        try {
            ProjectFile now = ProjectFile.read(Path.of(path));
            return checksum(now) == checksum ? now : null;
        } catch (BadInput | InvalidPathException gone) {
            return null;
        }
    }

    private static long checksum(ProjectFile project) {
        CRC32 sum = new CRC32();
        sum.update(project.tree().toString().getBytes(StandardCharsets.UTF_8));
        return sum.getValue();
    }

    private List<Path> leftovers() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(each -> each.toString().endsWith(SUFFIX))
                    .sorted(Comparator.comparingLong(
                                    (Path each) -> each.toFile().lastModified())
                            .reversed())
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private static Path lockOf(Path work) {
        return Path.of(work + ".lock");
    }

    private static @Nullable FileChannel tryLock(Path work) {
        FileChannel channel = null;
        try {
            channel = FileChannel.open(lockOf(work), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (IOException | OverlappingFileLockException taken) {
            // Either way it is not ours.
        }
        release(channel);
        return null;
    }

    private static void release(@Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
