package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.panelbench.spec.Panel;

/** A panel and the file it was read from. */
public record SpecFile(Panel panel, Path path, boolean bundled) {
    static final int MAX_MEGABYTES = 4;

    public static SpecFile read(Path path, boolean bundled) {
        return new SpecFile(parse(path.toString(), TextFiles.read(path, MAX_MEGABYTES)), path, bundled);
    }

    public static Panel parse(String origin, String text) {
        return JsonFiles.parse(origin, text, Panel.class, Panel.FORMAT);
    }

    /** The file as it is now, with the fields that the model does not know. */
    public ObjectNode tree() {
        return JsonFiles.tree(path.toString(), TextFiles.read(path, MAX_MEGABYTES));
    }
}
