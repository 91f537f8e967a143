package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;

/** Where a spec that is being edited is saved, and what saving it would replace. */
public final class EditedSpec {
    private final Folders folders;
    private @Nullable Path path;
    private ObjectNode saved;

    /** A spec that has no file yet. */
    public EditedSpec(Folders folders, ObjectNode spec) {
        this.folders = folders;
        saved = spec.deepCopy();
    }

    /** The user's own panel is saved in place, and any other as a copy. */
    public static EditedSpec of(Folders folders, SpecFile source) {
        EditedSpec edited = new EditedSpec(folders, source.tree());
        edited.path = source.isOwn() ? source.path() : null;
        return edited;
    }

    /** The spec as it was opened, reloaded or last saved. */
    public ObjectNode saved() {
        return saved;
    }

    /** Whether something else has written the file since. A file that is gone has nothing to lose. */
    public boolean changedOutside() {
        try {
            return path != null && Files.exists(path) && !read(path).equals(saved);
        } catch (BadInput e) {
            return true;
        }
    }

    /** @throws BadInput where the file is no longer a spec */
    public ObjectNode reload() {
        if (path != null) {
            saved = SpecFile.read(path, false).tree();
        }
        return saved;
    }

    /** A question for each thing that {@link #save} would replace without the user having seen it. */
    public List<String> conflicts(Panel edited) {
        List<String> questions = new ArrayList<>();
        if (changedOutside()) {
            questions.add(path + " was changed outside this editor. Replace it with your version?");
        }
        twin(edited)
                .ifPresent(twin -> questions.add("You already have a panel named " + edited.title() + ". Replace it?"));
        return questions.stream()
                .map(question -> question + " The replaced file is kept among the deleted panels.")
                .toList();
    }

    public SpecFile save(ObjectNode spec) {
        String text = JsonFiles.pretty(spec);
        Panel panel = SpecFile.parse("The edited panel", text);
        Optional<Path> twin = twin(panel);
        Path target = path != null ? path : twin.orElseGet(() -> UserPanels.freePath(folders, panel));
        if (changedOutside() || twin.equals(Optional.of(target))) {
            DeletedPanels.keepCopy(folders, target);
        }
        AtomicFiles.createFolder(folders.userPanels());
        AtomicFiles.write(target, text);
        twin.filter(other -> !other.equals(target)).ifPresent(other -> DeletedPanels.delete(folders, other));
        path = target;
        saved = read(target);
        return new SpecFile(panel, target, false, null);
    }

    private Optional<Path> twin(Panel panel) {
        return UserPanels.fileOf(folders, panel).filter(other -> !other.equals(path));
    }

    private static ObjectNode read(Path file) {
        return JsonFiles.tree(file.toString(), TextFiles.read(file, SpecFile.MAX_MEGABYTES));
    }
}
