package org.panelbench.ui.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.ExampleCapture;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.CycleChoice;
import org.panelbench.capture.judge.Judge;
import org.panelbench.capture.judge.Probes;
import org.panelbench.importer.capture.CaptureFiles;
import org.panelbench.importer.capture.Progress;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.ui.capture.Judged.Source;
import org.panelbench.ui.common.Workspace;

/**
 * Keeps the capture in memory in step with the focused panel and with what the project holds for it. Only the user's
 * own actions change the project: a file that has changed never overwrites a kept result unasked.
 */
final class CaptureModel {
    static final String EXAMPLE = "Synthetic example for ";

    private static final String NOT_READ = "The capture has not been read.";

    private final Workspace workspace;
    private final Runnable onChange;
    private final BiConsumer<List<Path>, Throwable> onRefusal;
    private @Nullable Wanted wanted;
    private @Nullable Judged judged;
    private @Nullable Task<Judged> task;
    private String trouble = NOT_READ;

    private record Wanted(Panel panel, Optional<Bench> kept) {}

    sealed interface State {}

    record Empty() implements State {}

    record Busy(Worker<?> work) implements State {}

    /** @param kept false while it is only tried against this panel */
    record Live(Judged judged, boolean kept) implements State {}

    /** The project's result, without the samples. */
    record Stored(Panel panel, Bench bench, String why) implements State {}

    /** @param onRefusal hears why files that the user chose could not be opened */
    CaptureModel(Workspace workspace, Runnable onChange, BiConsumer<List<Path>, Throwable> onRefusal) {
        this.workspace = workspace;
        this.onChange = onChange;
        this.onRefusal = onRefusal;
    }

    State state() {
        if (task != null) {
            return new Busy(task);
        }
        if (wanted == null) {
            return new Empty();
        }
        Bench kept = wanted.kept().orElse(null);
        if (judged == null || !judged.panel().equals(wanted.panel())) {
            return kept == null ? new Empty() : new Stored(wanted.panel(), kept, trouble);
        }
        return kept == null || judged.gives(kept)
                ? new Live(judged, kept != null)
                : new Stored(wanted.panel(), kept, trouble);
    }

    /** Catches up with the workspace. */
    void follow() {
        Panel panel = workspace.focused();
        Wanted now = new Wanted(panel, Bench.in(workspace.plan(), panel));
        if (now.equals(wanted)) {
            return;
        }
        wanted = now;
        trouble = NOT_READ;
        stop();
        Judged last = judged;
        if (now.kept().isPresent()) {
            if (!(state() instanceof Live)) {
                restore(panel, now.kept().get());
            }
        } else if (last != null && isKeptForAny(last.source())) {
            start(
                    "Judging",
                    progress -> judge(last.source(), last.capture(), panel, null),
                    this::hold,
                    refusal(last.source()));
        } else {
            judged = null;
        }
        onChange.run();
    }

    /** @param probes null to have them proposed, as they also are where the capture lacks one of their channels */
    void open(Source source, @Nullable Probes probes) {
        Panel panel = workspace.focused();
        start(
                "Reading the capture",
                progress -> judge(source, read(source, progress), panel, probes),
                this::keep,
                refusal(source));
    }

    /** It goes through a file like any other, so a project can find it again and its name says what it is. */
    void openExample() {
        Panel panel = workspace.focused();
        Path folder = workspace.folders().home().resolve("examples");
        Path file = folder.resolve(EXAMPLE + FileTypes.safeName(panel.model()) + ".csv");
        Source source = new Source(List.of(file), null);
        start(
                "Making the example",
                progress -> {
                    ExampleCapture example = new ExampleCapture(panel);
                    AtomicFiles.createFolder(folder);
                    AtomicFiles.write(file, example.csv());
                    return judge(source, read(source, progress), panel, example.probes());
                },
                this::keep,
                refusal(source));
    }

    void probe(Probes probes) {
        if (state() instanceof Live live) {
            Judged last = live.judged();
            start(
                    "Judging",
                    progress -> judge(last.source(), last.capture(), last.panel(), probes),
                    live.kept() ? this::keep : this::hold,
                    refusal(last.source()));
        }
    }

    void keep(Judged result) {
        hold(result);
        Panel panel = result.panel();
        workspace.edit(plan -> {
            boolean sameFiles =
                    Bench.in(plan, panel).filter(result.source()::isOf).isPresent();
            return result.bench().keep(sameFiles ? plan : CycleChoice.choose(plan, panel, CycleChoice.WORST), panel);
        });
    }

    void close() {
        stop();
        judged = null;
        Panel panel = workspace.focused();
        workspace.edit(plan -> CycleChoice.choose(Bench.forget(plan, panel), panel, CycleChoice.WORST));
        onChange.run();
    }

    void cancel() {
        stop();
        onChange.run();
    }

    private void restore(Panel panel, Bench kept) {
        Judged last = judged;
        start(
                "Reading the capture",
                progress -> {
                    Source source = new Source(kept.paths(), kept.stepS());
                    Capture capture =
                            last != null && last.source().equals(source) ? last.capture() : read(source, progress);
                    return judge(source, capture, panel, kept.probes());
                },
                result -> {
                    hold(result);
                    trouble = kept.fits(panel) ? "The file gives a different one now." : Bench.OUTDATED;
                },
                failure -> trouble = BadInput.sentence(failure));
    }

    private void hold(Judged result) {
        judged = result;
    }

    private boolean isKeptForAny(Source source) {
        return workspace.ticked().stream()
                .flatMap(panel -> Bench.in(workspace.plan(), panel).stream())
                .anyMatch(source::isOf);
    }

    private Consumer<Throwable> refusal(Source source) {
        return failure -> onRefusal.accept(source.files(), failure);
    }

    private static Capture read(Source source, Progress progress) {
        return CaptureFiles.read(source.files(), source.stepS(), progress);
    }

    private static Judged judge(Source source, Capture capture, Panel panel, @Nullable Probes given) {
        Probes probes = given != null
                        && given.channels().values().stream()
                                .allMatch(name -> capture.channel(name).isPresent())
                ? given
                : Probes.propose(capture, panel);
        return new Judged(source, capture, panel, probes, !probes.equals(given), Judge.of(capture, panel, probes));
    }

    private void start(
            String doing, Function<Progress, Judged> work, Consumer<Judged> then, Consumer<Throwable> otherwise) {
        stop();
        Task<Judged> next = new Task<>() {
            {
                updateTitle(doing + "…");
            }

            @Override
            protected Judged call() {
                return work.apply(done -> updateProgress(done, 1));
            }
        };
        next.setOnSucceeded(event -> finish(next, () -> then.accept(next.getValue())));
        next.setOnFailed(event -> finish(next, () -> otherwise.accept(next.getException())));
        task = next;
        Thread thread = new Thread(next, doing);
        thread.setDaemon(true);
        thread.start();
        onChange.run();
    }

    /** A task can end just before it is cancelled, and report after. */
    private void finish(Task<Judged> ended, Runnable outcome) {
        if (ended.equals(task)) {
            task = null;
            outcome.run();
            onChange.run();
        }
    }

    private void stop() {
        if (task != null) {
            task.cancel();
            task = null;
        }
    }
}
