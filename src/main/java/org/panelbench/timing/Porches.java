package org.panelbench.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Range;

/** The parts of a blanking, in the order that they follow the picture. The back porch excludes the sync. */
public record Porches(int front, int sync, int back) {
    /** Which part gives way first: the front porch, because it does not move the picture against the sync. */
    private static final List<Integer> YIELDING = List.of(0, 2, 1);

    public Porches {
        if (front < 0 || sync < 0 || back < 0) {
            throw new BadInput("A porch or a sync cannot be negative.");
        }
    }

    public int blanking() {
        return front + sync + back;
    }

    public List<Integer> parts() {
        return List.of(front, sync, back);
    }

    /** "40 + 80 + 60". */
    public String text() {
        return front + " + " + sync + " + " + back;
    }

    Porches withPart(int index, int value) {
        return new Porches(index == 0 ? value : front, index == 1 ? value : sync, index == 2 ? value : back);
    }

    Porches times(int factor) {
        return new Porches(front * factor, sync * factor, back * factor);
    }

    /** The longest front porch or sync that an EDID's detailed timing holds, in steps of this many pixels or lines. */
    static int edidRoom(Axis axis, int step) {
        return (axis == Axis.H ? 1023 : 63) / step;
    }

    /**
     * The typical parts where they are stated, or else a quarter, a quarter and a half, fitted to the blanking.
     *
     * @param room see {@link #edidRoom}
     */
    static Porches split(int blanking, List<Range> limits, int room) {
        int quarter = Math.min(room, blanking / 4);
        int[] parts = {quarter, quarter, blanking / 2};
        for (int i = 0; i < parts.length; i++) {
            Range limit = limits.get(i);
            double wanted = limit.typ() == null ? parts[i] : limit.typ();
            parts[i] = Math.max(least(limit), Math.min(most(limit), (int) Math.round(wanted)));
        }
        return new Porches(parts[0], parts[1], parts[2]).fitted(blanking, limits, room);
    }

    /**
     * Stretched or shrunk to a blanking. The front porch and the sync outgrow the room only where the back porch is full,
     * and a limit is broken only where no split can keep them all.
     */
    Porches fitted(int blanking, List<Range> limits, int room) {
        int[] parts = {front, sync, back};
        Range edid = new Range(null, null, (double) room);
        List<Range> inRoom =
                List.of(limits.get(0).intersect(edid), limits.get(1).intersect(edid), limits.get(2));
        for (List<Range> allowed : List.of(inRoom, limits, all(1), all(0))) {
            for (int i : YIELDING) {
                int missing = blanking - Arrays.stream(parts).sum();
                parts[i] += missing > 0
                        ? Math.min(missing, Math.max(0, most(allowed.get(i)) - parts[i]))
                        : Math.max(missing, Math.min(0, least(allowed.get(i)) - parts[i]));
            }
        }
        return new Porches(parts[0], parts[1], parts[2]);
    }

    /** The limits with the sync and the back porch each held at one length, where their sum is fixed. */
    static List<Range> sharing(List<Range> limits, @Nullable Integer syncPlusBack) {
        if (syncPlusBack == null) {
            return limits;
        }
        Range sync = limits.get(1);
        Range back = limits.get(2);
        double wanted = Objects.requireNonNullElse(
                sync.typ(), syncPlusBack - Objects.requireNonNullElse(back.typ(), syncPlusBack / 2.0));
        int shortest = Math.max(least(sync), syncPlusBack - most(back));
        int longest = Math.min(most(sync), syncPlusBack - least(back));
        double length = Math.max(shortest, Math.min(longest, Math.floor(wanted)));
        double rest = syncPlusBack - length;
        return length > longest
                ? limits
                : List.of(limits.get(0), new Range(length, length, length), new Range(rest, rest, rest));
    }

    private static List<Range> all(double min) {
        Range range = new Range(min, null, null);
        return List.of(range, range, range);
    }

    private static int least(Range limit) {
        return limit.min() == null ? 1 : (int) Math.max(0, Math.min(Parameter.MAX_COUNT, Math.ceil(limit.min())));
    }

    private static int most(Range limit) {
        return (int) Math.max(0, Math.min(Parameter.MAX_COUNT, Math.floor(limit.high())));
    }
}
