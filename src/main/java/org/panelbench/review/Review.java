package org.panelbench.review;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.panelbench.spec.Discrepancy;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Panel;

/** Collects what the rules find in one panel, and what they had too little to check. */
final class Review {
    private static final String PREFIX = "datasheet.";
    private static final int MAX_LISTED = 12;

    private final Panel panel;
    private final List<Finding> found = new ArrayList<>();
    private final Set<String> unchecked = new LinkedHashSet<>();

    Review(Panel panel) {
        this.panel = panel;
    }

    Panel panel() {
        return panel;
    }

    void error(String code, String path, String message) {
        add(Severity.ERROR, code, new Finding.Value(path), message);
    }

    void warning(String code, String path, String message) {
        add(Severity.WARNING, code, new Finding.Value(path), message);
    }

    void note(String code, String path, String message) {
        add(Severity.NOTE, code, new Finding.Value(path), message);
    }

    void add(Severity severity, String code, Finding.Target target, String message) {
        found.add(finding(severity, code, target, message));
    }

    void couldNotCheck(String what) {
        unchecked.add(what);
    }

    List<Finding> findings() {
        List<Finding> recorded =
                panel.discrepancies().stream().map(this::recorded).toList();
        List<Finding> all = new ArrayList<>(found);
        all.removeIf(finding -> recorded.stream().anyMatch(own -> covers(own, finding)));
        all.addAll(recorded);
        if (!unchecked.isEmpty()) {
            String message = "Not checked, for lack of values: " + String.join("; ", unchecked) + ".";
            all.add(finding(Severity.NOTE, "not-checked", new Finding.Nowhere(), message));
        }
        return all.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    /** "a, b and c"; a long list ends with a count of the rest. */
    static String list(Collection<String> items) {
        List<String> shown = new ArrayList<>(items);
        if (shown.size() > MAX_LISTED + 1) {
            shown.subList(MAX_LISTED, shown.size()).clear();
            shown.add(items.size() - MAX_LISTED + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /** The spec's own words replace a rule's, but never soften them. */
    private static boolean covers(Finding recorded, Finding general) {
        return recorded.code().equals(general.code())
                && recorded.target().equals(general.target())
                && recorded.severity().compareTo(general.severity()) <= 0;
    }

    private Finding recorded(Discrepancy entry) {
        return finding(
                entry.severity(),
                entry.code().isEmpty() ? "recorded" : entry.code(),
                entry.path().isEmpty() ? new Finding.Nowhere() : new Finding.Value(entry.path()),
                (entry.message().isEmpty() ? "The spec records a conflict without describing it." : entry.message())
                        + (entry.source().isEmpty() ? "" : " (Source: " + entry.source() + ")"));
    }

    private Finding finding(Severity severity, String code, Finding.Target target, String message) {
        return new Finding(severity, PREFIX + code, message, panel.key(), target);
    }
}
