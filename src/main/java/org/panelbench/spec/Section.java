package org.panelbench.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A group of values from one place in a datasheet. */
public interface Section extends EmptyWhenAbsent {
    /** The datasheet section of every value here that has no source of its own, such as "3.1.1". */
    String source();

    /** Remarks on single values, keyed by field ("watts") or by one bound of it ("watts.max"). */
    Map<String, Remark> about();

    /** What is known about a field, with the nearest source filled in. A bound inherits its range's remark. */
    default Remark remark(String field) {
        Remark found = about().getOrDefault(field, Remark.NONE);
        int dot = field.lastIndexOf('.');
        if (dot > 0) {
            return found.over(about().getOrDefault(field.substring(0, dot), Remark.NONE))
                    .withSource(source());
        }
        return found.withSource(source());
    }

    /** A range's text with every doubt about it or its bounds, or what stands in place of an absent one. */
    default String stated(String field, Range range, String text) {
        Remark remark = remark(field);
        List<String> parts = new ArrayList<>();
        if (!range.isEmpty()) {
            parts.add(remark.mark(text));
        }
        for (String bound : List.of("min", "typ", "max")) {
            Remark.Status status = remark(field + "." + bound).status();
            if (status != null && status != remark.status()) {
                parts.add(bound + " " + status.label());
            }
        }
        return parts.isEmpty() ? remark.absence() : String.join(", ", parts);
    }
}
