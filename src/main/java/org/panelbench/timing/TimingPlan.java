package org.panelbench.timing;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** What the user chose for one panel: a mode, and the timing of each mode that was edited, by the mode's name. */
public record TimingPlan(String mode, Map<String, Timing> edited) {
    private static final Plan.Key<TimingPlan> KEY = new Plan.Key<>("timing", TimingPlan.class);

    public TimingPlan {
        edited = Collections.unmodifiableMap(new TreeMap<>(edited));
    }

    public static TimingPlan of(Plan plan, Panel panel) {
        return plan.get(KEY.of(panel)).orElse(new TimingPlan("", Map.of()));
    }

    /** The timing that exports and reports use. Empty where none was typed and the spec gives no totals. */
    public static Optional<Drive> current(Plan plan, Panel panel) {
        TimingPlan chosen = of(plan, panel);
        PanelMode table = chosen.table(panel);
        return Optional.ofNullable(chosen.edited.get(table.mode().name()))
                .or(() -> Typical.start(table))
                .map(timing -> new Drive(table, timing));
    }

    /** The chosen mode, or else the first. */
    public PanelMode table(Panel panel) {
        List<PanelMode> tables = PanelMode.of(panel);
        return tables.stream()
                .filter(table -> table.mode().name().equals(mode))
                .findFirst()
                .orElse(tables.get(0));
    }

    /** Every mode, the chosen one first, so that it wins where the solver finds two equally good. */
    public List<PanelMode> tables(Panel panel) {
        return Stream.concat(Stream.of(table(panel)), PanelMode.of(panel).stream())
                .distinct()
                .toList();
    }

    public static Plan choose(Plan plan, PanelMode table) {
        return store(plan, table, of(plan, table.panel()).edited);
    }

    public static Plan keep(Plan plan, Drive drive) {
        Map<String, Timing> edited = new TreeMap<>(of(plan, drive.table().panel()).edited);
        edited.put(drive.table().mode().name(), drive.timing());
        return store(plan, drive.table(), edited);
    }

    public static Plan keepAll(Plan plan, List<Drive> drives) {
        Plan kept = plan;
        for (Drive drive : drives) {
            kept = keep(kept, drive);
        }
        return kept;
    }

    public static Plan reset(Plan plan, PanelMode table) {
        Map<String, Timing> edited = new TreeMap<>(of(plan, table.panel()).edited);
        edited.remove(table.mode().name());
        return store(plan, table, edited);
    }

    private static Plan store(Plan plan, PanelMode table, Map<String, Timing> edited) {
        return plan.with(KEY.of(table.panel()), new TimingPlan(table.mode().name(), edited));
    }
}
