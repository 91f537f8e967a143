package org.panelbench.backlight;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;

/** The two numbers of a PWM signal, and what the panels allow for each. */
public enum PwmParameter {
    FREQUENCY("Frequency", "pwmHz", "Hz"),
    DUTY("Duty", "dutyPercent", "%");

    private final String label;
    private final String field;
    private final String unit;

    PwmParameter(String label, String field, String unit) {
        this.label = label;
        this.field = field;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** What can be entered at all, whatever the panel. */
    public Range possible() {
        return this == FREQUENCY ? new Range(1.0, null, 1e8) : new Range(0.0, null, 100.0);
    }

    /** The value, unless no dimming signal can have it. */
    public double require(double value) {
        if (!(value >= possible().low() && value <= possible().high())) {
            throw new BadInput(label + " must be from " + text(possible().low()) + " to "
                    + text(possible().high()) + ".");
        }
        return value;
    }

    /** The panel's own figures. An open cell has none. */
    public Range of(Panel panel) {
        Backlight backlight = panel.backlight();
        if (backlight.kind() == Backlight.Kind.NONE) {
            return Range.NONE;
        }
        return this == FREQUENCY ? backlight.pwmHz() : backlight.dutyPercent();
    }

    /** The remark on the range, or on a bound of it where only that has a status. */
    public Remark remark(Panel panel) {
        return BacklightFacts.remark(panel.backlight(), field);
    }

    public Finding.Value target() {
        return new Finding.Value("backlight." + field);
    }

    /** What every stated limit allows; empty where the panels' ranges do not overlap. */
    public Optional<Range> common(List<Panel> panels) {
        return Optional.of(panels.stream().map(this::of).reduce(Range.NONE, Range::intersect))
                .filter(range -> range.low() <= range.high());
    }

    /** "140 to 240 Hz" or "none", naming the panels with a driver that could not be counted. */
    public String commonText(List<Panel> panels) {
        Optional<Range> common = common(panels);
        if (common.isEmpty()) {
            return "none";
        }
        List<Panel> lit = panels.stream()
                .filter(panel -> panel.backlight().kind() != Backlight.Kind.NONE)
                .toList();
        if (!common.get().hasLimit()) {
            return lit.stream().allMatch(this::isLeftToDriver) && !lit.isEmpty() ? "set by your driver" : "unknown";
        }
        String unknown = lit.stream()
                .filter(panel -> !isLeftToDriver(panel) && !of(panel).hasLimit())
                .map(Panel::model)
                .collect(Collectors.joining(", "));
        return limitsText(common.get()) + (unknown.isEmpty() ? "" : " (unknown for " + unknown + ")");
    }

    /** Bare LEDs have no limits of their own, unless the datasheet advises some. */
    boolean isLeftToDriver(Panel panel) {
        return panel.backlight().bare() && !of(panel).hasLimit();
    }

    /** "240 Hz", "22 kHz", "5 %". */
    public String text(double value) {
        return Numbers.text(value / divisor(value), unitFor(value));
    }

    public String limitsText(Range range) {
        double smallest = smallest(range);
        return range.times(1 / divisor(smallest)).limits(unitFor(smallest));
    }

    /** The limits and the typical value, or why there are none. */
    public String statedText(Panel panel) {
        Range range = of(panel);
        Remark remark = remark(panel);
        if (range.isEmpty()) {
            return panel.backlight().bare() ? "Bare LEDs: set by your driver" : remark.absence();
        }
        String typical = range.typ() == null ? "" : "typ. " + text(range.typ());
        String stated = range.hasLimit() ? limitsText(range) + (typical.isEmpty() ? "" : ", " + typical) : typical;
        return BacklightFacts.marked(stated, panel.backlight(), field);
    }

    /** Of the values that suit the most panels, the first typical one, else the fallback, else a middle or a limit. */
    double suggest(List<Panel> panels, double fallback) {
        List<Range> ranges = panels.stream().map(this::of).toList();
        Stream<Double> middle = common(panels).stream().map(range -> (range.low() + range.high()) / 2);
        return Stream.of(
                        ranges.stream().map(Range::typ).filter(Objects::nonNull),
                        Stream.of(fallback),
                        middle,
                        ranges.stream().flatMap(range -> Stream.of(range.low(), range.high())))
                .flatMap(candidates -> candidates)
                .filter(value ->
                        value >= possible().low() && value <= possible().high())
                .min(Comparator.comparingLong(value ->
                        ranges.stream().filter(range -> !range.allows(value)).count()))
                .orElse(fallback);
    }

    private static double smallest(Range range) {
        return range.min() != null ? range.min() : Objects.requireNonNullElse(range.max(), 0.0);
    }

    private double divisor(double value) {
        return this == DUTY || value < 1e3 ? 1 : value < 1e6 ? 1e3 : 1e6;
    }

    private String unitFor(double value) {
        return this == DUTY || value < 1e3 ? unit : value < 1e6 ? "kHz" : "MHz";
    }
}
