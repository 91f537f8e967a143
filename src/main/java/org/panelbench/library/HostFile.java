package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panelbench.fit.host.HostChoice;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Host;
import org.panelbench.spec.Json;
import org.panelbench.spec.Plan;

/**
 * A host and the file it was read from.
 *
 * @param path null where a project carries it
 */
public record HostFile(Host host, @Nullable Path path, boolean bundled) {
    public static HostFile read(Path path, boolean bundled) {
        return new HostFile(parse(path.toString(), TextFiles.read(path, SpecFile.MAX_MEGABYTES)), path, bundled);
    }

    public static Host parse(String origin, String text) {
        return JsonFiles.parse(origin, text, Host.class, Host.FORMAT);
    }

    /** Whether it lies in the user's own folder, or was named by its path. */
    public boolean isOwn() {
        return !bundled && path != null;
    }

    /** The file as it is now, with the fields that the model does not know. */
    public ObjectNode tree() {
        return path == null
                ? Json.MAPPER.valueToTree(host)
                : JsonFiles.tree(path.toString(), TextFiles.read(path, SpecFile.MAX_MEGABYTES));
    }

    /** Whether the file now holds something else. One that is gone has nothing to lose. */
    public boolean differsFrom(ObjectNode seen) {
        try {
            return path != null && Files.exists(path) && !tree().equals(seen);
        } catch (BadInput nowUnreadable) {
            return true;
        }
    }

    /** The plan with this as its host. */
    public Plan chosenIn(Plan plan) {
        return HostChoice.choose(plan, host, bundled);
    }
}
