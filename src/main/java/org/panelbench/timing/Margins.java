package org.panelbench.timing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Range;

/** Warns where a legal timing has nothing to spare. */
public final class Margins {
    /** A rate this near a limit is at its edge. A count must lie on the limit itself. */
    private static final double RATE_EDGE = 0.001;

    private Margins() {}

    /** The findings of a check or a solve together with those on each drive's margins, worst first. */
    public static List<Finding> added(List<Finding> findings, List<Drive> drives, Spread spread) {
        return Stream.concat(findings.stream(), drives.stream().flatMap(drive -> of(drive, spread)))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    private static Stream<Finding> of(Drive drive, Spread spread) {
        Stream<Finding> edges = Arrays.stream(Parameter.values())
                .filter(parameter -> !saidAlready(drive, parameter))
                .flatMap(parameter -> edge(drive, parameter).stream());
        return Stream.concat(spread.findings(drive).stream(), edges)
                .map(finding -> finding.of(drive.table().panel()));
    }

    /** The parts of a total that is at its edge, and a split of our own, only repeat what the total says. */
    private static boolean saidAlready(Drive drive, Parameter parameter) {
        Axis axis = parameter.axis();
        if (axis == null || parameter == axis.total()) {
            return false;
        }
        return (parameter.porch() && drive.timing().chosenPorches(axis) == null)
                || edge(drive, axis.total()).isPresent();
    }

    private static Optional<Finding> edge(Drive drive, Parameter parameter) {
        PanelMode table = drive.table();
        Range range = table.range(parameter);
        Double value = table.value(drive.timing(), parameter);
        if (value == null || !range.allows(value) || range.low() == range.high()) {
            return Optional.empty();
        }
        double near = parameter.axis() == null ? RATE_EDGE * value : 0;
        boolean low = value - range.low() <= near;
        Double ofTypical = Typical.stated(table)
                .map(timing -> table.value(timing, parameter))
                .orElse(null);
        boolean typical = Stream.of(range.typ(), ofTypical)
                .anyMatch(figure -> figure != null && Math.abs(value - figure) <= near);
        if (typical || (!low && range.high() - value > near)) {
            return Optional.empty();
        }
        String message = "%s is %s, at the very %s of its range (%s)."
                .formatted(parameter.label(), parameter.text(value), low ? "bottom" : "top", range.limits(""));
        return Optional.of(Finding.warning("timing.at-edge", message).at(table.target(parameter)));
    }
}
