package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A ruled line: level at y = {@code at}, or upright at x = {@code at}. */
record Rule(double at, double from, double to) {
    /** Lines nearer than this are one line, and a line that ends this near another meets it. In points. */
    static final double NEAR = 3;

    boolean reaches(double position) {
        return position >= from - NEAR && position <= to + NEAR;
    }

    boolean meets(Rule crossing) {
        return reaches(crossing.at) && crossing.reaches(at);
    }

    /** Makes whole lines of dashes, double lines and the sides of neighbouring boxes. Sorted by position. */
    static List<Rule> joined(List<Rule> pieces) {
        List<Rule> sorted =
                pieces.stream().sorted(Comparator.comparingDouble(Rule::at)).toList();
        List<Rule> whole = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size()
                    || sorted.get(end).at - sorted.get(end - 1).at > NEAR
                    || sorted.get(end).at - sorted.get(start).at > 2 * NEAR) {
                joinAlong(sorted.subList(start, end), whole);
                start = end;
            }
        }
        whole.removeIf(rule -> rule.to - rule.from < 2 * NEAR);
        return whole;
    }

    private static void joinAlong(List<Rule> pieces, List<Rule> whole) {
        double at = (pieces.get(0).at + pieces.get(pieces.size() - 1).at) / 2;
        int first = whole.size();
        for (Rule piece :
                pieces.stream().sorted(Comparator.comparingDouble(Rule::from)).toList()) {
            int last = whole.size() - 1;
            if (last >= first && whole.get(last).reaches(piece.from)) {
                whole.set(last, new Rule(at, whole.get(last).from, Math.max(whole.get(last).to, piece.to)));
            } else {
                whole.add(new Rule(at, piece.from, piece.to));
            }
        }
    }
}
