package org.panelbench.timing;

import java.util.Arrays;
import java.util.List;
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

    /** The typical parts where they are stated, or else a quarter, a quarter and a half, fitted to the blanking. */
    static Porches split(int blanking, List<Range> limits) {
        int[] parts = {blanking / 4, blanking / 4, blanking / 2};
        for (int i = 0; i < parts.length; i++) {
            Range limit = limits.get(i);
            double wanted = limit.typ() == null ? parts[i] : limit.typ();
            parts[i] = Math.max(least(limit), Math.min(most(limit), (int) Math.round(wanted)));
        }
        return new Porches(parts[0], parts[1], parts[2]).fitted(blanking, limits);
    }

    /** Stretched or shrunk to a blanking. A limit is broken only where no split can keep them all. */
    Porches fitted(int blanking, List<Range> limits) {
        int[] parts = {front, sync, back};
        for (List<Range> allowed : List.of(limits, all(1), all(0))) {
            for (int i : YIELDING) {
                int missing = blanking - Arrays.stream(parts).sum();
                parts[i] += missing > 0
                        ? Math.min(missing, Math.max(0, most(allowed.get(i)) - parts[i]))
                        : Math.max(missing, Math.min(0, least(allowed.get(i)) - parts[i]));
            }
        }
        return new Porches(parts[0], parts[1], parts[2]);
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
