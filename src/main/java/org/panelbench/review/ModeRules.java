package org.panelbench.review;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;

/** Timing tables: totals against their parts, and the typical clock against the rates. */
final class ModeRules {
    /** 60 Hz also stands for 59.94 Hz. */
    private static final double RATE_TOLERANCE = 0.002;

    private final Review review;
    private final Mode mode;

    private ModeRules(Review review, Mode mode) {
        this.review = review;
        this.mode = mode;
    }

    static void check(Review review) {
        if (review.panel().modes().isEmpty()) {
            review.couldNotCheck("timing");
        }
        review.panel().modes().forEach(mode -> new ModeRules(review, mode).run());
    }

    private record Axis(
            String prefix, String name, @Nullable Integer active, Range total, Range blank, List<Range> parts) {}

    private void run() {
        Pixels pixels = review.panel().display().pixels();
        Integer hActive = active(
                "hActive",
                mode.hActive(),
                pixels == null ? null : pixels.h(),
                review.panel().pixelsPerClock(mode));
        Integer vActive = active("vActive", mode.vActive(), pixels == null ? null : pixels.v(), 1);
        Axis horizontal = new Axis(
                "h",
                "horizontal",
                hActive,
                mode.hTotal(),
                mode.hBlank(),
                List.of(mode.hFront(), mode.hSync(), mode.hBack()));
        Axis vertical = new Axis(
                "v",
                "vertical",
                vActive,
                mode.vTotal(),
                mode.vBlank(),
                List.of(mode.vFront(), mode.vSync(), mode.vBack()));
        for (Axis axis : List.of(horizontal, vertical)) {
            totals(axis);
            porches(axis);
        }
        multiple(hActive);
        rates();
    }

    /** The table's active count, or else the resolution's. */
    private @Nullable Integer active(String field, @Nullable Integer stated, @Nullable Integer pixels, int perClock) {
        if (pixels == null) {
            return stated;
        }
        int expected = (pixels + perClock - 1) / perClock;
        if (stated != null && stated != expected) {
            warn(
                    "active",
                    field,
                    "the %s count is %s, but %s pixels%s need %s"
                            .formatted(
                                    FieldName.of(field).words(),
                                    stated,
                                    pixels,
                                    perClock > 1 ? " at " + perClock + " per clock" : "",
                                    expected));
        }
        return stated != null ? stated : expected;
    }

    private void totals(Axis axis) {
        Integer active = axis.active();
        if (active == null || axis.total().isEmpty()) {
            review.couldNotCheck("timing totals against their parts");
            return;
        }
        for (Column column : Column.values()) {
            Double total = column.of(axis.total());
            Double blank = column.of(axis.blank());
            if (total == null) {
                continue;
            }
            String stated = "the %s %s total is %s".formatted(column.word(), axis.name(), Numbers.text(total));
            if (total < active) {
                review.error(
                        "total-below-active",
                        path(axis.prefix() + "Total"),
                        sentence(stated + ", less than the " + active + " that are active"));
                return;
            }
            if (blank != null && differ(total, active + blank)) {
                warn(
                        "total",
                        axis.prefix() + "Total",
                        "%s, but %s active and %s blanking make %s"
                                .formatted(stated, active, Numbers.text(blank), Numbers.text(active + blank)));
            }
        }
    }

    /** Only the typical column: the extremes of the parts need not occur together. */
    private void porches(Axis axis) {
        List<Double> parts =
                axis.parts().stream().map(Range::typ).filter(Objects::nonNull).toList();
        Double blank = axis.blank().typ();
        if (blank == null && axis.total().typ() != null && axis.active() != null) {
            blank = axis.total().typ() - axis.active();
        }
        double sum = parts.stream().mapToDouble(Double::doubleValue).sum();
        if (blank != null && parts.size() == axis.parts().size() && differ(sum, blank)) {
            warn(
                    "porches",
                    axis.prefix() + "Blank",
                    "the typical %s blanking is %s, but front porch, sync and back porch make %s = %s%s"
                            .formatted(
                                    axis.name(),
                                    Numbers.text(blank),
                                    parts.stream().map(Numbers::text).collect(Collectors.joining(" + ")),
                                    Numbers.text(sum),
                                    differ(sum - parts.get(1), blank) ? "" : ". The back porch may include the sync"));
        }
    }

    private void multiple(@Nullable Integer hActive) {
        Integer step = mode.hBlankMultiple();
        Double total = mode.hTotal().typ();
        if (step != null && total != null && hActive != null && differ((total - hActive) % step, 0)) {
            warn(
                    "blank-multiple",
                    "hTotal",
                    "the horizontal blanking must be a multiple of %s, but is typically %s"
                            .formatted(step, Numbers.text(total - hActive)));
        }
    }

    private void rates() {
        Double clock = mode.clockMHz().typ();
        Double hTotal = mode.hTotal().typ();
        Double vTotal = mode.vTotal().typ();
        if (clock == null
                || hTotal == null
                || vTotal == null
                || mode.refreshHz().isEmpty()) {
            review.couldNotCheck("typical clock against totals and refresh");
        }
        if (clock != null && hTotal != null) {
            rate("line-rate", "lineKHz", mode.lineKHz(), clock, 1e3 / hTotal, Numbers.text(hTotal));
            if (vTotal != null) {
                rate(
                        "refresh",
                        "refreshHz",
                        mode.refreshHz(),
                        clock,
                        1e6 / (hTotal * vTotal),
                        Numbers.text(hTotal) + " × " + Numbers.text(vTotal));
            }
        }
    }

    private void rate(String code, String field, Range stated, double clockMHz, double perMHz, String totals) {
        Printed actual = Printed.of(clockMHz).times(perMHz).within(RATE_TOLERANCE);
        if (!(stated.typ() == null ? actual.meets(stated) : actual.meets(Printed.of(stated.typ())))) {
            FieldName name = FieldName.of(field);
            warn(
                    code,
                    field,
                    "the %s is given as %s, but the typical %s over %s clocks is %s %s"
                            .formatted(
                                    name.words(),
                                    stated.text(name.unit()),
                                    Numbers.text(clockMHz, "MHz"),
                                    totals,
                                    Numbers.rounded(clockMHz * perMHz, 2),
                                    name.unit()));
        }
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > 1e-6;
    }

    private void warn(String code, String field, String clause) {
        review.warning(code, path(field), sentence(clause));
    }

    private String path(String field) {
        return "modes." + mode.name() + "." + field;
    }

    private String sentence(String clause) {
        return "In mode " + mode.name() + ", " + clause + ".";
    }
}
