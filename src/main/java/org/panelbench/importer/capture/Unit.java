package org.panelbench.importer.capture;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit as an instrument spells it: "mV", "(ms)", "Volt", "microseconds".
 *
 * @param base without the prefix
 */
record Unit(String base, double factor) {
    static final Unit LOGIC = new Unit("", 1);
    static final Unit VOLT = new Unit("V", 1);

    private static final Pattern SPELLING = Pattern.compile("(?iu)[(\\[]?\\s*(?:unit: ?)?"
            + "(pico|nano|micro|milli|kilo|[pnuµμmkg])?"
            + "(s(?:ec(?:ond)?s?)?|v(?:olts?|oltage)?|a(?:mp(?:ere)?s?)?|w(?:atts?)?|hz|hertz|sa?/s|sps)"
            + "(?: ?[ad]c)?\\s*[)\\]]?");
    private static final Pattern OTHER = Pattern.compile("(?i)[(\\[]?(dB\\w*|%|°C?|deg|min)[)\\]]?");
    private static final Map<String, Double> PREFIXES = Map.ofEntries(
            Map.entry("p", 1e-12),
            Map.entry("pico", 1e-12),
            Map.entry("n", 1e-9),
            Map.entry("nano", 1e-9),
            Map.entry("u", 1e-6),
            Map.entry("µ", 1e-6),
            Map.entry("μ", 1e-6),
            Map.entry("micro", 1e-6),
            Map.entry("m", 1e-3),
            Map.entry("milli", 1e-3),
            Map.entry("k", 1e3),
            Map.entry("kilo", 1e3),
            Map.entry("g", 1e9));

    static @Nullable Unit of(String text) {
        Matcher unit = SPELLING.matcher(text);
        if (!unit.matches()) {
            Matcher other = OTHER.matcher(text);
            if (other.matches()) {
                return other.group(1).equalsIgnoreCase("min") ? new Unit("s", 60) : new Unit(other.group(1), 1);
            }
            return text.equals("logic") ? LOGIC : null;
        }
        String word = unit.group(2).toLowerCase(Locale.ROOT);
        boolean rate = word.startsWith("h") || word.contains("/") || word.equals("sps");
        String base =
                rate ? "Hz" : word.startsWith("s") ? "s" : word.substring(0, 1).toUpperCase(Locale.ROOT);
        String prefix = unit.group(1) == null ? "" : unit.group(1);
        // On a bench "MV" and "MS" are milli in capitals; only a rate comes in millions.
        return new Unit(
                base, rate && prefix.equals("M") ? 1e6 : PREFIXES.getOrDefault(prefix.toLowerCase(Locale.ROOT), 1.0));
    }

    boolean isTime() {
        return base.equals("s");
    }

    boolean isRate() {
        return base.equals("Hz");
    }
}
