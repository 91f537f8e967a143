package org.panelbench.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Interval;

/** Power sequences: every interval lies between edges that exist. */
final class SequenceRules {
    private static final Pattern RAIL_EDGE = Pattern.compile("(.+)\\.(rise|fall)[19]0");

    private SequenceRules() {}

    static void check(Review review) {
        List<Interval> intervals = review.panel().intervals().toList();
        if (intervals.isEmpty()) {
            review.couldNotCheck("power sequence limits");
            return;
        }
        Set<String> labels = new HashSet<>();
        List<String> unplaced = new ArrayList<>();
        for (Interval interval : intervals) {
            if (!labels.add(interval.label())) {
                add(review, Severity.WARNING, "duplicate-interval", interval, "is listed more than once");
            }
            if (interval.hasEdges()) {
                edges(review, interval);
            } else if (interval.dipOf().isEmpty()) {
                unplaced.add(interval.label());
            } else {
                rail(review, interval, interval.dipOf());
            }
        }
        if (!unplaced.isEmpty()) {
            review.add(
                    Severity.NOTE,
                    "interval-without-edges",
                    new Finding.Span(unplaced.get(0)),
                    "The edges of %s are not known, so no sequence is checked against %s limits."
                            .formatted(Review.list(unplaced), unplaced.size() == 1 ? "its" : "their"));
        }
    }

    private static void edges(Review review, Interval interval) {
        if (interval.from().equals(interval.to()) && !interval.nextCycle()) {
            add(review, Severity.ERROR, "interval-edges", interval, "starts and ends at " + interval.from());
        }
        for (String edge : List.of(interval.from(), interval.to())) {
            Matcher rail = RAIL_EDGE.matcher(edge);
            if (rail.matches()) {
                rail(review, interval, rail.group(1));
            } else if (Edge.LOGIC.stream().map(Edge::name).noneMatch(edge::equals)) {
                add(
                        review,
                        Severity.WARNING,
                        "unknown-edge",
                        interval,
                        "refers to " + edge + ", which is not a known edge");
            }
        }
    }

    private static void rail(Review review, Interval interval, String rail) {
        if (review.panel().supplies().isEmpty()) {
            review.couldNotCheck("the rails of the power sequence");
        } else if (review.panel().supply(rail).isEmpty()) {
            add(
                    review,
                    Severity.WARNING,
                    "unknown-rail",
                    interval,
                    "refers to " + rail + ", but no supply has that name");
        }
    }

    private static void add(Review review, Severity severity, String code, Interval interval, String clause) {
        review.add(
                severity,
                code,
                new Finding.Span(interval.label()),
                "Interval " + interval.label() + " " + clause + ".");
    }
}
