package org.panelbench.timing.link;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Remark;

/** How far a data edge may stray from its place, either way. {@code ns} is null where that is unknown. */
public record SkewMargin(@Nullable Double ns, Basis basis, String explanation) {
    private static final double SAME_CLOCK_MHZ = 0.005;

    public enum Basis {
        STATED,
        ESTIMATED,
        UNKNOWN
    }

    public static SkewMargin at(Link link, double clockMHz) {
        List<Link.InputMargin> stated = link.inputMargins().stream()
                .sorted(Comparator.comparingDouble(Link.InputMargin::clockMHz))
                .toList();
        Remark remark = link.remark("inputMargins");
        if (stated.isEmpty()) {
            return new SkewMargin(null, Basis.UNKNOWN, "the receiver's margin is " + remark.absence());
        }
        String given = remark.mark(stated.stream()
                .map(margin -> "±" + Numbers.text(Math.abs(margin.ns()), "ns") + " at "
                        + Numbers.text(margin.clockMHz(), "MHz"))
                .collect(Collectors.joining(" and ")));
        Link.InputMargin below = null;
        for (Link.InputMargin margin : stated) {
            if (Math.abs(margin.clockMHz() - clockMHz) < SAME_CLOCK_MHZ) {
                return new SkewMargin(Math.abs(margin.ns()), Basis.STATED, "the spec gives " + given);
            }
            if (below != null && below.clockMHz() < clockMHz && clockMHz < margin.clockMHz()) {
                if (below.ns() == margin.ns()) {
                    return new SkewMargin(
                            Math.abs(margin.ns()),
                            Basis.STATED,
                            "the spec gives it from " + Numbers.text(below.clockMHz()) + " to "
                                    + Numbers.text(margin.clockMHz(), "MHz")
                                    + (remark.status() == null
                                            ? ""
                                            : ", " + remark.status().label()));
                }
                // A margin is the bit time less the receiver's fixed needs, so it follows the period, not the rate.
                double share = (1 - below.clockMHz() / clockMHz) / (1 - below.clockMHz() / margin.clockMHz());
                double ns = Math.abs(below.ns()) * (1 - share) + Math.abs(margin.ns()) * share;
                return new SkewMargin(ns, Basis.ESTIMATED, "interpolated from " + given);
            }
            below = margin;
        }
        return new SkewMargin(null, Basis.UNKNOWN, "the spec gives only " + given);
    }

    public String text() {
        String value = ns == null ? "Unknown" : "±" + Numbers.rounded(ns, 3) + " ns";
        return value + (basis == Basis.ESTIMATED ? ", estimated: " : ": ") + explanation;
    }
}
