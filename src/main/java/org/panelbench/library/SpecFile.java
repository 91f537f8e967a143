package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Panel;

/**
 * A panel and the file it was read from.
 *
 * @param carried the spec itself, where the file is a project that carries it
 */
public record SpecFile(Listing listing, Content content, Path path, boolean bundled, @Nullable ObjectNode carried) {
    static final int MAX_MEGABYTES = 4;

    sealed interface Content {}

    record InMemory(Panel panel) implements Content {}

    /** The stamp makes a file that has changed unequal to what it was. */
    record OnDisk(String stamp) implements Content {}

    public SpecFile(Panel panel, Path path, boolean bundled, @Nullable ObjectNode carried) {
        this(Listing.of(panel), new InMemory(panel), path, bundled, carried);
    }

    public static SpecFile read(Path path, boolean bundled) {
        return new SpecFile(parse(path.toString(), TextFiles.read(path, MAX_MEGABYTES)), path, bundled, null);
    }

    public static Panel parse(String origin, String text) {
        return JsonFiles.parse(origin, text, Panel.class, Panel.FORMAT);
    }

    /**
     * A large library reads the file for this, so use the {@link #listing} to go through all panels.
     *
     * @throws org.panelbench.spec.BadInput where the file has been broken or removed since it was listed
     */
    public Panel panel() {
        return content instanceof InMemory held
                ? held.panel()
                : read(path, bundled).panel();
    }

    public String key() {
        return listing.key();
    }

    /** Whether it lies in the user's own folder, or was named by its path. */
    public boolean isOwn() {
        return !bundled && carried == null;
    }

    /** The file as it is now, with the fields that the model does not know. */
    public ObjectNode tree() {
        return carried != null
                ? carried.deepCopy()
                : JsonFiles.tree(path.toString(), TextFiles.read(path, MAX_MEGABYTES));
    }
}
