package org.panelbench.ui.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.capture.judge.Probes;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** A capture in memory, held against one panel. */
record Judged(Source source, Capture capture, Panel panel, Probes probes, Judgement judgement) {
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

    /** As a project gives it back, so that it can be compared with a kept one. */
    Bench bench() {
        Bench fresh = Bench.of(source.files(), source.stepS(), probes, judgement);
        return Bench.in(fresh.keep(Plan.EMPTY, panel), panel).orElseThrow();
    }
}
