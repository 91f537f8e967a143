package org.panelbench.importer.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Units as datasheets spell them: "[Volt]", "mVp-p", "msec", "KHZ". */
public final class Units {
    private static final String KIND = "(?:dc|rms|p-?p|pk-?pk|o-?p|peak)?";
    private static final Pattern NOISE = Pattern.compile("[\\s\\[\\]().]");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](?:unit ?: ?)?([^()\\[\\]]+)[)\\]]");
    private static final List<Unit> ALL = List.of(
            new Unit("V", "V", 1, "v(?:olts?)?" + KIND),
            new Unit("mV", "V", 1e-3, "mv(?:olts?)?" + KIND),
            new Unit("kV", "V", 1e3, "kv"),
            new Unit("A", "A", 1, "a(?:mps?)?" + KIND),
            new Unit("mA", "A", 1e-3, "ma" + KIND),
            new Unit("us", "s", 1e-6, "[uμ]s(?:ec)?"),
            new Unit("uA", "A", 1e-6, "[uμ]a"),
            new Unit("W", "W", 1, "w(?:atts?)?"),
            new Unit("mW", "W", 1e-3, "mw(?:atts?)?"),
            new Unit("s", "s", 1, "s|secs?|seconds?"),
            new Unit("ms", "s", 1e-3, "ms(?:ecs?)?"),
            new Unit("ns", "s", 1e-9, "ns(?:ec)?"),
            new Unit("ps", "s", 1e-12, "ps(?:ec)?"),
            new Unit("h", "h", 1, "h|hrs?|hours?"),
            new Unit("Hz", "Hz", 1, "hz"),
            new Unit("kHz", "Hz", 1e3, "khz"),
            new Unit("MHz", "Hz", 1e6, "mhz"),
            new Unit("mm", "mm", 1, "mm"),
            new Unit("cm", "mm", 10, "cm"),
            new Unit("um", "mm", 1e-3, "[uμ]m"),
            new Unit("inch", "mm", 25.4, "inch(?:es)?|[\"”]"),
            new Unit("g", "g", 1, "g|grams?"),
            new Unit("kg", "g", 1e3, "kg"),
            new Unit("°C", "°C", 1, "(?:°|o|deg(?:ree)?s?)?c"),
            new Unit("°", "°", 1, "°|deg(?:ree)?s?"),
            new Unit("%", "%", 1, "%(?:rh)?|rh%?"),
            new Unit("cd/m2", "cd/m2", 1, "cd/m2?|2cd/m|nits?"));

    private Units() {}

    private record Unit(String name, String base, double factor, Pattern spelling) {
        Unit(String name, String base, double factor, String spelling) {
            this(name, base, factor, Pattern.compile(spelling));
        }
    }

    /** Our spelling of a printed unit, such as "ms" for "[msec]"; empty where it is none that we know. */
    public static String name(String printed) {
        return find(printed).map(Unit::name).orElse("");
    }

    /** Null where either unit is unknown, or they measure different things. */
    public static @Nullable Double convert(double value, String from, String to) {
        Unit source = find(from).orElse(null);
        Unit target = find(to).orElse(null);
        if (source == null || target == null || !source.base().equals(target.base())) {
            return null;
        }
        return BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(source.factor()))
                .divide(BigDecimal.valueOf(target.factor()), MathContext.DECIMAL64)
                .doubleValue();
    }

    /** The unit in "Weight [g]" or "Min. (ms)"; empty where there is none. */
    public static String inBrackets(String text) {
        Matcher match = BRACKETED.matcher(Texts.key(text));
        while (match.find()) {
            // (H) and (W) name an axis far more often than hours and watts.
            if (!name(match.group(1)).isEmpty() && !match.group().matches("\\([hw]\\)")) {
                return match.group(1);
            }
        }
        return "";
    }

    private static Optional<Unit> find(String printed) {
        String key = NOISE.matcher(Texts.key(printed)).replaceAll("");
        return ALL.stream()
                .filter(unit -> unit.spelling().matcher(key).matches())
                .findFirst();
    }
}
