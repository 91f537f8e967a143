package org.panelbench.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * A stored plan names each capture twice: by its full path, and by the way to it from the project. So it is found
 * whether the project moves with its captures or without them. A plan in memory has only the full path.
 */
final class CapturePaths {
    private static final String FULL = "files";
    private static final String RELATIVE = "relativeFiles";

    private final Path folder;

    CapturePaths(Path project) {
        folder = project.toAbsolutePath().resolveSibling("").normalize();
    }

    /** The relative path comes first, so that a copy of a folder uses its own captures. */
    Map<String, JsonNode> found(Map<String, JsonNode> stored) {
        return eachCapture(stored, (name, capture) -> {
            JsonNode relative = capture.path(RELATIVE);
            ArrayNode files = capture.withArrayProperty(FULL);
            for (int i = 0; i < files.size(); i++) {
                String full = files.get(i).asText();
                files.set(
                        i,
                        existing(relative.path(i).asText())
                                .or(() -> existing(full))
                                .map(Path::toString)
                                .orElse(full));
            }
            capture.remove(RELATIVE);
        });
    }

    /** @param before the plan as it was stored: a capture that is missing for now keeps the way that it had there */
    Map<String, JsonNode> stored(Map<String, JsonNode> plan, JsonNode before) {
        return eachCapture(plan, (name, capture) -> {
            JsonNode old = before.path(name);
            ArrayNode relative = capture.putArray(RELATIVE);
            for (JsonNode full : capture.path(FULL)) {
                int i = relative.size();
                String oldWay = full.equals(old.path(FULL).path(i))
                        ? old.path(RELATIVE).path(i).asText()
                        : "";
                relative.add(existing(full.asText()).map(this::wayTo).orElse(oldWay));
            }
        });
    }

    /** Empty for a file on another drive. */
    private String wayTo(Path file) {
        return file.getRoot().equals(folder.getRoot())
                ? folder.relativize(file).toString().replace(File.separatorChar, '/')
                : "";
    }

    private Optional<Path> existing(String name) {
        try {
            return Optional.of(folder.resolve(name).normalize()).filter(Files::isRegularFile);
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    private static Map<String, JsonNode> eachCapture(
            Map<String, JsonNode> plan, BiConsumer<String, ObjectNode> change) {
        Map<String, JsonNode> changed = new TreeMap<>(plan);
        plan.forEach((name, entry) -> {
            if (name.startsWith("capture:") && entry instanceof ObjectNode capture) {
                ObjectNode copy = capture.deepCopy();
                change.accept(name, copy);
                changed.put(name, copy);
            }
        });
        return changed;
    }
}
