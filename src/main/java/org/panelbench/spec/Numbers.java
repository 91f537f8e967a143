package org.panelbench.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Writes numbers the same way in every locale. */
public final class Numbers {
    private static final int MAX_DECIMALS = 6;

    private Numbers() {}

    /** As short as it can be: 12, 0.4, 68.3904. */
    public static String text(double value) {
        return rounded(value, MAX_DECIMALS);
    }

    public static String text(double value, String unit) {
        return unit.isEmpty() ? text(value) : text(value) + " " + unit;
    }

    /** At most this many decimals: 67.5. */
    public static String rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? scaled(value, decimals).stripTrailingZeros().toPlainString()
                : nonFinite(value);
    }

    /** Exactly this many decimals: 60.000. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? scaled(value, decimals).toPlainString() : nonFinite(value);
    }

    /** "1 error", "2 errors". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** "2 to 4, 26, 27". */
    public static String runs(Collection<Integer> numbers) {
        List<Integer> sorted = numbers.stream().distinct().sorted().toList();
        List<String> parts = new ArrayList<>();
        int first = 0;
        while (first < sorted.size()) {
            int last = first;
            while (last + 1 < sorted.size() && sorted.get(last + 1) == sorted.get(last) + 1) {
                last++;
            }
            boolean run = last - first >= 2;
            parts.add(sorted.get(first) + (run ? " to " + sorted.get(last) : ""));
            first = (run ? last : first) + 1;
        }
        return String.join(", ", parts);
    }

    /** "pin 5", "pins 2 to 4, 26". */
    public static String pins(Collection<Integer> numbers) {
        return pins(runs(numbers));
    }

    /** The same, of numbers that {@link #runs} has written. */
    public static String pins(String runs) {
        return (runs.contains(" ") ? "pins " : "pin ") + runs;
    }

    private static BigDecimal scaled(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String nonFinite(double value) {
        return Double.isNaN(value) ? "unknown" : value > 0 ? "∞" : "-∞";
    }
}
