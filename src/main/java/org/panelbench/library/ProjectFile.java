package org.panelbench.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/**
 * A project on disk.
 *
 * @param carried the project's own panels
 * @param tree the file as it was read, so that fields this version does not know survive a save
 */
public record ProjectFile(Path path, Project project, List<SpecFile> carried, ObjectNode tree) {
    public static final String EXTENSION = "panelbench";
    static final int FORMAT = 1;
    private static final int MAX_MEGABYTES = 32;

    private record Stored(List<String> ticked, String notes, Map<String, JsonNode> plan, List<Panel> panels) {}

    public static ProjectFile read(Path path) {
        return parse(path, TextFiles.read(path, MAX_MEGABYTES));
    }

    private static ProjectFile parse(Path path, String text) {
        Stored stored = JsonFiles.parse(path.toString(), text, Stored.class, FORMAT);
        ObjectNode tree = JsonFiles.tree(path.toString(), text);
        if (!tree.has("ticked")) {
            throw new BadInput(path + ", line 1: this is not a project: \"ticked\" is missing.");
        }
        PlanEntries.check(path.toString(), text, stored.plan().keySet());
        List<ObjectNode> specs = new ArrayList<>();
        List<SpecFile> carried = new ArrayList<>();
        for (JsonNode spec : tree.path("panels")) {
            specs.add((ObjectNode) spec);
            carried.add(new SpecFile(
                    SpecFile.parse(path + ": panels[" + carried.size() + "]", spec.toString()),
                    path,
                    false,
                    (ObjectNode) spec));
        }
        Plan plan = new Plan(new CapturePaths(path).found(stored.plan()));
        return new ProjectFile(
                path,
                new Project(stored.ticked(), stored.notes(), plan, List.copyOf(specs)),
                List.copyOf(carried),
                tree);
    }

    /** A project that is not on disk yet. */
    public static ProjectFile blank(Path path) {
        return new ProjectFile(path, Project.EMPTY, List.of(), Json.MAPPER.createObjectNode());
    }

    /** Writes the project whole or not at all, and returns what is then on disk. */
    public ProjectFile save(Path target, Project changed) {
        String text = text(target, changed);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        // What would not open again must not replace what does.
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new BadInput("%s: not saved, because the project is larger than the limit of %s MB."
                    .formatted(target, MAX_MEGABYTES));
        }
        ProjectFile saved = parse(target, text);
        AtomicFiles.write(target, bytes);
        return saved;
    }

    /** Saves in place where nobody can be asked, and so refuses to replace what someone else has written since. */
    public ProjectFile update(Project changed) {
        if (changedOutside()) {
            throw new BadInput(path + ": not saved, because another program has just changed it. Try again.");
        }
        return save(path, changed);
    }

    private String text(Path target, Project changed) {
        ObjectNode saved = tree.deepCopy().put("format", FORMAT);
        changed.ticked().forEach(saved.putArray("ticked")::add);
        saved.put("notes", changed.notes());
        saved.putObject("plan")
                .setAll(new CapturePaths(target).stored(changed.plan().entries(), tree.path("plan")));
        saved.putArray("panels").addAll(changed.panels());
        return JsonFiles.pretty(saved);
    }

    /** Whether someone else has written the file since it was read. */
    public boolean changedOutside() {
        try {
            return Files.exists(path) && !read(path).tree().equals(tree);
        } catch (BadInput nowUnreadable) {
            return true;
        }
    }

    /** What the user should know on opening it with this library, which has the carried panels already. */
    public List<String> remarks(Library library) {
        List<String> remarks = new ArrayList<>();
        for (SpecFile spec : carried) {
            library.byKey(spec.panel().key())
                    .filter(used -> !used.panel().equals(spec.panel()))
                    .ifPresent(
                            used -> remarks.add("Your %s (%s) differs from the one saved in the project. Yours is used."
                                    .formatted(spec.panel().title(), used.path())));
        }
        project.ticked().stream()
                .filter(key -> library.byKey(key).isEmpty())
                .forEach(key -> remarks.add(
                        "The project names the panel " + key + ", which is neither in it nor in the library."));
        return remarks;
    }
}
