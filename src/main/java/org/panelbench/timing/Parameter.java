package org.panelbench.timing;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;

/** A row of a timing table. */
public enum Parameter {
    CLOCK("Clock", "MHz", "clockMHz", null, Mode::clockMHz),
    REFRESH("Refresh", "Hz", "refreshHz", null, Mode::refreshHz),
    LINE_RATE("Line rate", "kHz", "lineKHz", null, Mode::lineKHz),
    H_TOTAL("H total", "clocks", "hTotal", Axis.H, Mode::hTotal),
    H_BLANK("H blanking", "clocks", "hBlank", Axis.H, Mode::hBlank),
    H_FRONT("H front porch", "clocks", "hFront", Axis.H, Mode::hFront),
    H_SYNC("H sync", "clocks", "hSync", Axis.H, Mode::hSync),
    H_BACK("H back porch", "clocks", "hBack", Axis.H, Mode::hBack),
    V_TOTAL("V total", "lines", "vTotal", Axis.V, Mode::vTotal),
    V_BLANK("V blanking", "lines", "vBlank", Axis.V, Mode::vBlank),
    V_FRONT("V front porch", "lines", "vFront", Axis.V, Mode::vFront),
    V_SYNC("V sync", "lines", "vSync", Axis.V, Mode::vSync),
    V_BACK("V back porch", "lines", "vBack", Axis.V, Mode::vBack);

    /** Display controllers count in sixteen bits at most. */
    static final int MAX_COUNT = 65_535;

    private static final Range RATES = new Range(0.001, null, 100_000.0);

    private final String label;
    private final String unit;
    private final String field;
    private final @Nullable Axis axis;

    @SuppressWarnings("ImmutableEnumChecker") // An accessor holds no state.
    private final Function<Mode, Range> row;

    Parameter(String label, String unit, String field, @Nullable Axis axis, Function<Mode, Range> row) {
        this.label = label;
        this.unit = unit;
        this.field = field;
        this.axis = axis;
        this.row = row;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** Its name in a spec file. */
    public String field() {
        return field;
    }

    /** Null for the three rates. */
    public @Nullable Axis axis() {
        return axis;
    }

    /** Whether the figure for the whole picture is this one times the pixels per clock. */
    public boolean perChannel() {
        return this == CLOCK || axis == Axis.H;
    }

    public boolean derived() {
        return this == REFRESH || this == LINE_RATE;
    }

    public boolean porch() {
        return axis != null && axis.porches().contains(this);
    }

    public String number(double value) {
        return this == REFRESH ? Numbers.fixed(value, 3) : Numbers.rounded(value, this == CLOCK ? 6 : 3);
    }

    /** "60.000 Hz", "1 line". */
    public String text(double value) {
        return number(value) + " " + (axis != null && value == 1 ? unit.substring(0, unit.length() - 1) : unit);
    }

    /** The label as it stands inside a sentence. */
    String noun() {
        return axis == null ? label.toLowerCase(Locale.ROOT) : label;
    }

    Range in(Mode mode) {
        return row.apply(mode);
    }

    /**
     * Refuses what no video source can make. A value that is merely outside a panel's limits is a finding.
     *
     * @throws BadInput with the values that are possible
     */
    public double require(double value) {
        Range possible = axis == null ? RATES : new Range(this == axis.total() ? 1.0 : 0.0, null, (double) MAX_COUNT);
        if (!possible.allows(value) || (axis != null && value != Math.rint(value))) {
            throw new BadInput("%s must be %sfrom %s, not %s."
                    .formatted(label, axis == null ? "" : "a whole number ", possible.limits(unit), brief(value)));
        }
        return value;
    }

    private static String brief(double value) {
        return Math.abs(value) < 1e12 ? Numbers.text(value) : Double.toString(value);
    }
}
