package org.panelbench.sequence;

import java.util.Map;
import org.panelbench.spec.Plan;

/**
 * The schedule as a project keeps it. Times go by edge, so they carry over when other panels are ticked.
 *
 * @param offAxisMs values given for dips and for intervals whose edges are unknown
 */
public record SequencePlan(Map<String, Double> edgesMs, Map<String, Double> offAxisMs, boolean strapsOpen) {
    public static final Plan.Key<SequencePlan> KEY = new Plan.Key<>("sequence", SequencePlan.class);

    public static SequencePlan in(Plan plan) {
        return plan.get(KEY).orElse(new SequencePlan(Map.of(), Map.of(), false));
    }

    public SequencePlan withStrapsOpen(boolean open) {
        return new SequencePlan(edgesMs, offAxisMs, open);
    }

    public SequencePlan withoutTimes() {
        return new SequencePlan(Map.of(), Map.of(), strapsOpen);
    }
}
