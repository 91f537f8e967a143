package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;

/** The user's own panels. A copy of a bundled panel takes its place in the library; the bundled file never changes. */
public final class UserPanels {
    private static final int MAX_NAME_LENGTH = 80;

    private UserPanels() {}

    /** Saves a spec, unknown fields and all, over the user's file for that panel, or else as a new file. */
    public static SpecFile save(Folders folders, ObjectNode spec) {
        String text = JsonFiles.pretty(spec);
        Panel panel = SpecFile.parse("The edited panel", text);
        Path path = fileOf(folders, panel).orElseGet(() -> freePath(folders, panel));
        AtomicFiles.createFolder(folders.userPanels());
        AtomicFiles.write(path, text);
        return new SpecFile(panel, path, false, null);
    }

    /** Saves a panel whose name is known to be free, without reading the library as {@link #save} does. */
    public static Panel add(Folders folders, ObjectNode spec) {
        String text = JsonFiles.pretty(spec);
        Panel panel = SpecFile.parse("The new panel", text);
        AtomicFiles.createFolder(folders.userPanels());
        AtomicFiles.write(freePath(folders, panel), text);
        return panel;
    }

    /** Saves a changed copy of a panel. It refuses to replace a copy that was not the starting point. */
    public static SpecFile change(Folders folders, SpecFile source, Consumer<ObjectNode> change) {
        Optional<Path> other = fileOf(folders, source.panel()).filter(own -> !own.toAbsolutePath()
                .normalize()
                .equals(source.path().toAbsolutePath().normalize()));
        if (other.isPresent()) {
            throw new BadInput("%s is already your copy of the %s. Change that one, or remove it first."
                    .formatted(other.get(), source.panel().model()));
        }
        ObjectNode spec = source.tree();
        change.accept(spec);
        return save(folders, spec);
    }

    static Optional<Path> fileOf(Folders folders, Panel panel) {
        Library skimmed = Library.skim(folders);
        // A skimmed file may yet prove broken, and a broken file is never replaced.
        Library library =
                skimmed.unchecked() > 0 && skimmed.byKey(panel.key()).isPresent() ? Library.load(folders) : skimmed;
        return library.byKey(panel.key()).filter(SpecFile::isOwn).map(SpecFile::path);
    }

    /** A file that is in the way, even an unreadable one, is left alone. */
    static Path freePath(Folders folders, Panel panel) {
        return freePath(folders.userPanels(), panel.maker() + " " + panel.model(), "panel");
    }

    /** Named after the title's plain letters and digits, or by the fallback where it has none. */
    static Path freePath(Path folder, String title, String fallback) {
        String name = title.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return freePath(
                folder, name.isEmpty() ? fallback : name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)));
    }

    public static Path freePath(Path folder, String name) {
        Path path = folder.resolve(name + ".json");
        for (int number = 2; Files.exists(path); number++) {
            path = folder.resolve(name + "-" + number + ".json");
        }
        return path;
    }
}
