package org.panelbench.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;

/** Reads the library for the window. A large one is listed first and checked afterwards, off the FX thread. */
final class LibraryLoader {
    private static final Executor LISTER = new ForkJoinPool();
    /** Checking thousands of new files takes seconds, so it leaves a core to the window. */
    private static final Executor CHECKER =
            new ForkJoinPool(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));

    private final Folders folders;
    private final Consumer<Library> show;
    /** Only the newest request may deliver: an older one could undo a save. */
    private final AtomicInteger newest = new AtomicInteger();

    private final List<Runnable> waiting = new ArrayList<>();
    private boolean filled = true;

    LibraryLoader(Folders folders, Consumer<Library> show) {
        this.folders = folders;
        this.show = show;
    }

    static void readAhead(Folders folders) {
        LISTER.execute(() -> {
            if (Library.isLarge(folders)) {
                skim(folders);
            }
        });
    }

    /** One at a time, because each finds in the index what the last one read. */
    private static synchronized Library skim(Folders folders) {
        return Library.skim(folders);
    }

    void fill() {
        filled = false;
        inBackground(LISTER, LibraryLoader::skim, show);
    }

    boolean isFilled() {
        return filled;
    }

    void whenFilled(Runnable action) {
        if (filled) {
            action.run();
        } else {
            waiting.add(action);
        }
    }

    void now() {
        newest.incrementAndGet();
        deliver(Library.skim(folders), show);
    }

    void soon(Consumer<Library> then) {
        if (Library.isLarge(folders)) {
            inBackground(LISTER, LibraryLoader::skim, then);
        } else {
            newest.incrementAndGet();
            deliver(Library.load(folders), then);
        }
    }

    private void inBackground(Executor executor, Function<Folders, Library> read, Consumer<Library> then) {
        int request = newest.incrementAndGet();
        executor.execute(() -> {
            if (request == newest.get()) {
                Library library = read.apply(folders);
                Platform.runLater(() -> {
                    if (request == newest.get()) {
                        deliver(library, then);
                    }
                });
            }
        });
    }

    private void deliver(Library library, Consumer<Library> then) {
        then.accept(library);
        filled = true;
        if (library.unchecked() > 0) {
            inBackground(CHECKER, Library::load, then);
        }
        while (!waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }
}
