package org.panelbench.spec;

import java.util.Objects;

/**
 * A place where the datasheet disagrees with itself that no general rule can find.
 *
 * @param code the finding's code, without its "datasheet." prefix
 * @param path the value it concerns, as in {@link Finding.Value}
 */
public record Discrepancy(Finding.Severity severity, String code, String message, String path, String source) {
    public Discrepancy {
        severity = Objects.requireNonNullElse(severity, Finding.Severity.WARNING);
    }
}
