package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.VideoTiming;

/** One panel as the plan drives it. */
record Setup(Panel panel, Plan plan) {
    Drive drive() {
        return TimingPlan.current(plan, panel).orElseThrow(() -> lacks("a timing"));
    }

    VideoTiming timing() {
        return drive().whole().orElseThrow(() -> lacks("a resolution and totals that exceed it"));
    }

    Schedule schedule() {
        return Schedule.of(List.of(panel), plan);
    }

    BadInput lacks(String what) {
        return new BadInput(panel.title() + ": this export needs " + what + ", which neither spec nor plan gives.");
    }

    List<String> timingNotes() {
        Drive drive = drive();
        List<String> notes = new ArrayList<>();
        notes.add("Mode: " + drive.table().mode().name() + ". Figures are totals over all channels.");
        if (!drive.porchesGiven(Axis.H) || !drive.porchesGiven(Axis.V)) {
            notes.add("The datasheet does not give every porch; the split of the blanking is Panelbench's.");
        }
        return notes;
    }

    /** Line comments. Nothing in the text can end one, or splice the next line on to it. */
    String comments(String marker, List<String> notes, List<Finding> findings) {
        List<String> lines = new ArrayList<>(List.of(panel.title() + ", exported by Panelbench."));
        findings.forEach(finding -> lines.add(finding.severity().name() + ": " + finding.message()));
        lines.addAll(notes);
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(comment(marker, line)).append('\n'));
        return text.toString();
    }

    static String comment(String marker, String text) {
        return marker + " "
                + text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ")
                        .strip()
                        .replaceAll("\\?(?=\\?)", "? ")
                        .replaceAll("\\\\$", "\\\\.");
    }

    static String identifier(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_").replaceAll("^_|_$", "");
    }
}
