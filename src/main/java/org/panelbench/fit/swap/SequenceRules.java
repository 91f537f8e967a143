package org.panelbench.fit.swap;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.sequence.Limit;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.SequenceCheck;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** Compares the power sequences on one network, which matches intervals by their edges and rails by what they feed. */
record SequenceRules(Panel from, Panel to, List<Finding> found, List<String> unchecked) {
    private static final String CODE = "swap-sequence";

    void check() {
        if (!statesLimits(from) || !statesLimits(to)) {
            unchecked.add("power sequence");
            return;
        }
        Network network = Network.of(List.of(from, to));
        List<String> impossible = new ArrayList<>();
        List<String> tighter = new ArrayList<>();
        List<String> added = new ArrayList<>();
        for (Span span : network.spans()) {
            Range was = span.limits().stream()
                    .filter(limit -> limit.panel().equals(from))
                    .map(Limit::ms)
                    .reduce(Range.NONE, Range::intersect);
            for (Limit limit : span.limits()) {
                Range now = limit.ms();
                if (!limit.panel().equals(to) || RatingRules.covers(now, was)) {
                    continue;
                }
                String row = limit.label() + " (" + span.place().title() + ") must be "
                        + limit.remark().mark(now.limits("ms"));
                if (span.place() instanceof Span.Unknown) {
                    unchecked.add(limit.label() + ", whose edges are unknown");
                } else if (was.hasLimit()) {
                    (RatingRules.disjoint(was, now) ? impossible : tighter).add(row + ", and was " + was.limits("ms"));
                } else {
                    added.add(row);
                }
            }
        }
        if (!impossible.isEmpty()) {
            found.add(Finding.error(CODE, sentence("No power sequence suits both panels", impossible)));
        }
        if (impossible.isEmpty()) {
            // Each interval may have room, while their sums do not.
            SequenceCheck.conflicts(network).forEach(conflict -> found.add(Finding.error(CODE, conflict.message())));
        }
        if (!tighter.isEmpty()) {
            found.add(Finding.warning(CODE, sentence("The power sequence has tighter limits", tighter)));
        }
        if (!added.isEmpty()) {
            found.add(Finding.warning(
                    "swap-sequence-new",
                    sentence("The power sequence has limits that " + from.model() + " does not state", added)));
        }
    }

    private static boolean statesLimits(Panel panel) {
        return panel.intervals().anyMatch(interval -> interval.ms().hasLimit());
    }

    private static String sentence(String lead, List<String> rows) {
        return lead + ": " + String.join("; ", rows) + ".";
    }
}
