package org.panelbench.capture.measure;

import org.jspecify.annotations.Nullable;

/**
 * A time during which a signal is on. An edge that lies outside the capture is null. A logic edge has no ramp, so it
 * both starts and completes its change.
 *
 * @param rising a rail's 10 % point, and {@code on} its 90 % point
 * @param off a rail's 90 % point on the way down, and {@code fallen} its 10 % point
 * @param startS the first time known to belong to it, and {@code endS} the last
 */
public record Stretch(
        @Nullable Crossing rising,
        @Nullable Crossing on,
        @Nullable Crossing off,
        @Nullable Crossing fallen,
        double startS,
        double endS) {

    static Stretch of(Trace trace, @Nullable Crossing on, @Nullable Crossing off) {
        return new Stretch(
                on,
                on,
                off,
                off,
                on == null ? trace.secondsAt(0) : on.seconds(),
                off == null ? trace.secondsAt(trace.last()) : off.seconds());
    }

    public boolean overlaps(Stretch other) {
        return startS <= other.endS && other.startS <= endS;
    }

    public double lengthS() {
        return endS - startS;
    }
}
