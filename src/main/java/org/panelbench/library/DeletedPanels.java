package org.panelbench.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;

/** Panels that were deleted or replaced. Their files wait in a folder of their own until they are restored. */
public final class DeletedPanels {
    /** @param title the panel's, or else the name of a file that is no longer a spec */
    public record Entry(Path file, String title, Instant deleted) {}

    private DeletedPanels() {}

    public static void delete(Folders folders, Path file) {
        keepCopy(folders, file);
        remove(file);
    }

    /** The latest first. */
    public static List<Entry> list(Folders folders) {
        return Library.jsonFiles(folder(folders), new ArrayList<>()).stream()
                .map(file -> new Entry(
                        file, title(file), Instant.ofEpochMilli(file.toFile().lastModified())))
                .sorted(Comparator.comparing(Entry::deleted).reversed())
                .toList();
    }

    /** A panel of the user's that has the same name changes places with it. */
    public static Panel restore(Folders folders, Entry entry) {
        Panel panel = SpecFile.read(entry.file(), false).panel();
        Optional<Path> twin = UserPanels.fileOf(folders, panel);
        twin.ifPresent(file -> keepCopy(folders, file));
        AtomicFiles.createFolder(folders.userPanels());
        copy(entry.file(), twin.orElseGet(() -> UserPanels.freePath(folders, panel)));
        remove(entry.file());
        return panel;
    }

    static void keepCopy(Folders folders, Path file) {
        AtomicFiles.createFolder(folder(folders));
        copy(
                file,
                UserPanels.freePath(
                        folder(folders), String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "")));
    }

    private static void copy(Path from, Path to) {
        AtomicFiles.write(to, TextFiles.bytes(from, SpecFile.MAX_MEGABYTES));
    }

    private static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be removed: " + FileFaults.cause(e) + ".", e);
        }
    }

    private static String title(Path file) {
        try {
            return SpecFile.read(file, false).panel().title();
        } catch (BadInput e) {
            return String.valueOf(file.getFileName());
        }
    }

    private static Path folder(Folders folders) {
        return folders.home().resolve("deleted-panels");
    }
}
