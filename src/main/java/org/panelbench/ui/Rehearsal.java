package org.panelbench.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.panelbench.compare.Comparison;
import org.panelbench.library.Folders;
import org.panelbench.library.SpecFile;
import org.panelbench.review.DatasheetCheck;
import org.panelbench.spec.Panel;

/** Java runs code slowly the first time. So while JavaFX starts, another thread reads and compares two panels. */
final class Rehearsal {
    private final CompletableFuture<Void> done = CompletableFuture.runAsync(Rehearsal::run);

    /** A failure is of no account here: the window meets it again, and reports it. */
    void await() {
        done.exceptionally(failure -> null).join();
    }

    private static void run() {
        try (Stream<Path> files = Files.list(Folders.standard().bundledSpecs())) {
            List<Panel> panels = files.filter(file -> file.toString().endsWith(".json"))
                    .limit(2)
                    .map(file -> SpecFile.read(file, true).panel())
                    .toList();
            Comparison.of(panels);
            panels.forEach(DatasheetCheck::of);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
