package org.panelbench.sequence;

import java.util.List;
import java.util.stream.Stream;

/**
 * A named moment, such as "VDD.rise90" or "video.on".
 *
 * @param nextCycle it belongs to the power-up that follows
 */
public record Edge(String signal, String point, boolean nextCycle) {
    /** In the order in which a rail passes them. */
    static final List<String> RAIL_POINTS = List.of("rise10", "rise90", "fall90", "fall10");

    /** The edges that are not a rail's. One named "end" closes something that happens within power-up. */
    public static final List<Edge> LOGIC = Stream.concat(
                    Stream.of("video", "display", "control", "dimming", "backlight", "light", "hpd", "aux", "link")
                            .flatMap(name -> Stream.of(name + ".on", name + ".off")),
                    Stream.of("training.start", "training.end", "init.start", "init.end", "black.on", "picture.on"))
            .map(Edge::of)
            .toList();

    public enum Phase {
        UP("Power-up"),
        DOWN("Power-down"),
        RESTART("Restart");

        private final String title;

        Phase(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public static Edge of(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? new Edge(name, "on", false) : new Edge(name.substring(0, dot), name.substring(dot + 1), false);
    }

    /** As in spec files; an edge of the following power-up is "next.VDD.rise10". */
    public String name() {
        return (nextCycle ? "next." : "") + signal + "." + point;
    }

    /** "VDD up at 90 %", "video on". */
    public String title() {
        String what = isOfRail() ? (rises() ? "up at " : "down at ") + point.substring(4) + " %" : point;
        return (nextCycle ? "next " : "")
                + switch (signal) {
                    case "hpd" -> rises() ? "HPD high" : "HPD low";
                    case "aux" -> "AUX " + what;
                    case "black", "picture" -> signal + (rises() ? " shown" : " gone");
                    default -> signal + " " + what;
                };
    }

    public boolean isOfRail() {
        return RAIL_POINTS.contains(point);
    }

    /** Whether the panel makes it in its own time, so that the host can only wait for it. */
    public boolean isResponse() {
        return List.of("hpd", "black", "picture", "light", "init").contains(signal);
    }

    /** Whether its trace goes up here. */
    public boolean goesHigh() {
        return rises() && !point.equals("end");
    }

    /** Whether it is part of powering up. */
    public boolean rises() {
        return !point.startsWith("fall") && !point.equals("off");
    }

    public Phase phase() {
        return nextCycle ? Phase.RESTART : rises() ? Phase.UP : Phase.DOWN;
    }

    /** Its place among its own signal's edges, whatever the plan. Edges that share a rank may come in any order. */
    public int rank() {
        return (nextCycle ? RAIL_POINTS.size() : 0)
                + (isOfRail() ? RAIL_POINTS.indexOf(point) : goesHigh() ? 0 : rises() ? 1 : 2);
    }

    Edge on(String otherSignal) {
        return new Edge(otherSignal, point, nextCycle);
    }

    Edge inNextCycle() {
        return new Edge(signal, point, true);
    }
}
