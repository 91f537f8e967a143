package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.sequence.Step;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;

/** A sequence in words, for the comments of a file that cannot enforce it. */
final class SequenceNotes {
    static final String RAMPS = "Prepare and unprepare include the supply's planned rise and fall: measure yours."
            + " A driver only sleeps at least this long, so it enforces no maximum.";

    private SequenceNotes() {}

    static List<String> of(Schedule schedule, boolean edp) {
        if (schedule.network().spans().isEmpty()) {
            return List.of("The spec gives no limits for the power sequence, so there are no delays to list.");
        }
        List<String> lines = new ArrayList<>(List.of("The datasheet's limits, and the plan:"));
        schedule.network().spans().forEach(span -> lines.add("  " + limit(schedule, span)));
        lines.addAll(List.of("", "For a " + (edp ? "panel-edp" : "panel-simple") + " entry, in ms:"));
        for (DriverDelay delay : DriverDelay.OF_PANEL) {
            if (edp && delay == DriverDelay.PREPARE) {
                lines.add("  There is no .delay.prepare: the driver waits for HPD instead.");
                continue;
            }
            lines.add("  .delay." + Names.of(delay)
                    + delay.wholeMs(schedule).map(ms -> " = " + ms + ", //").orElse(" is not known:") + " "
                    + delay.meaning());
        }
        lines.addAll(List.of(RAMPS, ""));
        lines.addAll(Step.text(schedule).lines().toList());
        return lines;
    }

    /** "t3: video on to backlight on (edges inferred): at least 450 ms; planned 495 ms". */
    static String limit(Schedule schedule, Span span) {
        boolean doubted = span.basis() == Interval.Basis.INFERRED || span.basis() == Interval.Basis.ASSUMED;
        return span.label() + ": " + span.place().title() + (doubted ? " (edges " + span.basisText() + ")" : "")
                + ": " + span.limitsText("ms").replace("≥", "at least").replace("≤", "at most")
                + schedule.ms(span)
                        .map(ms -> "; planned " + Numbers.text(ms, "ms"))
                        .orElse("");
    }
}
