package org.panelbench.export;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Step;
import org.panelbench.spec.Finding;
import org.panelbench.timing.VideoTiming;

/** The timing and the sequence's intervals as macros. */
final class CHeader {
    private CHeader() {}

    static String of(Setup setup, List<Finding> findings) {
        VideoTiming timing = setup.timing();
        String prefix = Setup.identifier("PANEL " + setup.panel().model()) + "_";
        StringBuilder text = new StringBuilder(setup.comments("//", setup.timingNotes(), findings));
        text.append("#ifndef " + prefix + "H\n#define " + prefix + "H\n\n");
        String define = "#define " + prefix;
        text.append(define + "PIXEL_CLOCK_HZ " + Math.round(timing.clockMHz() * 1e6) + "\n");
        text.append(axis(define + "H_", timing.hActive(), timing.hFront(), timing.hSync(), timing.hTotal()));
        text.append(axis(define + "V_", timing.vActive(), timing.vFront(), timing.vSync(), timing.vTotal()));
        List<Step> steps = Step.of(inWholeMicroseconds(setup.schedule()));
        text.append(
                steps.isEmpty()
                        ? "\n// The spec gives no power sequence.\n"
                        : "\n// The power sequence: the wait before each step, in microseconds.\n");
        Set<String> used = new HashSet<>();
        for (Step step : steps) {
            String name = Setup.identifier("WAIT " + step.edge().name());
            while (!used.add(name)) {
                name += "_AGAIN";
            }
            text.append(define + name + "_US " + Math.round(step.waitMs() * 1000) + " ")
                    .append(Setup.comment("//", step.phase().title() + ": " + step.action()))
                    .append('\n');
        }
        return text + "\n#endif\n";
    }

    /** Rounding the edges, not the waits, keeps a sum of waits within any limit of whole microseconds. */
    private static Schedule inWholeMicroseconds(Schedule schedule) {
        Map<Edge, Double> timesMs = new LinkedHashMap<>(schedule.timesMs());
        timesMs.replaceAll((edge, ms) -> Math.round(ms * 1000) / 1000.0);
        return new Schedule(schedule.network(), timesMs, schedule.offAxisMs());
    }

    private static String axis(String define, int active, int front, int sync, int total) {
        return define + "ACTIVE " + active + "\n" + define + "FRONT_PORCH " + front + "\n" + define + "SYNC " + sync
                + "\n" + define + "BACK_PORCH " + (total - active - front - sync) + "\n" + define + "TOTAL " + total
                + "\n";
    }
}
