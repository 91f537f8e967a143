package org.panelbench.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Display;
import org.panelbench.spec.Json;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Pixels;

/** A line about each panel of the {@link Library}, in its order, and its problems. */
public record Overview(List<Line> lines, List<String> problems) {
    public record Line(
            String maker, String model, @Nullable Double sizeInch, @Nullable Pixels pixels, String linkText) {}

    /** Learning to read a whole spec takes Jackson longer than all the rest. */
    record Head(String maker, String model, @Nullable Display display, @Nullable Link link) {}

    /** The user's files must be checked whole. The bundled ones were, when Panelbench was built. */
    public static Overview of(Folders folders) {
        return bundledAlone(folders).orElseGet(() -> of(Library.load(folders)));
    }

    static Overview of(Library library) {
        return new Overview(
                library.listings().stream()
                        .map(panel -> new Line(
                                panel.maker(), panel.model(), panel.sizeInch(), panel.pixels(), panel.linkText()))
                        .toList(),
                library.problems());
    }

    /** Empty where the user has panels, or anything is unusual. */
    static Optional<Overview> bundledAlone(Folders folders) {
        List<String> problems = new ArrayList<>();
        if (!Library.jsonFiles(folders.userPanels(), problems).isEmpty()) {
            return Optional.empty();
        }
        Map<String, Line> byKey = new TreeMap<>();
        for (Path file : Library.jsonFiles(folders.bundledSpecs(), problems)) {
            Line line = read(file);
            if (line == null || byKey.put(Names.plain(line.maker()) + "/" + Names.plain(line.model()), line) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(new Overview(List.copyOf(byKey.values()), problems));
    }

    private static @Nullable Line read(Path file) {
        try {
            Head head = Json.MAPPER.readValue(file.toFile(), Head.class);
            if (head == null || head.display() == null || head.link() == null) {
                return null;
            }
            return new Line(
                    head.maker(),
                    head.model(),
                    head.display().sizeInch(),
                    head.display().pixels(),
                    head.link().text());
        } catch (IOException reportedByTheLibrary) {
            return null;
        }
    }
}
