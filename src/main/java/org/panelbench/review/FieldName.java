package org.panelbench.review;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A field's name in words, and the unit that it ends with: "hotPlugVolts" is "hot plug voltage" in V. */
record FieldName(String words, String unit) {
    private static final Pattern UNIT = Pattern.compile(
            "(?<=[a-z])(CdM2|KOhm|MHz|KHz|Hz|Gbps|Percent|Hours|Inch|Deg|Frames|Mm|Mv|Ma|Ms|Us|Ns|Ps|Kg|Kv|G|C)$");
    private static final Map<String, String> SYMBOLS = Map.of(
            "CdM2", "cd/m²", "KOhm", "kΩ", "MHz", "MHz", "KHz", "kHz", "Hz", "Hz", "Gbps", "Gbit/s", "Percent", "%",
            "Mv", "mV", "Ma", "mA", "Kv", "kV");
    private static final Map<String, String> MORE_SYMBOLS = Map.of("C", "°C", "Us", "µs", "Deg", "degrees");
    private static final Map<String, String> QUANTITY_UNITS = Map.of("volts", "V", "amps", "A", "watts", "W");
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("volts", "voltage"),
            Map.entry("amps", "current"),
            Map.entry("watts", "power"),
            Map.entry("h", "horizontal"),
            Map.entry("v", "vertical"),
            Map.entry("blank", "blanking"),
            Map.entry("front", "front porch"),
            Map.entry("back", "back porch"),
            Map.entry("color", "colour"),
            Map.entry("analog", "analogue"),
            Map.entry("stereo", "3D"),
            Map.entry("as", "given as"));
    private static final Set<String> ACRONYMS = Set.of("pwm", "led", "scl", "esd", "de", "ok", "edid", "vcom");
    /** Where the unit alone tells the quantity. */
    private static final Map<String, String> QUANTITIES = Map.of(
            "°C",
            " temperature",
            "mA",
            " current",
            "kΩ",
            " impedance",
            "Hz",
            " frequency",
            "kHz",
            " frequency",
            "kg",
            " weight");

    static FieldName of(String field) {
        Matcher suffix = UNIT.matcher(field);
        String stem = field;
        String unit = "";
        if (suffix.find()) {
            stem = field.substring(0, suffix.start());
            String written = suffix.group();
            unit = SYMBOLS.getOrDefault(written, MORE_SYMBOLS.getOrDefault(written, written.toLowerCase(Locale.ROOT)));
        }
        StringJoiner words = new StringJoiner(" ", "", QUANTITIES.getOrDefault(unit, ""));
        for (String part : stem.split("(?=[A-Z])", -1)) {
            String word = part.toLowerCase(Locale.ROOT);
            unit = QUANTITY_UNITS.getOrDefault(word, unit);
            words.add(ACRONYMS.contains(word) ? word.toUpperCase(Locale.ROOT) : WORDS.getOrDefault(word, word));
        }
        return new FieldName(words.toString(), unit);
    }
}
