package org.panelbench.spec;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/**
 * The result of any check.
 *
 * @param code stable, for scripts: "timing.clock-high"
 * @param message a sentence with the numbers
 * @param panel the key of the panel it concerns, or empty
 */
public record Finding(Severity severity, String code, String message, String panel, Target target) {
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** What a click on the finding selects. */
    public sealed interface Target {}

    public record Nowhere() implements Target {}

    public record Pins(String connector, List<Integer> numbers) implements Target {}

    /** A power-sequence interval, by its label. */
    public record Span(String label) implements Target {}

    /** A value, by its path in the spec file with list items named: "supplies.VDD.watts", "modes.60 Hz.hTotal". */
    public record Value(String path) implements Target {}

    /** A stretch of a capture. */
    public record Moment(double startS, double endS) implements Target {}

    public static Finding error(String code, String message) {
        return new Finding(Severity.ERROR, code, message, "", new Nowhere());
    }

    public static Finding warning(String code, String message) {
        return new Finding(Severity.WARNING, code, message, "", new Nowhere());
    }

    public static Finding note(String code, String message) {
        return new Finding(Severity.NOTE, code, message, "", new Nowhere());
    }

    public Finding of(Panel owner) {
        return new Finding(severity, code, message, owner.key(), target);
    }

    public Finding at(Target place) {
        return new Finding(severity, code, message, panel, place);
    }

    public List<Integer> pins() {
        return target instanceof Pins pins ? pins.numbers() : List.of();
    }

    public static boolean anyError(Collection<Finding> findings) {
        return findings.stream().anyMatch(finding -> finding.severity == Severity.ERROR);
    }

    /** "1 error, 2 warnings", or "none". */
    public static String summary(Collection<Finding> findings) {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("none");
        for (Severity severity : Severity.values()) {
            long count = findings.stream()
                    .filter(finding -> finding.severity == severity)
                    .count();
            if (count > 0) {
                parts.add(Numbers.count(count, Names.of(severity)));
            }
        }
        return parts.toString();
    }
}
