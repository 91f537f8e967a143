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
public record SpecFile(Panel panel, Path path, boolean bundled, @Nullable ObjectNode carried) {
    static final int MAX_MEGABYTES = 4;

    public static SpecFile read(Path path, boolean bundled) {
        return new SpecFile(parse(path.toString(), TextFiles.read(path, MAX_MEGABYTES)), path, bundled, null);
    }

    public static Panel parse(String origin, String text) {
        return JsonFiles.parse(origin, text, Panel.class, Panel.FORMAT);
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
