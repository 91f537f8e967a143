package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.measure.Shape;
import org.panelbench.sequence.Signal;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/** Guesses which channel shows which signal: by name, then by voltage, shape and the time it is on. */
final class Proposal {
    private static final double VOLTS_TOLERANCE = 0.1;

    /** A supply that is set wrong by less than this factor is still recognised on its own. */
    private static final double NEAR = 1.5;

    private static final double LEAST_HIGH_VOLTS = 1.4;

    /** A frame of video; what is on for less belongs to some other measurement. */
    private static final double LASTING_S = 0.016;

    private final Panel panel;
    private final List<Signal> signals;
    private final Map<String, String> found = new LinkedHashMap<>();

    /** Those not given away yet; the longest on comes first, as a supply does. */
    private final List<Candidate> left = new ArrayList<>();

    private record Candidate(String name, boolean logic, Shape shape) {
        boolean is(Shape.Kind kind) {
            return shape.kind() == kind;
        }

        boolean isSteady() {
            return is(Shape.Kind.STEP) || is(Shape.Kind.RAMP);
        }

        boolean lasts() {
            return shape.onS() >= LASTING_S;
        }

        boolean toggles() {
            return !isSteady() && !is(Shape.Kind.IDLE);
        }

        boolean isSwitch() {
            return isSteady() && (logic || shape.volts() > LEAST_HIGH_VOLTS) && shape.volts() < Shape.LOGIC_VOLTS;
        }
    }

    private Proposal(Panel panel) {
        this.panel = panel;
        signals = Probes.signals(panel);
    }

    static Map<String, String> of(Capture capture, Panel panel) {
        Proposal proposal = new Proposal(panel);
        capture.channels().stream().filter(Probed::showsVolts).forEach(proposal::meet);
        proposal.left.sort(Comparator.comparingDouble(candidate -> -candidate.shape.onS()));
        proposal.rails();
        proposal.logic();
        Map<String, String> ordered = new LinkedHashMap<>();
        for (Signal signal : proposal.signals) {
            Optional.ofNullable(proposal.found.get(signal.name())).ifPresent(name -> ordered.put(signal.name(), name));
        }
        return ordered;
    }

    private void meet(Channel channel) {
        Optional<Signal> named = ProbeNames.meant(signals, channel.name());
        if (named.isEmpty() || found.putIfAbsent(named.get().name(), channel.name()) != null) {
            left.add(new Candidate(channel.name(), channel.kind() == Channel.Kind.LOGIC, Shape.of(channel)));
        }
    }

    private void rails() {
        for (Supply supply : panel.supplies()) {
            give(supply.name(), one -> one.is(Shape.Kind.RAMP) && suits(supply, one));
        }
        for (Supply supply : panel.supplies()) {
            // A sharp step at a logic level is a supply only if nothing is on for longer.
            give(
                    supply.name(),
                    one -> one.isSteady()
                            && suits(supply, one)
                            && (!one.isSwitch() || (found.isEmpty() && leads(one))));
        }
        panel.supplies(Supply.Feeds.LCD).stream()
                .findFirst()
                .filter(first -> signals.stream()
                        .noneMatch(signal -> signal.kind() == Signal.Kind.LCD_RAIL && found.containsKey(signal.name())))
                .ifPresent(first -> give(first.name(), one -> one.isSteady() && one.lasts() && powers(first, one)));
    }

    /** A rail on a logic channel or at a wrong level is told by the sequence that runs while it is on. */
    private boolean powers(Supply supply, Candidate candidate) {
        boolean sequenced = !found.isEmpty()
                || left.stream()
                        .anyMatch(other -> !other.equals(candidate)
                                && other.lasts()
                                && (other.isSwitch() || (!candidate.logic && other.toggles())));
        if (candidate.logic) {
            return sequenced && leads(candidate);
        }
        Double typical = supply.volts().typ();
        double ratio = typical == null ? 1 : candidate.shape.volts() / typical;
        boolean near = ratio > 1 / NEAR && ratio < NEAR;
        boolean tenfold = Math.abs(Math.abs(Math.log10(ratio)) - 1) < 0.06;
        return (candidate.is(Shape.Kind.RAMP) || !candidate.isSwitch())
                && (leads(candidate) ? near || (sequenced && ratio > 0.08) : sequenced && tenfold);
    }

    private void logic() {
        give("dimming", one -> one.is(Shape.Kind.PWM));
        left.removeIf(one -> one.toggles() && one.shape.volts() > Shape.LOGIC_VOLTS);
        if (found.keySet().stream().allMatch("dimming"::equals)) {
            // Any bus toggles: without a supply, only an enable beside it suggests a panel.
            left.removeIf(one -> !one.lasts());
            if (left.stream().noneMatch(Candidate::isSwitch)) {
                return;
            }
        }
        give("video", one -> one.is(Shape.Kind.BURST) && !one.logic && one.shape.volts() < 2);
        give("video", one -> one.is(Shape.Kind.CLOCK));
        give("video", one -> one.is(Shape.Kind.BURST));
        give("dimming", one -> one.is(Shape.Kind.BURST) && one.lasts() && (one.logic || one.shape.volts() > 2));
        left.sort(Comparator.comparingDouble(candidate -> candidate.shape.onS()));
        for (String signal : List.of("backlight", "display", "video", "hpd")) {
            give(signal, Candidate::isSwitch);
        }
    }

    private boolean leads(Candidate candidate) {
        return left.get(0).equals(candidate);
    }

    private static boolean suits(Supply supply, Candidate candidate) {
        Range volts = supply.volts();
        Double typical = volts.typ();
        Double low = volts.min() != null ? volts.min() : typical;
        Double high = volts.max() != null ? volts.max() : typical;
        double slack = VOLTS_TOLERANCE * Math.abs(candidate.shape.volts());
        return !candidate.logic
                && low != null
                && high != null
                && candidate.shape.volts() >= low - slack
                && candidate.shape.volts() <= high + slack;
    }

    private void give(String signal, Predicate<Candidate> fits) {
        if (!found.containsKey(signal)
                && signals.stream().anyMatch(known -> known.name().equals(signal))) {
            left.stream().filter(fits).findFirst().ifPresent(candidate -> {
                found.put(signal, candidate.name);
                left.remove(candidate);
            });
        }
    }
}
