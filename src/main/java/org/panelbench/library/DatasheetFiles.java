package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;

/** Where each panel's datasheet lies on this computer. It is kept out of the spec, which may be passed on. */
public final class DatasheetFiles {
    private DatasheetFiles() {}

    /** Empty where none is known, or the file has gone. */
    public static Optional<Path> of(Folders folders, Panel panel) {
        try {
            return Optional.of(Path.of(read(folders).path(panel.key()).asText()))
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    public static void remember(Folders folders, Panel panel, Path datasheet) {
        ObjectNode all =
                read(folders).put(panel.key(), datasheet.toAbsolutePath().toString());
        AtomicFiles.createFolder(folders.home());
        AtomicFiles.write(file(folders), JsonFiles.pretty(all));
    }

    /** Without the list, the user is merely asked for the datasheet again. */
    private static ObjectNode read(Folders folders) {
        try {
            return JsonFiles.tree("", TextFiles.read(file(folders), 1));
        } catch (BadInput missingOrDamaged) {
            return Json.MAPPER.createObjectNode();
        }
    }

    private static Path file(Folders folders) {
        return folders.home().resolve("datasheets.json");
    }
}
