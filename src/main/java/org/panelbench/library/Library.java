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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;

/**
 * The bundled panels and the user's. A user's panel with a bundled one's maker and model takes its place.
 *
 * @param files in the order of their keys
 * @param problems a sentence for each file that could not be loaded
 * @param unchecked how many files were only skimmed: they may lack figures that filters ask about, or prove broken
 */
public record Library(List<SpecFile> files, List<String> problems, int unchecked) {
    public static final Library EMPTY = new Library(List.of(), List.of(), 0);

    /** Up to this many files are read in a moment, and kept in memory. */
    private static final int FEW = 100;

    private static final int CHECKED_IN_A_SKIM = 20;

    /** Every file is checked. That takes seconds where thousands are new. */
    public static Library load(Folders folders) {
        return read(folders, true);
    }

    /** The same as {@link #load}, unless many files are new. Then some stay {@link #unchecked}. */
    public static Library skim(Folders folders) {
        return read(folders, false);
    }

    /** Whether the user has so many panels that loading them is noticed. */
    public static boolean isLarge(Folders folders) {
        try (Stream<Path> listing = Files.list(folders.userPanels())) {
            return listing.filter(Library::isJson).skip(FEW).findAny().isPresent();
        } catch (IOException reportedOnLoading) {
            return false;
        }
    }

    /** Reads every file of a large library: see {@link SpecFile#panel}. */
    public List<Panel> panels() {
        return files.stream().map(SpecFile::panel).toList();
    }

    public List<Listing> listings() {
        return files.stream().map(SpecFile::listing).toList();
    }

    public Optional<SpecFile> byKey(String key) {
        return files.stream().filter(file -> file.key().equals(key)).findFirst();
    }

    /** With the panels that a project carries. They take the place of bundled ones, but never of the user's own. */
    public Library with(List<SpecFile> carried) {
        if (carried.isEmpty()) {
            return this;
        }
        Map<String, SpecFile> byKey = new TreeMap<>();
        files.forEach(file -> byKey.put(file.key(), file));
        carried.forEach(file -> byKey.merge(file.key(), file, (known, other) -> known.isOwn() ? known : other));
        return new Library(List.copyOf(byKey.values()), problems, unchecked);
    }

    /** The panel that a typed name means: its model, with or without the maker, or a unique prefix. */
    public SpecFile find(String name) {
        return new NameLookup<SpecFile>("panel", file -> file.listing().model(), file -> file.listing()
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

    private static Library read(Folders folders, boolean whole) {
        Map<String, SpecFile> byKey = new TreeMap<>();
        List<String> problems = new ArrayList<>();
        add(jsonFiles(folders.bundledSpecs(), problems).stream(), path -> SpecFile.read(path, true), byKey, problems);
        List<Path> own = jsonFiles(folders.userPanels(), problems);
        AtomicInteger unchecked = new AtomicInteger();
        if (own.size() <= FEW) {
            add(own.stream(), path -> SpecFile.read(path, false), byKey, problems);
        } else {
            PanelIndex index = PanelIndex.of(folders);
            AtomicInteger wholeReads = new AtomicInteger(whole ? Integer.MAX_VALUE : CHECKED_IN_A_SKIM);
            Function<Path, SpecFile> indexed = path -> {
                PanelIndex.Entry entry = index.read(path, wholeReads);
                unchecked.addAndGet(entry.whole() ? 0 : 1);
                return new SpecFile(entry.listing(), new SpecFile.OnDisk(entry.stamp()), path, false, null);
            };
            add(own.parallelStream(), indexed, byKey, problems);
            if (whole) {
                index.save(own);
            }
        }
        return new Library(List.copyOf(byKey.values()), List.copyOf(problems), unchecked.get());
    }

    private static void add(
            Stream<Path> paths, Function<Path, SpecFile> reader, Map<String, SpecFile> byKey, List<String> problems) {
        for (Outcome outcome : paths.map(path -> Outcome.of(path, reader)).toList()) {
            SpecFile file = outcome.file();
            SpecFile twin = file == null ? null : byKey.get(file.key());
            if (file == null) {
                problems.add(outcome.problem());
            } else if (twin != null && twin.bundled() == file.bundled()) {
                problems.add("%s: left out, because %s already describes %s."
                        .formatted(
                                file.path(),
                                twin.path().getFileName(),
                                twin.listing().title()));
            } else {
                byKey.put(file.key(), file);
            }
        }
    }

    private record Outcome(@Nullable SpecFile file, String problem) {
        static Outcome of(Path path, Function<Path, SpecFile> reader) {
            try {
                return new Outcome(reader.apply(path), "");
            } catch (BadInput e) {
                return new Outcome(null, BadInput.sentence(e));
            }
        }
    }
}
