package org.panelbench.timing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.panelbench.spec.Range;

/**
 * Finds the best totals inside one envelope. It visits every V total; for each, the rates leave one stretch of H totals,
 * and only the two nearest the wanted one can be best.
 */
final class Search {
    /** With a given clock, whole totals seldom give the refresh rate exactly. This is the gap from 60 Hz to 59.94. */
    static final double REFRESH_TOLERANCE = 0.001;

    /** @param miss what the goal makes least first: the clock, the refresh error or nothing */
    record Candidate(Envelope envelope, double clockMHz, int hTotal, int vTotal, double miss, double offTypical) {
        static final Comparator<Candidate> BEST_FIRST =
                Comparator.comparingDouble(Candidate::miss).thenComparingDouble(Candidate::offTypical);
    }

    private Search() {}

    /** The goal's clock is that of the whole picture here. */
    static Optional<Candidate> best(Envelope envelope, Goal goal) {
        Double hAim = envelope.aim(Axis.H);
        Double vAim = envelope.aim(Axis.V);
        Range clock = envelope.of(Parameter.CLOCK).range();
        Range refresh = envelope.of(Parameter.REFRESH).range();
        Range line = envelope.of(Parameter.LINE_RATE).range();
        if (hAim == null || vAim == null || !refresh.allows(goal.refreshHz())) {
            return Optional.empty();
        }
        int[] hTotals = envelope.totals(Axis.H);
        Double given = goal.clockMHz();
        Candidate best = null;
        for (int v : envelope.totals(Axis.V)) {
            double lineMHz = goal.refreshHz() * v / 1e6;
            double wanted = given == null
                    ? within(goal.lowestClock() ? 0 : hAim, clock.low() / lineMHz, clock.high() / lineMHz)
                    : within(given / lineMHz, given * 1e3 / line.high(), given * 1e3 / Math.max(0, line.low()));
            int found = Arrays.binarySearch(hTotals, (int) Math.rint(wanted));
            int near = found < 0 ? -found - 1 : found;
            for (int i = Math.max(0, near - 1); i < Math.min(hTotals.length, near + 2); i++) {
                int h = hTotals[i];
                double clockMHz = given == null ? goal.refreshHz() * h * v / 1e6 : given;
                double refreshHz = clockMHz * 1e6 / ((double) h * v);
                double error = Math.abs(refreshHz / goal.refreshHz() - 1);
                if (error <= REFRESH_TOLERANCE
                        && clock.allows(clockMHz)
                        && refresh.allows(refreshHz)
                        && line.allows(clockMHz * 1e3 / h)) {
                    double miss = given != null ? error : goal.lowestClock() ? (double) h * v : 0;
                    Candidate candidate =
                            new Candidate(envelope, clockMHz, h, v, miss, Math.hypot(h / hAim - 1, v / vAim - 1));
                    if (best == null || Candidate.BEST_FIRST.compare(candidate, best) < 0) {
                        best = candidate;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static double within(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
