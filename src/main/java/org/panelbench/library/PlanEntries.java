package org.panelbench.library;

import com.fasterxml.jackson.core.JsonPointer;
import java.util.Map;
import java.util.Set;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmTimer;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.CycleChoice;
import org.panelbench.compare.Choices;
import org.panelbench.drawing.Paper;
import org.panelbench.fit.host.HostChoice;
import org.panelbench.fit.swap.SwapChoice;
import org.panelbench.sequence.SequencePlan;
import org.panelbench.timing.SolverPlan;
import org.panelbench.timing.Spread;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.wiring.VcomChoice;

/** The entries that a stored plan can have. They are checked on opening, while a fault can still be given its line. */
final class PlanEntries {
    static final Map<String, Class<?>> TYPES = Map.ofEntries(
            Map.entry("capture", Bench.class),
            Map.entry("capture-cycle", CycleChoice.class),
            Map.entry("compare", Choices.class),
            Map.entry("host", HostChoice.class),
            Map.entry("paper", Paper.class),
            Map.entry("pwm", Pwm.class),
            Map.entry("pwm-timer", PwmTimer.class),
            Map.entry("bitmap", BitMapPlan.class),
            Map.entry("timing-solver", SolverPlan.class),
            Map.entry("timing-spread", Spread.class),
            Map.entry("vcom", VcomChoice.class),
            Map.entry("sequence", SequencePlan.class),
            Map.entry("swap", SwapChoice.class),
            Map.entry("timing", TimingPlan.class));

    private PlanEntries() {}

    static void check(String origin, String projectText, Set<String> names) {
        for (String name : names) {
            Class<?> type = TYPES.get(name.split(":", 2)[0]);
            if (type != null) {
                JsonFiles.checkPart(
                        origin, projectText, JsonPointer.compile("/plan").appendProperty(name), type);
            }
        }
    }
}
