package org.panelbench.library;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.panelbench.spec.BadInput;

/** Writes a file whole or not at all: a kill or a full disk leaves the old one as it was. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInput(file + ": this is a folder, not a file.");
            } else if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), bytes);
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), bytes);
            } else {
                // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
                Files.write(file, bytes);
            }
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be written: " + FileFaults.cause(e) + ".", e);
        }
    }

    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInput(folder + ": the folder cannot be made: " + FileFaults.cause(e) + ".", e);
        }
    }

    /** Renames a file that is in the way to the first free name of "NAME.1.bak", "NAME.2.bak" and so on. */
    public static void setAside(Path file) {
        try {
            Files.move(file, freeBackup(file));
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be renamed: " + FileFaults.cause(e) + ".", e);
        }
    }

    /** Copies a file that is about to be replaced, to the name that {@link #setAside} would give it. */
    public static void backUp(Path file) {
        try {
            write(freeBackup(file), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be read: " + FileFaults.cause(e) + ".", e);
        }
    }

    private static Path freeBackup(Path file) {
        int number = 1;
        while (Files.exists(Path.of(file + "." + number + ".bak"))) {
            number++;
        }
        return Path.of(file + "." + number + ".bak");
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path draft = file.resolveSibling(
                ".panelbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                Channels.newOutputStream(out).write(bytes);
                out.force(true);
            }
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
