package org.panelbench.capture.measure;

import java.util.List;
import org.panelbench.capture.Channel;

/**
 * What a channel looks like at a glance.
 *
 * @param volts its level while on; 1 on a logic channel
 * @param onS for how long it is on in all
 */
public record Shape(Kind kind, double volts, double onS) {
    /** No logic signal of a panel is higher. */
    public static final double LOGIC_VOLTS = 5.8;

    /** Above the PWM of a backlight, and below a pixel clock. */
    private static final double PWM_HZ = 30_000;

    private static final int GLANCE = 50_000;

    public enum Kind {
        IDLE,
        /** Switches between two levels at once, or stays high. */
        STEP,
        /** Takes its time to switch. */
        RAMP,
        PWM,
        /** Steady pulses that are too fast or too small for a PWM. */
        CLOCK,
        /** Toggles without a period that the samples show. */
        BURST
    }

    public static Shape of(Channel channel) {
        Trace trace = new Trace(channel);
        boolean onlyARail = channel.range().high() > 2 * LOGIC_VOLTS
                || channel.range().low() < -Math.max(2, channel.range().high());
        List<Stretch> busy =
                onlyARail ? List.of() : Activity.whileToggling(channel).stretches();
        Stretch longest = busy.stream()
                .max((one, other) -> Double.compare(one.lengthS(), other.lengthS()))
                .orElse(null);
        if (longest != null && toggles(trace, longest)) {
            int from = trace.indexAt(longest.startS());
            double untilS = trace.secondsAt(Math.min(trace.indexAt(longest.endS()), from + GLANCE));
            Pulses pulses = Pulses.of(trace, from, trace.indexAt(untilS));
            boolean fullSwing = trace.isLogic() || (pulses.swing() > 1.5 && Math.abs(pulses.low()) < 0.8);
            Kind kind = PwmReading.of(channel, longest.startS(), untilS)
                    .map(reading -> fullSwing && reading.hz() < PWM_HZ ? Kind.PWM : Kind.CLOCK)
                    .orElse(Kind.BURST);
            return new Shape(kind, pulses.high(), onS(busy));
        }
        if (trace.isLogic()) {
            // An open input of an analyser often reads high.
            boolean switches = channel.range().low() < channel.range().high();
            return new Shape(switches ? Kind.STEP : Kind.IDLE, 1, onS(busy));
        }
        boolean alternates = Math.min(channel.range().high(), -channel.range().low())
                > Math.max(channel.range().high(), -channel.range().low()) / 3;
        List<Rail.Cycle> cycles = alternates ? List.of() : Rail.cycles(channel, 0);
        for (Rail.Cycle cycle : cycles) {
            if (cycle.plateau() != null) {
                return new Shape(
                        ramps(cycle.stretch(), trace.stepS()) ? Kind.RAMP : Kind.STEP,
                        cycle.plateau().level().value(),
                        onS(cycles.stream().map(Rail.Cycle::stretch).toList()));
            }
        }
        return new Shape(Kind.IDLE, 0, 0);
    }

    /** Whether it swings by far more than ripple does, in most of its middle. */
    private static boolean toggles(Trace trace, Stretch stretch) {
        double peak = Math.max(trace.highest(0, trace.last()), -trace.lowest(0, trace.last()));
        int swinging = 0;
        for (int part = 1; part <= 3; part++) {
            int from = trace.indexAt(stretch.startS() + stretch.lengthS() * part / 5);
            int to = trace.indexAt(stretch.startS() + stretch.lengthS() * (part + 1) / 5);
            int end = trace.isLogic() ? Math.max(from, to - 1) : to;
            double high = trace.highest(from, end);
            double low = trace.lowest(from, end);
            swinging += high - low > 0.15 * peak ? 1 : 0;
        }
        return swinging >= 2;
    }

    private static boolean ramps(Stretch stretch, double stepS) {
        double leastS = Math.max(50e-6, 2 * stepS);
        return (stretch.on() != null && stretch.rising() != null && stretch.on().seconds() - stretch.startS() > leastS)
                || (stretch.off() != null
                        && stretch.fallen() != null
                        && stretch.endS() - stretch.off().seconds() > leastS);
    }

    private static double onS(List<Stretch> stretches) {
        return stretches.stream().mapToDouble(Stretch::lengthS).sum();
    }
}
