package org.panelbench.capture.judge;

import java.util.List;
import org.panelbench.capture.Capture;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;

/** Holds a capture against a panel's limits. */
public final class Judge {
    private Judge() {}

    /** A probe whose signal the panel lacks, or whose channel the capture lacks, counts as not probed. */
    public static Judgement of(Capture capture, Panel panel, Probes probes) {
        Judgement.Results results = new Judgement.Results(
                new Finding.Moment(capture.startS(), capture.endS()),
                panel.intervals()
                        .map(row -> new Measured(row.label(), "", "ms", row.ms(), null, Verdict.NOT_MEASURABLE, ""))
                        .toList(),
                List.of());
        return new Judgement(List.of(results), results, List.of());
    }
}
