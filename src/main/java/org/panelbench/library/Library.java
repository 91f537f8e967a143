package org.panelbench.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;

/**
 * The bundled panels and the user's. A user's panel with a bundled one's maker and model takes its place.
 *
 * @param problems a sentence for each file that could not be loaded
 */
public record Library(List<SpecFile> files, List<String> problems) {
    public static Library load(Folders folders) {
        Map<String, SpecFile> byKey = new TreeMap<>();
        List<String> problems = new ArrayList<>();
        loadFolder(folders.bundledSpecs(), true, byKey, problems);
        loadFolder(folders.userPanels(), false, byKey, problems);
        return new Library(List.copyOf(byKey.values()), List.copyOf(problems));
    }

    public List<Panel> panels() {
        return files.stream().map(SpecFile::panel).toList();
    }

    public Optional<SpecFile> byKey(String key) {
        return files.stream().filter(file -> file.panel().key().equals(key)).findFirst();
    }

    /** With the panels that a project carries. They take the place of bundled ones, but never of the user's own. */
    public Library with(List<SpecFile> carried) {
        if (carried.isEmpty()) {
            return this;
        }
        Map<String, SpecFile> byKey = new TreeMap<>();
        files.forEach(file -> byKey.put(file.panel().key(), file));
        carried.forEach(file -> byKey.merge(file.panel().key(), file, (known, other) -> known.isOwn() ? known : other));
        return new Library(List.copyOf(byKey.values()), problems);
    }

    /** The panel that a typed name means: its model, with or without the maker, or a unique prefix. */
    public SpecFile find(String name) {
        return new NameLookup<SpecFile>("panel", file -> file.panel().model(), file -> file.panel()
                        .title())
                .find(name, files);
    }

    /** The JSON files in a folder, in name order; none where there is no such folder. */
    static List<Path> jsonFiles(Path folder, List<String> problems) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.filter(Library::isJson).sorted().toList();
        } catch (IOException e) {
            problems.add(folder + ": cannot be read: " + FileFaults.cause(e) + ".");
            return List.of();
        }
    }

    private static boolean isJson(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".json") && !name.startsWith(".");
    }

    private static void loadFolder(Path folder, boolean bundled, Map<String, SpecFile> byKey, List<String> problems) {
        for (Path path : jsonFiles(folder, problems)) {
            try {
                SpecFile file = SpecFile.read(path, bundled);
                SpecFile twin = byKey.get(file.panel().key());
                if (twin != null && twin.bundled() == bundled) {
                    problems.add("%s: left out, because %s already describes %s."
                            .formatted(
                                    path,
                                    twin.path().getFileName(),
                                    twin.panel().title()));
                } else {
                    byKey.put(file.panel().key(), file);
                }
            } catch (BadInput e) {
                problems.add(BadInput.sentence(e));
            }
        }
    }
}
