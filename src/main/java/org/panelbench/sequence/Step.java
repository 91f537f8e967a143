package org.panelbench.sequence;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.spec.Numbers;

/**
 * One line of a schedule, read as a procedure: wait, then act or observe.
 *
 * @param waitMs since the step before; for a restart, since the last step of power-down
 * @param atMs as {@link Schedule#msInPhase}
 * @param wholeRamp the only point of its rail's ramp that the datasheets time, so this step also switches the rail
 */
public record Step(Edge edge, double waitMs, double atMs, boolean wholeRamp) {
    /** Power-up, power-down, then restart. */
    public static List<Step> of(Schedule schedule) {
        List<Step> steps = new ArrayList<>();
        Edge before = null;
        for (Edge edge : schedule.inOrder()) {
            double waitMs = before == null || (before.phase() == Edge.Phase.UP && edge.phase() != Edge.Phase.UP)
                    ? 0
                    : Bounds.exact(schedule.ms(edge) - schedule.ms(before));
            boolean wholeRamp = edge.isOfRail()
                    && schedule.network().edges().stream()
                                    .filter(other ->
                                            other.signal().equals(edge.signal()) && other.phase() == edge.phase())
                                    .count()
                            == 1;
            steps.add(new Step(edge, waitMs, schedule.msInPhase(edge), wholeRamp));
            before = edge;
        }
        return steps;
    }

    /** Numbered lines under a heading for each phase. */
    public static String text(Schedule schedule) {
        StringBuilder text = new StringBuilder();
        List<Step> steps = of(schedule);
        for (Edge.Phase phase : Edge.Phase.values()) {
            List<String> lines = numbered(steps, phase);
            if (!lines.isEmpty()) {
                text.append(text.isEmpty() ? "" : "\n").append(phase.title()).append('\n');
                lines.forEach(line -> text.append("  ").append(line).append('\n'));
            }
        }
        return text.toString();
    }

    public static List<String> numbered(List<Step> steps, Edge.Phase phase) {
        List<String> lines = new ArrayList<>();
        steps.stream()
                .filter(step -> step.phase() == phase)
                .forEach(step -> lines.add((lines.size() + 1) + ". " + step.sentence()));
        return lines;
    }

    public Edge.Phase phase() {
        return edge.phase();
    }

    /** False where the host only waits for the edge, as for the end of a ramp. */
    public boolean isAction() {
        return wholeRamp || (!List.of("rise90", "fall10", "end").contains(edge.point()) && !edge.isResponse());
    }

    /** "switch VDD on", "VDD reaches 90 %". */
    public String action() {
        String signal = edge.signal();
        String again = edge.nextCycle() ? " again" : "";
        return switch (edge.point()) {
            case "rise10" -> "switch " + signal + " on" + again + " (10 %)";
            case "rise90" -> wholeRamp ? "bring " + signal + " up to 90 %" + again : signal + " reaches 90 %" + again;
            case "fall90" -> "switch " + signal + " off (90 %)";
            case "fall10" -> wholeRamp ? "bring " + signal + " down to 10 %" : signal + " has fallen to 10 %";
            default -> logicAction() + again;
        };
    }

    /** "After 450 ms, enable the backlight: at 450.5 ms". */
    public String sentence() {
        if (edge.isResponse()) {
            return (waitMs > 0 ? "Within " + Numbers.text(waitMs, "ms") : "Meanwhile") + ", " + action() + ": by "
                    + Numbers.text(atMs, "ms");
        }
        if (waitMs == 0 && !isAction()) {
            return "Wait until " + action() + ": at " + Numbers.text(atMs, "ms");
        }
        return (waitMs > 0 ? "After " + Numbers.text(waitMs, "ms") : "At once") + ", " + action() + ": at "
                + Numbers.text(atMs, "ms");
    }

    private String logicAction() {
        boolean on = edge.goesHigh();
        return switch (edge.signal()) {
            case "video", "dimming" -> (on ? "start " : "stop ") + edge.signal();
            case "backlight" -> (on ? "enable" : "disable") + " the backlight";
            case "control" -> (on ? "drive" : "release") + " the control pins";
            case "display" -> "drive the display on/off pin " + (on ? "high" : "low");
            case "hpd" -> on ? "HPD goes high" : "HPD goes low";
            case "black" -> "the panel shows black";
            case "picture" -> "the panel shows the video";
            case "aux" -> (on ? "start" : "stop") + " using the AUX channel";
            case "link" -> (on ? "start" : "stop") + " the main link";
            case "training" -> on ? "start link training" : "link training ends";
            case "init" -> on ? "initialisation starts" : "initialisation ends";
            default -> edge.signal() + " " + edge.point();
        };
    }
}
