package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.panelbench.fit.host.HostChoice;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Host;
import org.panelbench.spec.Plan;

/**
 * The bundled hosts and the user's. A user's host with a bundled one's maker and name takes its place.
 *
 * @param problems a sentence for each file that could not be loaded
 */
public record Hosts(List<HostFile> files, List<String> problems) {

    public static Hosts load(Folders folders) {
        Map<String, HostFile> byKey = new TreeMap<>();
        List<String> problems = new ArrayList<>();
        loadFolder(folders.bundledSpecs().resolve("hosts"), true, byKey, problems);
        loadFolder(userFolder(folders), false, byKey, problems);
        return new Hosts(List.copyOf(byKey.values()), List.copyOf(problems));
    }

    public static Path userFolder(Folders folders) {
        return folders.home().resolve("hosts");
    }

    public List<Host> hosts() {
        return files.stream().map(HostFile::host).toList();
    }

    public Optional<HostFile> byKey(String key) {
        return files.stream().filter(file -> file.host().key().equals(key)).findFirst();
    }

    /** The host that a typed name means: its name, with or without the maker, or a unique prefix. */
    public HostFile find(String name) {
        return new NameLookup<HostFile>(
                        "host", file -> file.host().name(), file -> file.host().title())
                .find(name, files);
    }

    /** With the host that a plan carries. It takes the place of a bundled one, but never of the user's own. */
    public Hosts with(Plan plan) {
        Map<String, HostFile> byKey = new TreeMap<>();
        files.forEach(file -> byKey.put(file.host().key(), file));
        HostChoice.in(plan)
                .map(HostChoice::carried)
                .ifPresent(host -> byKey.merge(
                        host.key(), new HostFile(host, null, false), (known, other) -> known.isOwn() ? known : other));
        return new Hosts(List.copyOf(byKey.values()), problems);
    }

    /** The plan's host; empty where none is chosen, or it is not to be had. */
    public Optional<HostFile> chosen(Plan plan) {
        return HostChoice.in(plan).flatMap(choice -> with(plan).byKey(choice.key()));
    }

    /** Saves a host, unknown fields and all, over the user's file for that host, or else as a new file. */
    public static HostFile save(Folders folders, ObjectNode tree) {
        String text = JsonFiles.pretty(tree);
        Host host = HostFile.parse("The edited host", text);
        Path path = load(folders)
                .byKey(host.key())
                .filter(HostFile::isOwn)
                .map(HostFile::path)
                .orElseGet(() -> UserPanels.freePath(userFolder(folders), host.title(), "host"));
        AtomicFiles.createFolder(userFolder(folders));
        AtomicFiles.write(path, text);
        return new HostFile(host, path, false);
    }

    private static void loadFolder(Path folder, boolean bundled, Map<String, HostFile> byKey, List<String> problems) {
        for (Path path : Library.jsonFiles(folder, problems)) {
            try {
                HostFile file = HostFile.read(path, bundled);
                HostFile twin = byKey.get(file.host().key());
                if (twin != null && twin.bundled() == bundled) {
                    problems.add("%s: left out, because %s already describes %s."
                            .formatted(path, twin.path(), twin.host().title()));
                } else {
                    byKey.put(file.host().key(), file);
                }
            } catch (BadInput e) {
                problems.add(BadInput.sentence(e));
            }
        }
    }
}
