package org.panelbench.importer.capture;

import java.nio.file.Path;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.spec.BadInput;

/** A signal whose value holds until the next one, gathered in order of time. */
final class Changes {
    /** In all channels of a file. Each takes 12 bytes. */
    static final int MAX = 20_000_000;

    static final int MAX_CHANNELS = 128;

    private static final int REPEATS = 50_000;

    private final Times.Listed times = new Times.Listed();
    private final Samples values = new Samples();

    static BadInput tooMany(Path file) {
        return new BadInput("%s: its channels change more than %s million times, which is the limit. %s"
                .formatted(file, MAX / 1_000_000, "Save a shorter stretch, or leave out the fastest channels."));
    }

    /** @return whether this was a change, and so was kept */
    boolean add(double seconds, float value) {
        boolean change = values.size() == 0 || Float.compare(last(), value) != 0;
        if (change) {
            times.add(seconds);
            values.add(value);
        }
        return change;
    }

    Channel logic(String name, double endS, double resolutionS) {
        holdUntil(endS);
        return Channel.logic(name, times, values, resolutionS);
    }

    /**
     * Levels are found by counting samples, and edges by drawing lines between them. So a held value is repeated for
     * as long as it holds, up to one step before it changes.
     */
    Channel analog(String name, double endS, double resolutionS) {
        holdUntil(endS);
        double repeatS = resolutionS * Math.ceil(Math.max(1, (endS - times.secondsAt(0)) / resolutionS / REPEATS));
        Times.Listed at = new Times.Listed();
        Samples held = new Samples();
        for (int i = 0; i < values.size(); i++) {
            double seconds = times.secondsAt(i);
            if (i > 0 && seconds - times.secondsAt(i - 1) > 1.5 * resolutionS) {
                double sinceS = times.secondsAt(i - 1);
                for (int n = 1; n <= REPEATS && sinceS + n * repeatS < seconds - 1.5 * resolutionS; n++) {
                    at.add(sinceS + n * repeatS);
                    held.add(values.get(i - 1));
                }
                at.add(seconds - resolutionS);
                held.add(values.get(i - 1));
            }
            at.add(seconds);
            held.add(values.get(i));
        }
        Channel lines = Channel.analog(name, "V", at, held, 0);
        return new Channel(name, lines.kind(), lines.unit(), at, held, resolutionS, 0, lines.extremes());
    }

    private void holdUntil(double endS) {
        if (times.secondsAt(times.size() - 1) < endS) {
            times.add(endS);
            values.add(last());
        }
    }

    private float last() {
        return values.get(values.size() - 1);
    }
}
