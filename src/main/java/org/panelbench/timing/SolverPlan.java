package org.panelbench.timing;

import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Plan;

/**
 * What the user last asked of the solver.
 *
 * @param refreshHz null until one is typed
 * @param clockMHz the one clock that the host can make; it outranks {@code lowestClock}
 */
public record SolverPlan(
        @Nullable Double refreshHz, @Nullable Double clockMHz, boolean lowestClock, boolean allPanels) {
    private static final Plan.Key<SolverPlan> KEY = new Plan.Key<>("timing-solver", SolverPlan.class);

    public SolverPlan {
        if (refreshHz != null) {
            Parameter.REFRESH.require(refreshHz);
        }
        if (clockMHz != null) {
            Parameter.CLOCK.require(clockMHz);
        }
    }

    public static SolverPlan of(Plan plan) {
        return plan.get(KEY).orElse(new SolverPlan(null, null, false, false));
    }

    public Plan keptIn(Plan plan) {
        return plan.with(KEY, this);
    }

    /** Until a rate is typed, it is the table's typical one. */
    public Goal goal(PanelMode table) {
        Double hz =
                refreshHz != null ? refreshHz : table.range(Parameter.REFRESH).typ();
        return new Goal(
                hz != null && hz >= 1
                        ? hz
                        : Math.max(1, Math.rint(Typical.orPlaceholder(table).refreshHz())),
                lowestClock && clockMHz == null,
                clockMHz);
    }
}
