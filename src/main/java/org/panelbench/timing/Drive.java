package org.panelbench.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** A timing as one mode of one panel receives it. */
public record Drive(PanelMode table, Timing timing) {
    public List<Finding> findings() {
        return TimingCheck.check(table, timing);
    }

    /** Where a value lies against its row's limits. */
    public Standing standing(Parameter parameter) {
        Double value = table.value(timing, parameter);
        return value == null ? Standing.UNCHECKED : Standing.of(parameter, table.range(parameter), value);
    }

    /** False where the porches are only a split of our own, which neither the user nor the datasheet gave. */
    public boolean porchesGiven(Axis axis) {
        return timing.chosenPorches(axis) != null || table.statesPorches(axis);
    }

    /** Whether this is a porch whose length neither the user nor the datasheet gave. */
    public boolean suggested(Parameter parameter) {
        Axis axis = parameter.axis();
        if (axis == null || !parameter.porch() || timing.chosenPorches(axis) != null) {
            return false;
        }
        Range range = table.range(parameter);
        Double given = range.low() == range.high() ? range.min() : range.typ();
        return given == null || !given.equals(table.value(timing, parameter));
    }

    public boolean anySuggested(Axis axis) {
        return axis.porches().stream().anyMatch(this::suggested);
    }

    public Optional<VideoTiming> whole() {
        return table.whole(timing);
    }

    /** Of the same timing in several modes, the one that suits it best. */
    public static Drive best(List<Drive> drives) {
        return drives.stream().min(Comparator.comparingDouble(Drive::misfit)).orElseThrow();
    }

    /** How another panel takes the same picture timing, in the mode that suits it best. */
    public Verdict on(Panel other) {
        return PanelMode.of(other).stream()
                .map(this::on)
                .min(Comparator.comparingDouble(verdict -> misfit(verdict.drive(), verdict.findings())))
                .orElseThrow();
    }

    public record Verdict(Drive drive, List<Finding> findings) {}

    private Verdict on(PanelMode other) {
        int from = table.pixelsPerClock();
        int to = other.pixelsPerClock();
        int pixels = timing.hTotal() * from;
        int hTotal = Math.max(1, Math.min(Parameter.MAX_COUNT, Math.round((float) pixels / to)));
        Porches h = meantPorches(Axis.H);
        Drive drive = new Drive(
                other,
                new Timing(
                        Math.max(0.001, Math.min(100_000, timing.clockMHz() * from / to)),
                        hTotal,
                        timing.vTotal(),
                        h == null
                                ? null
                                : new Porches(h.front() * from / to, h.sync() * from / to, h.back() * from / to),
                        meantPorches(Axis.V)));
        Optional<Finding> otherSize = Envelope.sizeConflict(List.of(table, other));
        if (otherSize.isPresent()) {
            return new Verdict(drive, List.of(otherSize.get()));
        }
        List<Finding> findings = new ArrayList<>(drive.findings());
        if (pixels % to != 0) {
            String message = "A line of %d pixels does not divide among %d %ss.".formatted(pixels, to, other.share());
            findings.add(
                    0,
                    Finding.error("timing.channels-uneven", message)
                            .of(other.panel())
                            .at(other.target(Parameter.H_TOTAL)));
        }
        // The numbers were converted here, so they cannot have been mixed up.
        findings.removeIf(finding -> finding.code().equals(ChannelHint.CODE));
        return new Verdict(drive, List.copyOf(findings));
    }

    /** A split of our own must not count against another panel. */
    private @Nullable Porches meantPorches(Axis axis) {
        return porchesGiven(axis) ? table.porches(timing, axis) : null;
    }

    private double misfit() {
        return misfit(this, findings());
    }

    /** Any error outweighs the rest; then the mode meant for the nearest refresh rate wins. */
    private static double misfit(Drive drive, List<Finding> findings) {
        long errors = findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .count();
        // Stays under 100, yet tells a far mode from a farther one.
        double off = offRate(drive);
        return (errors > 0 ? 1000 : 0) + errors + 100 * off / (1 + off);
    }

    private static double offRate(Drive drive) {
        double off = Solver.offRate(drive.table, drive.timing.refreshHz());
        return off <= TimingCheck.NEAR_TYPICAL ? 0 : off;
    }
}
