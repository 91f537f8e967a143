package org.panelbench.sequence;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Plan;

/**
 * The schedule as a project keeps it. Times go by edge, so they carry over when other panels are ticked.
 *
 * @param offAxisMs values given for dips and for intervals whose edges are unknown
 * @param marginPercent the margin that the user last chose
 */
public record SequencePlan(
        Map<String, Double> edgesMs,
        Map<String, Double> offAxisMs,
        boolean strapsOpen,
        @Nullable Double marginPercent) {
    public static final Plan.Key<SequencePlan> KEY = new Plan.Key<>("sequence", SequencePlan.class);

    /** Beyond any chain of intervals that can be planned, and far from where sums overflow. */
    private static final double MAX_STORED_MS = 1e10;

    public SequencePlan {
        for (Map<String, Double> times : List.of(edgesMs, offAxisMs)) {
            times.forEach((name, ms) -> {
                if (!(Math.abs(ms) <= MAX_STORED_MS)) {
                    throw new BadInput("the time of \"" + name + "\" is too large");
                }
            });
        }
    }

    public static SequencePlan in(Plan plan) {
        return plan.get(KEY).orElse(new SequencePlan(Map.of(), Map.of(), false, null));
    }

    public SequencePlan withStrapsOpen(boolean open) {
        return new SequencePlan(edgesMs, offAxisMs, open, marginPercent);
    }

    public SequencePlan withMargin(double percent) {
        return new SequencePlan(edgesMs, offAxisMs, strapsOpen, percent);
    }

    public SequencePlan withoutTimes() {
        return new SequencePlan(Map.of(), Map.of(), strapsOpen, null);
    }
}
