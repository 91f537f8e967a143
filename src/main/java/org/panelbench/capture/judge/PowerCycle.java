package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.measure.Crossing;
import org.panelbench.capture.measure.Stretch;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Finding;

/**
 * One time on of the leading signal, with half the time off on either side.
 *
 * @param lead null where nothing ever comes on
 */
record PowerCycle(@Nullable Stretch lead, Finding.Moment when) {
    /** A flatter channel is certainly off; a livelier one may carry something that was not understood. */
    private static final double QUIET_VOLTS = 0.5;

    /** The first probed supply leads, or else the first signal that comes on at all. */
    static List<PowerCycle> of(Capture capture, List<Probed> probed) {
        List<Stretch> leads = probed.stream()
                .map(Probed::stretches)
                .filter(stretches -> !stretches.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (leads.isEmpty()) {
            return List.of(new PowerCycle(null, new Finding.Moment(capture.startS(), capture.endS())));
        }
        List<PowerCycle> cycles = new ArrayList<>();
        double startS = capture.startS();
        for (int i = 0; i < leads.size(); i++) {
            double endS = i + 1 == leads.size()
                    ? capture.endS()
                    : (leads.get(i).endS() + leads.get(i + 1).startS()) / 2;
            cycles.add(new PowerCycle(leads.get(i), new Finding.Moment(startS, endS)));
            startS = endS;
        }
        return cycles;
    }

    /** Those that share time with the lead, and whole ones beside it. */
    boolean holds(Stretch stretch) {
        boolean whole = stretch.on() != null && stretch.off() != null;
        return lead == null
                || stretch.overlaps(lead)
                || (whole && stretch.startS() >= when.startS() && stretch.endS() <= when.endS());
    }

    List<Stretch> stretches(Probed probed) {
        return probed.stretches().stream().filter(this::holds).toList();
    }

    /** An edge of power-up is its signal's first in the cycle, and one of power-down its last. */
    EdgeTime time(Probed probed, Edge edge) {
        List<Stretch> own = stretches(probed);
        if (!own.isEmpty()) {
            return time(probed, own.get(edge.rises() ? 0 : own.size() - 1), edge);
        }
        boolean understood = !probed.stretches().isEmpty()
                || probed.channel().range().high() - probed.channel().range().low() < QUIET_VOLTS;
        // A strap pin that is driven low looks just like one that is not driven.
        boolean awaited = edge.rises() && understood && !edge.signal().equals("control");
        return awaited && lead != null && lead.on() != null && probed.channel().startS() <= lead.startS()
                ? EdgeTime.after(Math.min(probed.channel().endS(), lead.endS()))
                : EdgeTime.UNKNOWN;
    }

    static EdgeTime time(Probed probed, Stretch stretch, Edge edge) {
        Crossing crossing =
                switch (edge.point()) {
                    case "rise10" -> stretch.rising();
                    case "fall10" -> stretch.fallen();
                    default -> edge.goesHigh() ? stretch.on() : stretch.off();
                };
        if (crossing != null) {
            return EdgeTime.of(crossing);
        }
        boolean unsettled = probed.ramps().stream()
                .anyMatch(cycle -> cycle.plateau() == null && cycle.stretch().equals(stretch));
        if (unsettled) {
            return EdgeTime.UNKNOWN;
        }
        return edge.goesHigh() ? EdgeTime.before(stretch.startS()) : EdgeTime.after(stretch.endS());
    }
}
