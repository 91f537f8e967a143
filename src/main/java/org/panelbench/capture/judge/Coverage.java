package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;

/** Says what a judgement leaves open, so that silence is not taken for a pass. */
final class Coverage {
    private Coverage() {}

    static List<Finding> of(Panel panel, Judgement.Results worst) {
        List<Finding> findings = new ArrayList<>();
        List<Measured> all = worst.rows().toList();
        if (all.stream().noneMatch(Coverage::isJudged)) {
            findings.add(Finding.warning(
                    "capture.nothing-judged",
                    "Nothing in this capture could be held against a limit of the " + panel.model() + "."));
        }
        if (worst.intervals().isEmpty()) {
            findings.add(Finding.note(
                    "capture.no-sequence", "No sequence limits are stated for the " + panel.model() + "."));
        }
        for (Verdict verdict : List.of(Verdict.NOT_CAPTURED, Verdict.NOT_MEASURABLE, Verdict.NOT_PROBED)) {
            List<String> labels = all.stream()
                    .filter(measured -> measured.verdict() == verdict)
                    .map(Measured::label)
                    .toList();
            if (!labels.isEmpty()) {
                findings.add(Finding.note(
                        "capture." + Names.of(verdict),
                        "Not checked, because " + verdict.title() + ": " + String.join(", ", labels) + "."));
            }
        }
        List<Interval> rows = panel.intervals().toList();
        List<String> unstated = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).basis() != Interval.Basis.STATED
                        && isJudged(worst.intervals().get(i)))
                .mapToObj(i -> rows.get(i).label())
                .toList();
        if (!unstated.isEmpty()) {
            findings.add(Finding.note(
                    "capture.inferred-edges",
                    "These verdicts rest on edges that are inferred or assumed, not stated by the datasheet: "
                            + String.join(", ", unstated) + "."));
        }
        return findings;
    }

    private static boolean isJudged(Measured measured) {
        return List.of(Verdict.WITHIN, Verdict.TOO_CLOSE, Verdict.VIOLATED).contains(measured.verdict());
    }
}
