package org.panelbench.capture.measure;

import static org.panelbench.capture.measure.Trace.NONE;

import java.util.Optional;
import org.panelbench.capture.Channel;

/**
 * A pulse train's frequency and duty: the medians of its full periods.
 *
 * @param lowestDutyPercent and {@code highestDutyPercent}: the 1st and 99th percentile
 */
public record PwmReading(
        double hz,
        double hzUncertainty,
        double dutyPercent,
        double dutyUncertainty,
        double lowestDutyPercent,
        double highestDutyPercent,
        int periods,
        double startS,
        double endS) {

    /** With fewer samples in a period, the toggling may as well be an alias or noise. */
    private static final int LEAST_SAMPLES = 8;

    /** Empty where the channel holds no full period, or toggles without a steady one. */
    public static Optional<PwmReading> of(Channel channel) {
        return of(channel, channel.startS(), channel.endS());
    }

    /** The same for a part of the record. */
    public static Optional<PwmReading> of(Channel channel, double startS, double endS) {
        Trace trace = new Trace(channel);
        int from = Math.max(0, trace.indexAt(startS) - 1);
        int to = trace.indexAt(endS);
        Pulses pulses = Pulses.of(trace, from, to);
        if (!(pulses.swing() > 0) || (!trace.isLogic() && isNoise(pulses, from, to))) {
            return Optional.empty();
        }
        Periods periods = new Periods();
        int low = pulses.next(from, to, false);
        int rise = low == NONE ? NONE : pulses.next(low, to, true);
        while (rise != NONE) {
            int fall = pulses.next(rise, to, false);
            int next = fall == NONE ? NONE : pulses.next(fall, to, true);
            if (next != NONE) {
                periods.add(rise, fall, next);
            }
            rise = next;
        }
        return periods.count == 0 ? Optional.empty() : summary(pulses, periods);
    }

    private static boolean isNoise(Pulses pulses, int from, int to) {
        Noise noise = Noise.of(pulses.trace(), from, to, Double.POSITIVE_INFINITY);
        Spread all = pulses.trace().spread(from, to);
        double aside = pulses.swing() / 4;
        // Fast edges pass for noise too, but leave the middle empty.
        boolean twoLevels =
                all.within(pulses.low() + aside, pulses.high() - aside).size() < all.size() / 10;
        return !twoLevels && pulses.swing() < 6 * noise.sigma();
    }

    private static Optional<PwmReading> summary(Pulses pulses, Periods periods) {
        double[] lengths = new double[periods.kept];
        double[] duties = new double[periods.kept];
        for (int i = 0; i < periods.kept; i++) {
            double riseS = pulses.edge(periods.edges[3 * i], true).seconds();
            lengths[i] = pulses.edge(periods.edges[3 * i + 2], true).seconds() - riseS;
            duties[i] = 100 * (pulses.edge(periods.edges[3 * i + 1], false).seconds() - riseS) / lengths[i];
        }
        Spread length = Spread.of(lengths);
        Spread duty = Spread.of(duties);
        double stepS = pulses.trace().stepS();
        double periodS = length.median();
        boolean steady = length.within(0.75 * periodS, 1.25 * periodS).size() > 0.7 * length.size();
        // A glitch and the next edge make no pulse train.
        boolean glitch = periods.count == 1 && Math.min(duties[0], 100 - duties[0]) / 100 * periodS < 1.5 * stepS;
        if (glitch || !steady || !(periodS > 0) || periodS < (LEAST_SAMPLES - 0.01) * stepS) {
            return Optional.empty();
        }
        double startS = pulses.edge(periods.edges[0], true).seconds();
        double endS = pulses.edge(periods.end, true).seconds();
        double errorS = stepS + (length.quantile(0.75) - length.quantile(0.25)) / Math.sqrt(length.size());
        // Where every period is the same but for sampling, their sum resolves far less than a sample.
        double meanS = (endS - startS) / periods.count;
        if (length.quantile(1) - length.quantile(0) <= 2.01 * stepS && Math.abs(meanS - periodS) <= stepS) {
            periodS = meanS;
            errorS = 2 * stepS / Math.max(2, periods.count);
        }
        return Optional.of(new PwmReading(
                1 / periodS,
                errorS / (periodS * periodS),
                duty.median(),
                (100 + duty.median()) * stepS / periodS,
                duty.quantile(0.01),
                duty.quantile(0.99),
                periods.count,
                startS,
                endS));
    }

    /** The rise, fall and next rise of evenly spread periods, however many there are. */
    private static final class Periods {
        private static final int MOST = 8192;

        private final int[] edges = new int[3 * MOST];
        private int kept;
        private int count;
        private int stride = 1;
        private int end;

        void add(int rise, int fall, int next) {
            end = next;
            if (count++ % stride != 0) {
                return;
            }
            if (kept == MOST) {
                kept /= 2;
                stride *= 2;
                for (int i = 1; i < kept; i++) {
                    System.arraycopy(edges, 6 * i, edges, 3 * i, 3);
                }
            }
            edges[3 * kept] = rise;
            edges[3 * kept + 1] = fall;
            edges[3 * kept++ + 2] = next;
        }
    }
}
