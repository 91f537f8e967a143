package org.panelbench.edid;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A decoded field, in words.
 *
 * @param offsets the bytes that hold its bits
 */
public record Entry(String group, String name, String value, List<Integer> offsets) {
    /** In hex: "38, 3A" or "00–07". */
    public String place() {
        int first = offsets.get(0);
        int last = offsets.get(offsets.size() - 1);
        return offsets.size() > 2 && last - first == offsets.size() - 1
                ? "%02X–%02X".formatted(first, last)
                : offsets.stream().map("%02X"::formatted).collect(Collectors.joining(", "));
    }
}
