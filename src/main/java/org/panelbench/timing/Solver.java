package org.panelbench.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.timing.Search.Candidate;

/** Finds one picture timing that obeys every limit and rule of one or more panels, with no allowance for rounding. */
public final class Solver {
    private Solver() {}

    /** Chooses each panel's mode too. */
    public static Solution solve(List<Panel> panels, Goal goal) {
        return solveAmong(panels.stream().map(PanelMode::of).toList(), goal);
    }

    /** With one given mode for each panel. */
    public static Solution solveModes(List<PanelMode> tables, Goal goal) {
        return solveAmong(tables.stream().map(List::of).toList(), goal);
    }

    /** With the modes that each panel may use. */
    public static Solution solveAmong(List<List<PanelMode>> choices, Goal goal) {
        List<List<PanelMode>> nearestFirst = choices.stream()
                .map(modes -> modes.stream()
                        .sorted(Comparator.comparingDouble(table -> offRate(table, goal.refreshHz())))
                        .toList())
                .toList();
        List<PanelMode> nearest = nearestModes(choices, goal);
        Optional<Finding> sizes = Envelope.sizeConflict(nearest);
        if (sizes.isPresent()) {
            return Solution.none(List.of(sizes.get()));
        }
        // A mode meant for this rate wins over one that can merely be stretched to it.
        List<List<PanelMode>> meant = nearestFirst.stream()
                .map(modes -> meantFor(modes, goal.refreshHz()))
                .toList();
        return best(meant, goal)
                .or(() -> meant.equals(nearestFirst) ? Optional.empty() : best(nearestFirst, goal))
                .map(candidate -> solution(candidate, goal))
                .orElseGet(() -> Solution.none(reasons(nearest, choices, goal)));
    }

    /** Each panel's mode that is meant for the rate nearest to the goal's. */
    public static List<PanelMode> nearestModes(List<List<PanelMode>> choices, Goal goal) {
        return choices.stream()
                .map(modes ->
                        Collections.min(modes, Comparator.comparingDouble(table -> offRate(table, goal.refreshHz()))))
                .toList();
    }

    /** How far a rate is from what a mode is meant for, as a fraction: 0 inside its limits. */
    static double offRate(PanelMode table, double refreshHz) {
        Range refresh = table.range(Parameter.REFRESH);
        double meantHz = refresh.hasLimit()
                ? refresh.clamp(refreshHz)
                : Optional.ofNullable(refresh.typ())
                        .or(() -> Typical.stated(table).map(Timing::refreshHz))
                        .orElse(refreshHz);
        return Math.abs(meantHz / refreshHz - 1);
    }

    private static List<PanelMode> meantFor(List<PanelMode> modes, double refreshHz) {
        List<PanelMode> meant = modes.stream()
                .filter(table -> offRate(table, refreshHz) <= TimingCheck.NEAR_TYPICAL)
                .toList();
        return meant.isEmpty() ? modes.subList(0, 1) : meant;
    }

    /** Adds a panel at a time, and keeps only the choices of modes that still have a timing and differ in their limits. */
    private static Optional<Candidate> best(List<List<PanelMode>> choices, Goal goal) {
        List<List<PanelMode>> open = List.of(List.of());
        for (List<PanelMode> modes : choices) {
            Set<List<Object>> seen = new HashSet<>();
            List<List<PanelMode>> longer = open.stream()
                    .flatMap(chosen -> modes.stream().map(mode -> Stream.concat(chosen.stream(), Stream.of(mode))
                            .toList()))
                    .toList();
            open = longer.size() <= modes.size()
                    ? longer
                    : longer.stream()
                            .map(Envelope::new)
                            .filter(envelope -> seen.add(envelope.shape()) && promising(envelope, goal))
                            .map(Envelope::tables)
                            .toList();
        }
        return open.stream()
                .flatMap(tables -> search(new Envelope(tables), goal).stream())
                .min(Candidate.BEST_FIRST);
    }

    private static boolean promising(Envelope envelope, Goal goal) {
        return envelope.aim(Axis.H) == null
                || envelope.aim(Axis.V) == null
                || search(envelope, goal).isPresent();
    }

    private static Optional<Candidate> search(Envelope envelope, Goal goal) {
        return Search.best(envelope, wholePicture(goal, envelope.tables().get(0)));
    }

    private static Goal wholePicture(Goal goal, PanelMode first) {
        Double clockMHz = goal.clockMHz();
        return clockMHz == null ? goal : Goal.atClock(goal.refreshHz(), clockMHz * first.pixelsPerClock());
    }

    private static Solution solution(Candidate best, Goal goal) {
        List<Drive> drives = best.envelope().drives(best.clockMHz(), best.hTotal(), best.vTotal());
        List<Finding> findings = new ArrayList<>();
        drives.forEach(drive -> findings.addAll(drive.findings()));
        double refreshHz = drives.get(0).timing().refreshHz();
        if (Math.abs(refreshHz - goal.refreshHz()) >= 0.0005) {
            findings.add(Finding.note(
                    "timing.refresh-nearest",
                    "No legal totals give exactly %s at this clock; %s is the nearest."
                            .formatted(Numbers.text(goal.refreshHz(), "Hz"), Parameter.REFRESH.text(refreshHz))));
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return new Solution(drives, List.copyOf(findings));
    }

    /** The limit that forbids it in the modes nearest to the rate. */
    private static List<Finding> reasons(List<PanelMode> nearest, List<List<PanelMode>> choices, Goal goal) {
        List<Finding> reasons = new ArrayList<>();
        reasons.add(new Obstacle(new Envelope(nearest), wholePicture(goal, nearest.get(0))).finding());
        for (List<PanelMode> modes : choices) {
            if (modes.size() > 1) {
                Panel panel = modes.get(0).panel();
                String message = "All %d modes of %s were tried.".formatted(modes.size(), panel.model());
                reasons.add(Finding.note("timing.modes-tried", message).of(panel));
            }
        }
        return List.copyOf(reasons);
    }
}
