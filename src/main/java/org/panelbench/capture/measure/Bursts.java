package org.panelbench.capture.measure;

import static org.panelbench.capture.measure.Trace.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a trace toggles. The samples need not resolve the toggling, and the line may rest at any level. */
final class Bursts {
    private static final int SEGMENTS = 512;
    private static final int LEAST_TOGGLES = 6;
    private static final int GAPS_PICKED = 2048;
    private static final int TOGGLES_PER_HOP = 32;

    /** Below the least swing of an LVDS receiver, 100 mV. */
    private static final double LEAST_SWING_VOLTS = 0.08;

    private final Trace trace;
    private final double hysteresis;

    /** Nine in ten toggles follow the one before within this time. */
    private final double usualGapS;

    private record Burst(int first, int last) {}

    private Bursts(Trace trace, double hysteresis) {
        this.trace = trace;
        this.hysteresis = hysteresis;
        usualGapS = usualGapS();
    }

    static List<Stretch> of(Trace trace) {
        double hysteresis = trace.isLogic() ? 0.5 : hysteresis(trace);
        if (Double.isNaN(hysteresis)) {
            return List.of();
        }
        Bursts bursts = new Bursts(trace, hysteresis);
        return bursts.bursts().stream()
                .map(burst -> Stretch.of(trace, bursts.edge(burst, Trace.BACKWARD), bursts.edge(burst, Trace.FORWARD)))
                .toList();
    }

    /** Near half the swing of the busy parts, and above that of the quiet ones. NaN where no part stands out. */
    private static double hysteresis(Trace trace) {
        int length = Math.max(32, (trace.last() + 1) / SEGMENTS);
        double[] swings = new double[(trace.last() + 1) / length];
        int count = 0;
        for (int i = 0; i < swings.length; i++) {
            int end = (i + 1) * length - 1;
            swings[count] = trace.highest(i * length, end) - trace.lowest(i * length, end);
            count += swings[count] >= 0 ? 1 : 0;
        }
        Spread all = Spread.of(swings, count);
        double quiet =
                all.within(0, 1.8 * all.quantile(length < 256 ? 0.01 : 0)).median();
        double least = Math.max(LEAST_SWING_VOLTS, quiet * (length < 256 ? 2.4 : 1.8));
        Spread busy = all.within(Math.max(least, all.quantile(0.99) / 10), Double.POSITIVE_INFINITY);
        return Math.max(1.2 * quiet, 0.45 * busy.median());
    }

    private double usualGapS() {
        Toggles toggles = new Toggles(trace, hysteresis, 0, trace.last());
        double[] gaps = new double[GAPS_PICKED];
        int count = 0;
        int index = toggles.next();
        for (int next = toggles.next(); next != NONE && count < gaps.length; next = toggles.next()) {
            gaps[count++] = trace.secondsAt(next) - trace.secondsAt(index);
            index = next;
        }
        return Spread.of(gaps, count).quantile(0.9);
    }

    /** Runs of toggles, without strays, joined across blanking. */
    private List<Burst> bursts() {
        List<Burst> bursts = new ArrayList<>();
        double pauseS = Math.max(Activity.PAUSE_S, 32 * trace.stepS());
        double runGapS = Math.min(pauseS, 4 * usualGapS);
        double hopS = Math.min(pauseS / 2, (trace.secondsAt(trace.last()) - trace.secondsAt(0)) / SEGMENTS);
        Toggles toggles = new Toggles(trace, hysteresis, 0, trace.last());
        int next = toggles.next();
        while (next != NONE) {
            int first = next;
            int last;
            int count = 0;
            do {
                last = next;
                // What lies between two runs this close would be joined anyway, so it need not be read.
                int ahead = ++count % TOGGLES_PER_HOP == 0 ? runAt(trace.secondsAt(last) + hopS, runGapS) : NONE;
                if (ahead > last) {
                    last = ahead;
                    toggles = new Toggles(trace, hysteresis, last, trace.last());
                }
                next = toggles.next();
            } while (next != NONE && trace.secondsAt(next) - trace.secondsAt(last) <= runGapS);
            if (count >= LEAST_TOGGLES) {
                int before = bursts.size() - 1;
                if (before >= 0 && trace.secondsAt(first) - trace.secondsAt(bursts.get(before).last) < pauseS) {
                    first = bursts.remove(before).first;
                }
                bursts.add(new Burst(first, last));
            }
        }
        return bursts;
    }

    /** The first toggle of a run at this time; {@link Trace#NONE} where there is none. */
    private int runAt(double seconds, double runGapS) {
        Toggles toggles = new Toggles(trace, hysteresis, trace.indexAt(seconds), trace.indexAt(seconds + 2 * runGapS));
        int first = toggles.next();
        for (int i = 1; i < LEAST_TOGGLES; i++) {
            if (toggles.next() == NONE) {
                return NONE;
            }
        }
        return first;
    }

    /** One end of a burst; null where the record ends before the line has clearly come to rest. */
    private @Nullable Crossing edge(Burst burst, int outward) {
        int toggle = outward > 0 ? burst.last : burst.first;
        double toggleS = trace.secondsAt(toggle);
        double pauseS = 4 * usualGapS;
        if (Math.abs(trace.secondsAt(outward > 0 ? trace.last() : 0) - toggleS) <= pauseS) {
            return null;
        }
        if (trace.isLogic()) {
            return Crossing.ofLogic(trace, toggle).widened(hiddenS(burst, outward));
        }
        int near = trace.indexAt(toggleS + outward * pauseS);
        int far = trace.indexAt(toggleS + outward * (2 * pauseS + 8 * trace.stepS()));
        double rest = trace.spread(Math.min(near, far), Math.max(near, far)).median();
        int inner = outward > 0 ? burst.first : burst.last;
        double band = 0.7 * hysteresis;
        int above = trace.find(near, inner, -outward, rest + band, true);
        int below = trace.find(near, inner, -outward, rest - band, false);
        int busy = above == NONE || (below != NONE && (below - above) * outward > 0) ? below : above;
        if (busy == NONE) {
            return new Crossing(toggleS, pauseS);
        }
        double busyS = trace.secondsAt(busy);
        double restS = trace.secondsAt(trace.neighbour(busy, outward));
        Spread during = trace.spread(burst.first, burst.last);
        boolean restsApart = during.within(rest - band, rest + band).size() <= during.size() / 200;
        return Crossing.within((busyS + restS) / 2, busyS, restS).widened(restsApart ? 0 : hiddenS(burst, outward));
    }

    /** How long the signal may have run while it looked as it does at rest: its longest pause near this end. */
    private double hiddenS(Burst burst, int outward) {
        int index = outward > 0 ? burst.last : burst.first;
        Toggles toggles = new Toggles(trace, hysteresis, index, outward > 0 ? burst.first : burst.last);
        double longestS = 0;
        int next = toggles.next();
        for (int i = 0; i < 256 && next != NONE; i++) {
            longestS = Math.max(longestS, Math.abs(trace.secondsAt(next) - trace.secondsAt(index)));
            index = next;
            next = toggles.next();
        }
        return Math.min(2 * longestS, longestS + 8 * trace.stepS());
    }
}
