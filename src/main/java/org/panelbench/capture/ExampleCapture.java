package org.panelbench.capture;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.panelbench.capture.judge.Probes;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Signal;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/**
 * A made-up power cycle that keeps a panel's limits but one: the backlight comes on too soon. Where the panel sets no
 * such limit, the video starts before the supply does. Whatever the panel leaves open gets a common value.
 */
public final class ExampleCapture {
    private static final double STEP_MS = 0.05;
    private static final int MAX_ROWS = 100_000;
    private static final double LEAD_MS = 60;
    private static final double LOGIC_VOLTS = 3.3;
    private static final double SHARE_OF_MINIMUM = 0.6;

    private final Panel panel;
    private final Schedule schedule;
    private final List<Signal> signals;
    private final boolean videoLeads;

    public ExampleCapture(Panel panel) {
        this.panel = panel;
        Schedule legal = Schedule.withMargins(Network.of(List.of(panel)), Map.of());
        Optional<Schedule> hasty = hasty(legal);
        schedule = hasty.orElse(legal);
        videoLeads = hasty.isEmpty();
        List<Signal> all = Probes.signals(panel);
        signals = Stream.of(Signal.Kind.LCD_RAIL, Signal.Kind.VIDEO, Signal.Kind.ENABLE)
                .flatMap(kind ->
                        all.stream().filter(signal -> signal.kind() == kind).limit(1))
                .toList();
    }

    public Probes probes() {
        Probes probes = Probes.NONE;
        for (int i = 0; i < signals.size(); i++) {
            probes = probes.with(signals.get(i).name(), "CH" + (i + 1));
        }
        return probes;
    }

    /** As an oscilloscope would save it. */
    public String csv() {
        List<DoubleUnaryOperator> traces = signals.stream().map(this::trace).toList();
        double startMs = signals.stream().mapToDouble(this::onMs).min().orElse(0) - LEAD_MS;
        double endMs = signals.stream().mapToDouble(this::offMs).max().orElse(0) + LEAD_MS;
        double stepMs = STEP_MS * Math.ceil((endMs - startMs) / STEP_MS / MAX_ROWS);
        StringBuilder text = new StringBuilder("Source,Synthetic example: nothing was measured\nTime (s),")
                .append(String.join(",", probes().channels().values()));
        Random noise = new Random(1);
        for (long row = Math.round(startMs / stepMs); row * stepMs <= endMs; row++) {
            text.append('\n').append(Math.round(row * stepMs * 1000)).append("e-6");
            for (DoubleUnaryOperator trace : traces) {
                double volts = trace.applyAsDouble(row * stepMs) + 0.02 * (noise.nextDouble() - 0.5);
                text.append(',').append(Math.round(volts * 1000) / 1000.0);
            }
        }
        return text.append('\n').toString();
    }

    /** The plan with the wait before the backlight cut short, where that breaks this one limit alone. */
    private static Optional<Schedule> hasty(Schedule legal) {
        Edge enable = Edge.of("backlight.on");
        Span.Between wait = new Span.Between(Edge.of("video.on"), enable);
        return legal.network().spans().stream()
                .filter(span -> span.place().equals(wait) && span.ms().low() >= 1)
                .findFirst()
                .map(span -> legal.moved(
                        enable,
                        legal.ms(wait.from()) + SHARE_OF_MINIMUM * span.ms().low()));
    }

    private DoubleUnaryOperator trace(Signal signal) {
        double onMs = onMs(signal);
        double offMs = offMs(signal);
        if (signal.isRail()) {
            double volts = level(panel.supply(signal.name()).map(Supply::volts).orElse(Range.NONE));
            double riseMs = rampMs(signal, "rise10", "rise90");
            double fallMs = rampMs(signal, "fall90", "fall10");
            return ms -> volts * Math.max(0, Math.min(1, Math.min((ms - onMs) / riseMs, (offMs - ms) / fallMs)));
        }
        if (signal.kind() == Signal.Kind.VIDEO) {
            // An LVDS clock, far faster than the samples.
            Random phase = new Random(2);
            return ms -> ms < onMs || ms >= offMs ? 0 : phase.nextBoolean() ? 1.05 : 1.45;
        }
        double volts = level(panel.backlight().enable().highVolts());
        return ms -> ms < onMs || ms >= offMs ? 0 : volts;
    }

    private double onMs(Signal signal) {
        if (signal.isRail()) {
            return planned(signal, "rise10").orElse(0.0) - rampMs(signal, "rise10", "rise90") / 10;
        }
        if (signal.kind() == Signal.Kind.VIDEO && videoLeads) {
            return -LEAD_MS;
        }
        return planned(signal, "on").orElse(lastMs(Edge.Phase.UP) + (signal.isOfBacklight() ? 250 : 30));
    }

    private double offMs(Signal signal) {
        if (signal.isRail()) {
            double fallMs = rampMs(signal, "fall90", "fall10");
            return planned(signal, "fall90")
                    .map(ms -> ms + 0.9 * fallMs)
                    .or(() -> planned(signal, "fall10").map(ms -> ms + 0.1 * fallMs))
                    .orElse(Math.max(lastMs(Edge.Phase.DOWN), powerDownMs()) + fallMs + 20);
        }
        return planned(signal, "off").orElse(powerDownMs() - (signal.isOfBacklight() ? 250 : 30));
    }

    /** From 0 to 100 %. */
    private double rampMs(Signal rail, String from, String to) {
        return planned(rail, from)
                        .flatMap(startMs -> planned(rail, to).map(endMs -> Math.max(STEP_MS, endMs - startMs)))
                        .orElse(4.0)
                / 0.8;
    }

    private Optional<Double> planned(Signal signal, String point) {
        return Optional.ofNullable(schedule.timesMs().get(new Edge(signal.name(), point, false)));
    }

    private double powerDownMs() {
        return timesMs(Edge.Phase.DOWN)
                .min(Comparator.naturalOrder())
                .orElse(lastMs(Edge.Phase.UP) + Schedule.RUNNING_MS);
    }

    private double lastMs(Edge.Phase phase) {
        return timesMs(phase).max(Comparator.naturalOrder()).orElse(0.0);
    }

    private Stream<Double> timesMs(Edge.Phase phase) {
        return schedule.network().edges().stream()
                .filter(edge -> edge.phase() == phase)
                .map(schedule::ms);
    }

    private static double level(Range volts) {
        double middle = (volts.low() + volts.high()) / 2;
        boolean common = volts.allows(LOGIC_VOLTS - 0.1) && volts.allows(LOGIC_VOLTS + 0.1);
        return Objects.requireNonNullElse(volts.typ(), common || !Double.isFinite(middle) ? LOGIC_VOLTS : middle);
    }
}
