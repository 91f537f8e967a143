package org.panelbench.ui.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.Listing;
import org.panelbench.library.PanelFilter;
import org.panelbench.library.PanelFilter.Match;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;

/** Applies a filter. Checks that need whole specs are remembered, and run in the background where there are many. */
final class Matcher {
    private static final int MOST_AT_ONCE = 25;
    private static final int BATCH = 100;

    /** @param pending how many panels are not judged yet */
    record Matches(List<SpecFile> shown, int unknown, int pending) {}

    private record Answer(SpecFile file, Match match) {}

    private final Runnable onProgress;
    private PanelFilter question = PanelFilter.NONE;
    private Map<String, Answer> answers = new HashMap<>();
    private boolean working;

    /** @param onProgress should call {@link #match} again, which starts the next batch */
    Matcher(Runnable onProgress) {
        this.onProgress = onProgress;
    }

    Matches match(List<SpecFile> files, PanelFilter filter) {
        PanelFilter asked = PanelFilter.NONE.suiting(filter.host(), filter.replaced());
        if (!asked.equals(question)) {
            answers = new HashMap<>();
        }
        question = asked;
        Function<Listing, Match> quick = filter.onListings();
        List<SpecFile> shown = new ArrayList<>();
        List<SpecFile> pending = new ArrayList<>();
        int unknown = 0;
        for (SpecFile file : files) {
            Match listed = quick.apply(file.listing());
            Match suits = listed == Match.NO || !filter.needsSpec() ? listed : known(file);
            if (suits == null) {
                pending.add(file);
            } else if (listed.and(suits) == Match.YES) {
                shown.add(file);
            } else if (listed.and(suits) == Match.UNKNOWN) {
                unknown++;
            }
        }
        if (!pending.isEmpty() && files.size() <= MOST_AT_ONCE) {
            pending.forEach(file -> answers.put(file.key(), judge(asked, file)));
            return match(files, filter);
        }
        if (!pending.isEmpty() && !working) {
            judgeInBackground(pending.subList(0, Math.min(BATCH, pending.size())));
        }
        return new Matches(shown, unknown, pending.size());
    }

    private @Nullable Match known(SpecFile file) {
        Answer answer = answers.get(file.key());
        return answer != null && answer.file().equals(file) ? answer.match() : null;
    }

    private void judgeInBackground(List<SpecFile> batch) {
        PanelFilter asked = question;
        Map<String, Answer> target = answers;
        working = true;
        Task<List<Answer>> task = new Task<>() {
            @Override
            protected List<Answer> call() {
                return batch.stream().map(file -> judge(asked, file)).toList();
            }
        };
        task.setOnSucceeded(event -> {
            working = false;
            task.getValue().forEach(answer -> target.put(answer.file().key(), answer));
            onProgress.run();
        });
        task.setOnFailed(event -> {
            working = false;
            throw new IllegalStateException(task.getException());
        });
        ForkJoinPool.commonPool().execute(task);
    }

    private static Answer judge(PanelFilter filter, SpecFile file) {
        try {
            return new Answer(file, filter.suits(file.panel()));
        } catch (BadInput unusable) {
            return new Answer(file, Match.UNKNOWN);
        }
    }
}
