package org.panelbench.capture.measure;

import static org.panelbench.capture.measure.Trace.NONE;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.capture.Channel;

/**
 * When a logic signal is on.
 *
 * @param glitchesS the first few pulses or gaps that were too short to count
 */
public record Activity(List<Stretch> stretches, List<Double> glitchesS) {
    /** Longer than any period of a backlight's PWM, and than a frame of video. */
    static final double PAUSE_S = 0.05;

    private static final double GLITCH_S = 10e-6;
    private static final double LEAST_SWING_VOLTS = 0.5;
    private static final double HIGH_VOLTS = 0.8;
    private static final int MAX_STRETCHES = 1000;
    private static final int MAX_GLITCHES = 10;

    /** On while it is high. One that turns out to be a pulse train is read as such. */
    public static Activity whileHigh(Channel channel) {
        Activity plain = read(new Trace(channel), 0, MAX_STRETCHES);
        return plain.stretches.size() < MAX_STRETCHES ? plain : whilePulsing(channel);
    }

    /** On while it is high or pulses, as a PWM is at any duty up to 100 %. */
    public static Activity whilePulsing(Channel channel) {
        return read(new Trace(channel), Math.max(PAUSE_S, 100 * channel.resolutionS()), Integer.MAX_VALUE);
    }

    /** On while it toggles, wherever it rests. A line that never toggles is on while it is high. */
    public static Activity whileToggling(Channel channel) {
        List<Stretch> bursts = Bursts.of(new Trace(channel));
        return bursts.isEmpty() ? whilePulsing(channel) : new Activity(bursts, List.of());
    }

    private static Activity read(Trace trace, double bridgeS, int most) {
        Pulses pulses = Pulses.of(trace, 0, trace.last());
        if (!(pulses.swing() >= LEAST_SWING_VOLTS)) {
            return new Activity(
                    pulses.low() > HIGH_VOLTS ? List.of(Stretch.of(trace, null, null)) : List.of(), List.of());
        }
        double glitchS = Math.max(1.5 * trace.stepS(), GLITCH_S);
        List<Stretch> stretches = new ArrayList<>();
        List<Double> glitchesS = new ArrayList<>();
        int firstLow = pulses.next(0, trace.last(), false);
        int rise = pulses.next(0, trace.last(), true);
        while (rise != NONE && stretches.size() < most) {
            Train train = new Train(pulses, rise, Math.max(bridgeS, glitchS));
            Stretch stretch = train.stretch(firstLow != NONE && firstLow < rise);
            boolean isGlitch = stretch.on() != null && stretch.off() != null && stretch.lengthS() < glitchS;
            if (!isGlitch) {
                stretches.add(stretch);
            }
            if ((isGlitch || (bridgeS == 0 && train.gaps > 0)) && glitchesS.size() < MAX_GLITCHES) {
                glitchesS.add(isGlitch ? stretch.startS() : train.longestGapAtS);
            }
            rise = train.nextRise;
        }
        return new Activity(stretches, glitchesS);
    }

    /** Pulses that follow each other closely. */
    private static final class Train {
        private final Pulses pulses;
        private final Trace trace;
        private final int firstRise;
        private final double bridgeS;
        private int lastRise;
        private int lastFall;
        private int nextRise;
        private int gaps;
        private int slivers;
        private double firstHighS;
        private double longestGapS;
        private double longestGapAtS;

        Train(Pulses pulses, int firstRise, double bridgeS) {
            this.pulses = pulses;
            this.firstRise = firstRise;
            this.bridgeS = bridgeS;
            trace = pulses.trace();
            nextRise = firstRise;
            boolean goesOn = true;
            while (goesOn) {
                goesOn = takePulse();
            }
        }

        private boolean takePulse() {
            lastRise = nextRise;
            lastFall = pulses.next(lastRise, trace.last(), false);
            nextRise = lastFall == NONE ? NONE : pulses.next(lastFall, trace.last(), true);
            if (nextRise == NONE) {
                return false;
            }
            double fallS = trace.secondsAt(lastFall);
            double highS = fallS - trace.secondsAt(lastRise);
            double gapS = trace.secondsAt(nextRise) - fallS;
            if (gapS >= bridgeS) {
                return false;
            }
            firstHighS = gaps++ == 0 ? highS : firstHighS;
            slivers += Math.min(highS, gapS) < 1.5 * trace.stepS() ? 1 : 0;
            if (gapS > longestGapS) {
                longestGapS = gapS;
                longestGapAtS = fallS;
            }
            return true;
        }

        /** A train may stop anywhere in the pause after its last pulse. Undersampled, its first may be missed too. */
        Stretch stretch(boolean wasLow) {
            boolean undersampled = gaps > 2 && slivers > gaps / 10;
            double pauseS = undersampled ? 2 * longestGapS : longestGapS;
            Crossing on = null;
            if (wasLow) {
                boolean cut = gaps > 2 && trace.secondsAt(firstRise) - trace.secondsAt(0) <= pauseS + trace.stepS();
                on = cut
                        ? null
                        : pulses.edge(firstRise, true).widened(undersampled && firstHighS < bridgeS ? pauseS : 0);
            }
            Crossing off = null;
            if (lastFall != NONE) {
                double fallS = trace.secondsAt(lastFall);
                boolean steady = fallS - trace.secondsAt(lastRise) >= bridgeS;
                boolean cut = gaps > 2 && !steady && trace.secondsAt(trace.last()) - fallS <= pauseS + trace.stepS();
                off = cut ? null : pulses.edge(lastFall, false).widened(steady ? 0 : pauseS);
            }
            return Stretch.of(trace, on, off);
        }
    }
}
