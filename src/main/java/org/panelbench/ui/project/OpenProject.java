package org.panelbench.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.Project;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.Recovery;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.Workspace;

/** The project in the window: which file it is, what has changed, and the way back. It shows no dialogs. */
public final class OpenProject {
    private static final Duration RECOVERY_DELAY = Duration.millis(400);

    private record State(List<String> ticked, String notes, Plan plan) {}

    private final Workspace workspace;
    private final Recovery recovery;
    private final PauseTransition keepSoon = new PauseTransition(RECOVERY_DELAY);
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private @Nullable ProjectFile file;
    private History<State> history;
    private boolean applying;

    public OpenProject(Workspace workspace) {
        this.workspace = workspace;
        recovery = new Recovery(workspace.folders());
        history = new History<>(state());
        keepSoon.setOnFinished(event -> keepRecovery());
        workspace.planProperty().addListener((property, before, now) -> changed());
        workspace.notesProperty().addListener((property, before, now) -> changed());
        workspace.tickedProperty().addListener((property, before, now) -> {
            history.boundary();
            changed();
            history.boundary();
        });
        // The ticks that come back with the library are no step to undo.
        workspace.whenFilled(() -> {
            history = new History<>(state());
            publish();
        });
        publish();
    }

    public ObservableValue<String> title() {
        return title.getReadOnlyProperty();
    }

    public Optional<Path> path() {
        return Optional.ofNullable(file).map(ProjectFile::path);
    }

    String name() {
        return path().map(path -> path.getFileName().toString().replaceFirst("\\." + ProjectFile.EXTENSION + "$", ""))
                .orElse("Untitled");
    }

    /** Ticks alone do not make an untitled project worth saving: the settings keep them. */
    boolean hasChanges() {
        return !state().equals(
                        file == null ? new State(workspace.tickedKeys(), "", Plan.EMPTY) : stateOf(file.project()));
    }

    boolean changedOutside() {
        return file != null && file.changedOutside();
    }

    void startNew() {
        begin(null, List.of(), new Project(workspace.tickedKeys(), "", Plan.EMPTY, List.of()));
    }

    void open(Path path) {
        ProjectFile read = ProjectFile.read(path.toAbsolutePath());
        begin(read, read.carried(), read.project());
        List<String> remarks = read.remarks(workspace.library());
        if (!remarks.isEmpty()) {
            workspace.tell(String.join("\n", remarks));
        }
    }

    /** False where no window has left any work behind. */
    boolean recover() {
        return recovery.adopt()
                .map(found -> {
                    begin(found.origin(), found.work().carried(), found.work().project());
                    workspace.tell("Panelbench was not closed properly. Your unsaved work is back"
                            + (found.formerOrigin().isEmpty()
                                    ? "."
                                    : ", untitled, because " + found.formerOrigin() + " has changed or gone since."));
                    return true;
                })
                .orElse(false);
    }

    void save(Path target) {
        file = (file == null ? ProjectFile.blank(target) : file).save(target.toAbsolutePath(), project());
        publish();
        keepRecovery();
    }

    /** The window closes, and the user has had their say about the changes. */
    void close() {
        keepSoon.stop();
        recovery.forget();
    }

    ObservableValue<Boolean> canUndo() {
        return canUndo.getReadOnlyProperty();
    }

    ObservableValue<Boolean> canRedo() {
        return canRedo.getReadOnlyProperty();
    }

    void undo() {
        apply(history.undo());
    }

    void redo() {
        apply(history.redo());
    }

    /** What follows is a new step to undo. */
    void endStep() {
        history.boundary();
    }

    private void begin(@Nullable ProjectFile opened, List<SpecFile> carried, Project project) {
        file = opened;
        applying = true;
        workspace.carry(carried);
        apply(stateOf(project));
        history = new History<>(state());
        publish();
    }

    private void apply(State state) {
        applying = true;
        try {
            workspace.edit(plan -> state.plan());
            workspace.tickOnly(state.ticked());
            workspace.notesProperty().set(state.notes());
        } finally {
            applying = false;
        }
        publish();
        keepSoon.play();
    }

    private void changed() {
        if (!applying) {
            history.record(state());
            publish();
            keepSoon.play();
        }
    }

    private void publish() {
        boolean changes = hasChanges();
        title.set(file == null && !changes ? "Panelbench" : name() + (changes ? "*" : "") + " - Panelbench");
        canUndo.set(history.canUndo());
        canRedo.set(history.canRedo());
    }

    private void keepRecovery() {
        try {
            if (hasChanges()) {
                recovery.keep(project(), file);
            } else {
                recovery.forget();
            }
        } catch (BadInput e) {
            workspace.tell("Unsaved work would not survive a crash. " + BadInput.sentence(e));
        }
    }

    private Project project() {
        return Project.of(
                workspace.tickedKeys().stream()
                        .flatMap(key -> workspace.library().byKey(key).stream())
                        .toList(),
                workspace.notesProperty().get(),
                workspace.plan());
    }

    private State state() {
        return new State(workspace.tickedKeys(), workspace.notesProperty().get(), workspace.plan());
    }

    private static State stateOf(Project project) {
        return new State(project.ticked(), project.notes(), project.plan());
    }
}
