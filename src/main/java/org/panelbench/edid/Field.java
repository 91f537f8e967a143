package org.panelbench.edid;

import java.util.List;
import java.util.stream.Stream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Numbers;

/** A number in an EDID: a count of steps, whose bits may lie in two bytes. */
record Field(String name, String unit, double step, int least, Bits low, Bits high) {
    /** So many bits of the byte at an offset, from this bit upwards. */
    record Bits(int offset, int shift, int count) {
        static final Bits NONE = new Bits(0, 0, 0);

        static Bits whole(int offset) {
            return new Bits(offset, 0, Byte.SIZE);
        }

        private int read(byte[] bytes, int start) {
            return bytes[start + offset] >> shift & ((1 << count) - 1);
        }

        private void write(byte[] bytes, long value) {
            bytes[offset] |= (byte) ((value & ((1 << count) - 1)) << shift);
        }
    }

    /** The bytes that hold these fields of a structure that begins at start. */
    static List<Integer> offsets(int start, Field... fields) {
        return Stream.of(fields)
                .flatMap(field -> Stream.of(field.low, field.high))
                .filter(bits -> bits.count > 0)
                .map(bits -> start + bits.offset)
                .distinct()
                .sorted()
                .toList();
    }

    double read(byte[] bytes, int start) {
        return (low.read(bytes, start) | high.read(bytes, start) << low.count) * step;
    }

    /** Rounds to the nearest step, and refuses a value that the field cannot hold. */
    void write(byte[] bytes, double value) {
        long steps = Math.round(value / step);
        int most = (1 << (low.count + high.count)) - 1;
        if (steps < least || steps > most) {
            throw new BadInput("the %s is %s, but an EDID holds %s to %s."
                    .formatted(
                            name,
                            Numbers.text(value, unit),
                            Numbers.text(least * step),
                            Numbers.text(most * step, unit)));
        }
        low.write(bytes, steps);
        high.write(bytes, steps >> low.count);
    }
}
