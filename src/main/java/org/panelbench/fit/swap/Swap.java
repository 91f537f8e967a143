package org.panelbench.fit.swap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;

/** What happens when panel {@code to} is plugged into a board made for panel {@code from}. Findings come worst first. */
public record Swap(Panel from, Panel to, List<Mating> matings, List<Finding> findings) {
    static final String DAMAGE = "swap-damage";
    static final String UNKNOWN = "swap-unknown";
    private static final String LINK = "swap-link";

    public enum Verdict {
        DROP_IN("Drop-in"),
        NEEDS_CHANGES("Needs changes"),
        WILL_DAMAGE("Will damage"),
        CANNOT_TELL("Cannot tell"),
        /** Another interface: no change of wiring or settings can help. */
        INCOMPATIBLE("Incompatible");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The board's plug, named after the connector it was made for, in the new panel's connector. */
    public record Mating(Connector board, Connector panel) {
        public boolean fits() {
            return size(board) == size(panel);
        }

        static int size(Connector connector) {
            return connector.pins().stream().mapToInt(Pin::number).max().orElse(0);
        }
    }

    public static Swap of(Panel from, Panel to) {
        Link.Type sent = from.link().type();
        Link.Type taken = to.link().type();
        if (sent != null && taken != null && sent != taken) {
            String message = "The board sends " + sent.label() + " and " + to.model() + " takes " + taken.label()
                    + ". It needs a bridge or another board; do not connect the two directly.";
            return new Swap(
                    from, to, List.of(), List.of(Finding.error(LINK, message).of(to)));
        }
        List<Finding> found = new ArrayList<>();
        List<String> unchecked = new ArrayList<>();
        List<Mating> matings = new PinRules(from, to, found, unchecked).check();
        // Values that a datasheet leaves out are still equal to themselves.
        if (!from.equals(to)) {
            new RatingRules(from, to, found, unchecked).check();
            new VideoRules(from, to, found, unchecked).check();
            // Another resolution is a finding of its own, which says all there is to say about timing.
            if (found.stream().noneMatch(finding -> finding.code().equals("swap-resolution"))) {
                attempt("timing", new TimingRules(from, to, found, unchecked)::check, unchecked);
            }
            attempt("power sequence", new SequenceRules(from, to, found, unchecked)::check, unchecked);
        }
        if (!unchecked.isEmpty()) {
            found.add(Finding.note(
                    UNKNOWN,
                    "Not checked, for lack of data: "
                            + String.join("; ", unchecked.stream().distinct().toList()) + "."));
        }
        return new Swap(
                from,
                to,
                matings,
                found.stream()
                        .map(finding -> finding.of(to))
                        .distinct()
                        .sorted(Comparator.comparing(Finding::severity)
                                .thenComparing(finding -> !finding.code().equals(DAMAGE)))
                        .toList());
    }

    /** A table that cannot be worked with must not hide what the pins show. */
    private static void attempt(String what, Runnable check, List<String> unchecked) {
        try {
            check.run();
        } catch (BadInput unusable) {
            unchecked.add(what + " (" + unusable.getMessage() + ")");
        }
    }

    public Verdict verdict() {
        if (has(LINK)) {
            return Verdict.INCOMPATIBLE;
        }
        if (has(DAMAGE)) {
            return Verdict.WILL_DAMAGE;
        }
        if (findings.stream().anyMatch(finding -> finding.severity() != Finding.Severity.NOTE)) {
            return Verdict.NEEDS_CHANGES;
        }
        return has(UNKNOWN) ? Verdict.CANNOT_TELL : Verdict.DROP_IN;
    }

    public String title() {
        return to.model() + " on a board wired for " + from.model();
    }

    private boolean has(String code) {
        return findings.stream().anyMatch(finding -> finding.code().equals(code));
    }
}
