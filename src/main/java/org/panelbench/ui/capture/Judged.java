package org.panelbench.ui.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.capture.judge.Probes;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;

/**
 * A capture in memory, held against one panel.
 *
 * @param guessed the probes are a proposal that the user has not touched
 */
record Judged(Source source, Capture capture, Panel panel, Probes probes, boolean guessed, Judgement judgement) {
    /** @param stepS the time between samples, where the user had to give it */
    record Source(List<Path> files, @Nullable Double stepS) {
        Source {
            files = files.stream()
                    .map(file -> file.toAbsolutePath().normalize())
                    .toList();
        }

        boolean isOf(Bench bench) {
            return bench.files().equals(files.stream().map(Path::toString).toList())
                    && Objects.equals(stepS, bench.stepS());
        }
    }

    /** What was wrong with the files, then with the board. */
    List<Finding> findings() {
        return Stream.concat(capture.findings().stream(), judgement.findings().stream())
                .toList();
    }

    Bench bench() {
        return Bench.of(
                source.files(),
                source.stepS(),
                probes,
                new Judgement(judgement.cycles(), judgement.worst(), findings()));
    }

    boolean gives(Bench kept) {
        return source.isOf(kept) && kept.fits(panel) && bench().confirms(kept);
    }
}
