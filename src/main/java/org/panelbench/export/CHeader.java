package org.panelbench.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.sequence.Step;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Range;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.VideoTiming;

/** The timing, the sequence and the PWM as integer macros. What the spec does not give has no macro. */
final class CHeader {
    private final Setup setup;
    private final String prefix;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> used = new HashSet<>();

    private CHeader(Setup setup) {
        this.setup = setup;
        prefix = Setup.identifier("PANEL " + setup.panel().model()) + "_";
    }

    static String of(Setup setup, List<Finding> findings) {
        return new CHeader(setup).write(findings);
    }

    private String write(List<Finding> findings) {
        Schedule schedule = setup.schedule();
        boolean timed = setup.plannedDrive().isPresent();
        boolean sequenced = !schedule.network().spans().isEmpty();
        if (!timed && !sequenced && setup.pwm().isEmpty()) {
            throw setup.lacks("a timing, a power sequence or a PWM frequency");
        }
        List<String> notes = new ArrayList<>(timed ? setup.timingNotes() : List.of("The spec gives no timing."));
        notes.addAll(setup.mappingNotes());
        if (timed) {
            timing();
            timingLimits();
        }
        if (sequenced) {
            driverDelays(schedule);
            steps(schedule);
            sequenceLimits(schedule);
        } else {
            notes.add("The spec gives no limits for the power sequence, so there are no delays.");
        }
        setup.pwm().ifPresent(this::pwm);
        return setup.opening("//", notes, findings) + "\n#ifndef " + prefix + "H\n#define " + prefix + "H\n" + text
                + "\n#endif\n";
    }

    private void timing() {
        VideoTiming timing = setup.timing();
        Mode mode = setup.drive().table().mode();
        heading("The whole picture. A back porch excludes the sync.");
        define("PIXEL_CLOCK_HZ", Math.round(timing.clockMHz() * 1e6));
        axis("H_", timing.hActive(), timing.hFront(), timing.hSync(), timing.hBack(), mode.hSyncPolarity());
        axis("V_", timing.vActive(), timing.vFront(), timing.vSync(), timing.vBack(), mode.vSyncPolarity());
        Link link = setup.panel().link();
        if (link.type() == Link.Type.RGB && link.samplingEdge() != null) {
            define("SAMPLES_ON_RISING_EDGE", link.samplingEdge() == Link.ClockEdge.RISING ? 1 : 0);
        }
    }

    private void axis(String axis, int active, int front, int sync, int back, @Nullable Polarity polarity) {
        define(axis + "ACTIVE", active);
        define(axis + "FRONT_PORCH", front);
        define(axis + "SYNC", sync);
        define(axis + "BACK_PORCH", back);
        define(axis + "TOTAL", active + front + sync + back);
        if (polarity != null) {
            define(axis + "SYNC_ACTIVE_HIGH", polarity == Polarity.POSITIVE ? 1 : 0);
        }
    }

    private void timingLimits() {
        Drive drive = setup.drive();
        Mode mode = drive.table().mode();
        heading(
                drive.table().pixelsPerClock() > 1
                        ? "Per " + drive.table().share() + ", as the datasheet counts, with its limits."
                        : "The datasheet's limits, at one pixel a clock.");
        define("PIXELS_PER_CLOCK", drive.table().pixelsPerClock());
        define("CHANNEL_CLOCK_HZ", Math.round(drive.timing().clockMHz() * 1e6));
        limits("CHANNEL_CLOCK", "_HZ", mode.clockMHz().times(1e6));
        Optional.ofNullable(drive.table().active(Axis.H)).ifPresent(clocks -> define("CHANNEL_H_ACTIVE", clocks));
        define("CHANNEL_H_TOTAL", drive.timing().hTotal());
        limits("CHANNEL_H_TOTAL", "", mode.hTotal());
        limits("V_TOTAL", "", mode.vTotal());
        limits("REFRESH", "_MILLIHZ", mode.refreshHz().times(1e3));
    }

    private void driverDelays(Schedule schedule) {
        heading("A driver's four delays, as in Linux's panel-simple. " + SequenceNotes.RAMPS);
        for (DriverDelay delay : DriverDelay.OF_PANEL) {
            delay.wholeMs(schedule)
                    .ifPresentOrElse(
                            ms -> define(delay.name() + "_DELAY_MS", ms, delay.meaning()),
                            () -> comment("Not known: " + delay.meaning() + "."));
        }
    }

    /** Rounding the edges, not the waits, keeps a sum of waits within any limit of whole microseconds. */
    private void steps(Schedule schedule) {
        Map<Edge, Double> timesMs = new LinkedHashMap<>(schedule.timesMs());
        timesMs.replaceAll((edge, ms) -> Math.round(ms * 1000) / 1000.0);
        heading("The whole sequence, in order: the wait before each step.");
        for (Step step : Step.of(new Schedule(schedule.network(), timesMs, schedule.offAxisMs()))) {
            define(
                    unique(Setup.identifier("WAIT " + step.edge().name())) + "_US",
                    Math.round(step.waitMs() * 1000),
                    step.phase().title() + ": " + step.action());
        }
    }

    private void sequenceLimits(Schedule schedule) {
        heading("The datasheet's intervals. Labels keep their case, which can tell two tables apart.");
        for (Span span : schedule.network().spans()) {
            comment(SequenceNotes.limit(schedule, span));
            limits(
                    unique("LIMIT_" + span.label().replaceAll("[^A-Za-z0-9]+", "_")),
                    "_US",
                    span.ms().times(1000));
        }
    }

    private void pwm(Pwm pwm) {
        Panel panel = setup.panel();
        heading("Backlight PWM. Frequency: " + PwmParameter.FREQUENCY.statedText(panel) + ". Duty: "
                + PwmParameter.DUTY.statedText(panel) + ".");
        define("PWM_PERIOD_NS", setup.periodNs(pwm), PwmParameter.FREQUENCY.text(pwm.hz()));
        limits("PWM", "_HZ", panel.backlight().pwmHz());
        limits("PWM_DUTY", "_PERMILLE", panel.backlight().dutyPercent().times(10));
    }

    /** Rounded inwards, so that a value between the two macros is legal. */
    private void limits(String name, String unit, Range range) {
        double binaryNoise = 1e-6;
        if (range.min() != null) {
            define(name + "_MIN" + unit, (long) Math.ceil(range.low() - binaryNoise));
        }
        if (range.max() != null) {
            define(name + "_MAX" + unit, (long) Math.floor(range.high() + binaryNoise));
        }
    }

    /** Names that differ only in what C cannot spell are numbered. */
    private String unique(String name) {
        String free = name;
        for (int count = 2; !used.add(free); count++) {
            free = name + "_" + count;
        }
        return free;
    }

    private void heading(String sentence) {
        text.append('\n');
        comment(sentence);
    }

    private void comment(String sentence) {
        text.append(Comments.of("//", List.of(sentence)));
    }

    private void define(String name, long value) {
        define(name, value, "");
    }

    private void define(String name, long value, String remark) {
        text.append("#define " + prefix + name + " " + (value < 0 ? "(" + value + ")" : value))
                .append(remark.isEmpty() ? "" : Comments.line(" //", remark))
                .append('\n');
    }
}
