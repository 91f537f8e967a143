package org.panelbench.capture.measure;

import static org.panelbench.capture.measure.Trace.BACKWARD;
import static org.panelbench.capture.measure.Trace.FORWARD;
import static org.panelbench.capture.measure.Trace.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Channel;

/** Splits an analog record of a supply into the times during which it is on. */
public final class Rail {
    public static final int MAX_CYCLES = 200;

    private static final double LEAST_OFF_S = 0.5e-3;
    private static final double OFF = 0.1;
    private static final double MIDDLE = 0.6;

    /** Less than this is an idle probe, whatever it picks up. */
    private static final double LEAST_VOLTS = 0.25;

    private final Trace trace;
    private final double roughLevel;
    private final Noise noise;
    private final int reach;

    /**
     * One time on.
     *
     * @param plateau null where the rail has not settled within the capture
     * @param riseSetback the largest step back on the way up, and {@code fallSetback} on the way down
     */
    public record Cycle(
            Stretch stretch,
            @Nullable Plateau plateau,
            Optional<Estimate> riseSetback,
            Optional<Estimate> fallSetback) {}

    /** From where the rail was last off, through its first and last sample above the middle, to where it is off again. */
    private record Place(int before, int up, int down, int after) {}

    private Rail(Channel channel) {
        Spread all = new Trace(channel).spread(0, channel.size() - 1);
        boolean seen = Math.max(all.quantile(0.995), -all.quantile(0.005)) > LEAST_VOLTS;
        double balance = seen
                ? all.quantile(0.995) + all.quantile(0.005)
                : channel.range().high() + channel.range().low();
        trace = new Trace(channel, balance < 0 ? -1 : 1);
        roughLevel = roughLevel(trace);
        noise = noise(trace, roughLevel);
        // A rail cannot switch within a sample or two; such a spike is a dip or pick-up.
        reach = Math.max(2, noise.reachFor(0.005 * roughLevel, 32));
    }

    /**
     * Stops after one more than {@link #MAX_CYCLES}.
     *
     * @param bridgeS a shorter time off is a dip, not the end of a cycle
     */
    public static List<Cycle> cycles(Channel channel, double bridgeS) {
        Rail rail = new Rail(channel);
        if (!(rail.roughLevel > Math.max(LEAST_VOLTS, 4 * rail.noise.sigma()))) {
            return List.of();
        }
        List<Place> places = rail.places(Math.max(bridgeS, LEAST_OFF_S));
        List<Cycle> cycles = new ArrayList<>();
        if (!places.isEmpty()) {
            double zero = rail.zero(places.get(0));
            Noise instrument = rail.instrumentNoise(places);
            for (int i = 0; i < places.size(); i++) {
                int end = i + 1 < places.size() ? places.get(i + 1).up : rail.trace.last();
                cycles.add(rail.cycle(places.get(i), i == 0 ? 0 : places.get(i - 1).down, end, zero, instrument));
            }
        }
        return cycles;
    }

    private static double roughLevel(Trace trace) {
        Spread all = trace.spread(0, trace.last());
        double top = all.quantile(0.995);
        if (top > LEAST_VOLTS) {
            return all.within(0.4 * top, top).quantile(0.6);
        }
        // On for too small a part of the record to have been picked: look round the highest sample.
        double half = trace.highest(0, trace.last()) / 2;
        int from = trace.find(0, trace.last(), FORWARD, half, true);
        int to = from == NONE ? NONE : trace.find(from, trace.last(), FORWARD, half / 2, false);
        return from == NONE
                ? 0
                : trace.spread(from, to == NONE ? trace.last() : to).median();
    }

    /** Scatter this large may be something that the rail does for a while; then a quiet part shows the noise. */
    private static Noise noise(Trace trace, double level) {
        Noise noise = Noise.of(trace, 0, trace.last(), level);
        int eighth = trace.last() / 8;
        for (int i = 0; i < 8 && eighth > 100 && noise.sigma() > 0.03 * level; i++) {
            Noise part = Noise.of(trace, i * eighth, (i + 1) * eighth, level);
            noise = part.sigma() < noise.sigma() / 2 ? new Noise(part.sigma(), noise.quantum(), part.alike()) : noise;
        }
        return noise;
    }

    private List<Place> places(double bridgeS) {
        List<Place> places = new ArrayList<>();
        int before = 0;
        int up = trace.findMean(0, trace.last(), FORWARD, MIDDLE * roughLevel, true, reach);
        while (up != NONE && places.size() <= MAX_CYCLES) {
            int after;
            int next = up;
            do {
                after = trace.findMean(next + 1, trace.last(), FORWARD, OFF * roughLevel, false, reach);
                next = after == NONE
                        ? NONE
                        : trace.findMean(after + 1, trace.last(), FORWARD, MIDDLE * roughLevel, true, reach);
            } while (next != NONE && trace.secondsAt(next) - trace.secondsAt(after) < bridgeS);
            after = after == NONE ? trace.last() : after;
            int down = Math.max(up, trace.findMean(after, up, BACKWARD, MIDDLE * roughLevel, true, reach));
            places.add(new Place(before, up, down, after));
            before = after;
            up = next;
        }
        return places;
    }

    /** A small level before the first rise is taken for the probe's offset. */
    private double zero(Place first) {
        double idle = trace.spread(0, first.up / 2).median();
        return Math.abs(idle) < 0.03 * roughLevel ? idle : 0;
    }

    /** While the rail is off, all scatter is the instrument's. */
    private Noise instrumentNoise(List<Place> places) {
        int up = places.get(0).up;
        int after = places.get(0).after;
        int next = places.size() > 1 ? places.get(1).up : trace.last();
        if (Math.max(up, next - after) < 100) {
            return noise;
        }
        Noise off = up > next - after ? Noise.of(trace, 0, up, roughLevel) : Noise.of(trace, after, next, roughLevel);
        // A trace that rests on the bottom of the screen shows no noise there.
        return off.sigma() == 0 ? noise : new Noise(off.sigma(), noise.quantum(), off.alike());
    }

    private Cycle cycle(Place place, int start, int end, double zero, Noise instrument) {
        double rough = trace.spread(place.up, place.down).quantile(0.75);
        int from = Math.max(place.up, trace.find(place.up, place.down, FORWARD, 0.9 * rough, true));
        int to = Math.max(from, trace.find(place.down, from, BACKWARD, 0.9 * rough, true));
        int quarter = (to - from) / 4;
        double level = level(from + quarter, to - quarter, rough);
        double drift = level(to - 2 * quarter, to - quarter, rough) - level(from + quarter, from + 2 * quarter, rough);
        if (Double.isNaN(level + drift)) {
            level = rough;
            drift = 0;
        }
        double scatter = noise.ofMean(Trace.picks(0, quarter) / 2);
        boolean reachesEnd = trace.neighbour(to, FORWARD) == to || to >= trace.last() - reach;
        boolean reachesStart = trace.neighbour(from, BACKWARD) == from || from <= reach;
        boolean stillRising = reachesEnd && !reachesStart && (drift > 0.01 * level + scatter || quarter < 2);
        boolean alreadyFalling = reachesStart && !reachesEnd && (-drift > 0.01 * level + scatter || quarter < 2);
        boolean settled = !stillRising && !alreadyFalling;
        double error = Math.min(0.04 * level, scatter + Math.abs(drift));
        Ramp.Scale scale = new Ramp.Scale(zero, Math.abs(zero), level, error);

        Ramp rise = new Ramp(trace, noise, scale, place.up, start, place.down, FORWARD);
        Ramp fall = new Ramp(trace, noise, scale, place.down, end, place.up, BACKWARD);
        boolean rises = settled && !staysUp(place.up, BACKWARD, scale);
        boolean falls = settled && !staysUp(place.down, FORWARD, scale);
        Crossing rising = rises ? rise.crossing(0.1) : null;
        Crossing on = rises ? rise.crossing(0.9) : null;
        Crossing off = falls ? fall.crossing(0.9) : null;
        Crossing fallen = falls ? fall.crossing(0.1) : null;
        Stretch stretch = new Stretch(
                rising,
                on,
                off,
                fallen,
                rising == null ? trace.secondsAt(place.before) : rising.seconds(),
                fallen == null ? trace.secondsAt(place.after) : fallen.seconds());
        return new Cycle(
                stretch,
                settled ? new Plateau(trace, instrument, place.up, place.down, level, error) : null,
                rising == null ? Optional.empty() : rise.setback(),
                fallen == null ? Optional.empty() : fall.setback());
    }

    /** The median, without the samples of deep dips. */
    private double level(int from, int to, double rough) {
        return trace.spread(from, to)
                .within(0.85 * rough - 5 * noise.sigma(), Double.POSITIVE_INFINITY)
                .median();
    }

    /** Whether the rail stays up from a sample to the end of the record in that direction. */
    private boolean staysUp(int from, int direction, Ramp.Scale scale) {
        return trace.findMean(from, direction > 0 ? trace.last() : 0, direction, scale.at(0.85), false, reach) == NONE;
    }
}
