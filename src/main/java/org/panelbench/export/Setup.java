package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.panelbench.backlight.Pwm;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.VideoTiming;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;

/** One panel as the plan drives it. */
record Setup(Panel panel, Plan plan) {
    Optional<Drive> plannedDrive() {
        return TimingPlan.current(plan, panel);
    }

    Drive drive() {
        return plannedDrive().orElseThrow(() -> lacks("a timing"));
    }

    VideoTiming timing() {
        return drive().whole().orElseThrow(() -> lacks("a resolution and totals that exceed it"));
    }

    Schedule schedule() {
        return Schedule.of(List.of(panel), plan);
    }

    Optional<LvdsFormat> mapping() {
        return BitMapPlan.of(plan).formatFor(panel);
    }

    List<Finding> mappingFindings() {
        LvdsFormat chosen = BitMapPlan.of(plan).panel();
        return mapping()
                .filter(used -> chosen != null && used != chosen)
                .map(used -> Finding.warning(
                        "export.mapping", "The panel does not take the plan's mapping, so " + used.id() + " is used."))
                .stream()
                .toList();
    }

    List<String> mappingNotes() {
        return mapping().stream()
                .map(format -> "Straps for " + format.id() + ": " + PanelFormats.selection(panel, format))
                .toList();
    }

    /** Empty unless the panel has a driver of its own, with a known PWM frequency. */
    Optional<Pwm> pwm() {
        Backlight light = panel.backlight();
        boolean driven = light.kind() != Backlight.Kind.NONE && light.kind() != Backlight.Kind.BARE_LEDS;
        return driven && !light.pwmHz().isEmpty() ? Optional.of(Pwm.of(plan, List.of(panel))) : Optional.empty();
    }

    /** The nearest whole period, unless only its neighbour keeps the frequency in range. */
    long periodNs(Pwm pwm) {
        Range hz = panel.backlight().pwmHz();
        double exactNs = 1e9 / pwm.hz();
        long nearest = Math.round(exactNs);
        long other = nearest > exactNs ? nearest - 1 : nearest + 1;
        return !hz.allows(1e9 / nearest) && hz.allows(1e9 / other) ? other : nearest;
    }

    BadInput lacks(String what) {
        return new BadInput(panel.title() + ": this export needs " + what + ", which neither spec nor plan gives.");
    }

    List<String> timingNotes() {
        Drive drive = drive();
        Mode mode = drive.table().mode();
        VideoTiming whole = timing();
        List<String> notes = new ArrayList<>();
        notes.add("Mode \"%s\": %s MHz, totals %s x %s, %s Hz, for the whole picture."
                .formatted(
                        mode.name(),
                        Numbers.text(whole.clockMHz()),
                        whole.hTotal(),
                        whole.vTotal(),
                        Numbers.rounded(whole.refreshHz(), 3)));
        if (drive.table().pixelsPerClock() > 1) {
            notes.add("Per %s, as the datasheet counts: %s MHz and %s clocks a line."
                    .formatted(
                            drive.table().share(),
                            Numbers.text(drive.timing().clockMHz()),
                            drive.timing().hTotal()));
        }
        if (drive.anySuggested(Axis.H) || drive.anySuggested(Axis.V)) {
            notes.add("The datasheet does not give every porch; the split of the blanking is Panelbench's.");
        }
        for (Parameter parameter : Parameter.values()) {
            Remark remark = mode.remark(parameter.field());
            if (remark.status() != null && !drive.table().range(parameter).isEmpty()) {
                notes.add("Not final: " + remark.mark(parameter.label()) + ".");
            }
        }
        return notes;
    }

    /** The comment that opens a file. */
    String opening(String marker, List<String> notes, List<Finding> findings) {
        List<String> lines = new ArrayList<>(List.of(panel.title() + ", exported by Panelbench."));
        findings.forEach(finding -> lines.add(finding.severity().name() + ": " + finding.message()));
        lines.addAll(notes);
        return Comments.of(marker, lines);
    }

    static String identifier(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_").replaceAll("^_|_$", "");
    }
}
