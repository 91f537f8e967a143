package org.panelbench.review;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Names;

/** A field's name in words, and the unit that it ends with: "hotPlugVolts" is "hot plug voltage" in V. */
record FieldName(String words, String unit) {
    /** The unit that ends a name, and the quantity where the rest of the name does not tell it. */
    private static final Map<String, FieldName> SUFFIXES = Map.ofEntries(
            suffix("Volts", "voltage", "V"),
            suffix("Mv", "voltage", "mV"),
            suffix("Kv", "voltage", "kV"),
            suffix("Amps", "current", "A"),
            suffix("Ma", "current", "mA"),
            suffix("Watts", "power", "W"),
            suffix("KOhm", "impedance", "kΩ"),
            suffix("Hz", "rate", "Hz"),
            suffix("KHz", "rate", "kHz"),
            suffix("MHz", "", "MHz"),
            suffix("Gbps", "", "Gbit/s"),
            suffix("Hours", "", "hours"),
            suffix("Ms", "time", "ms"),
            suffix("Us", "time", "µs"),
            suffix("Ns", "time", "ns"),
            suffix("Ps", "", "ps"),
            suffix("Mm", "", "mm"),
            suffix("Inch", "", "in"),
            suffix("Kg", "weight", "kg"),
            suffix("G", "", "g"),
            suffix("C", "temperature", "°C"),
            suffix("Deg", "", "degrees"),
            suffix("Percent", "", "%"),
            suffix("CdM2", "", "cd/m²"));

    private static final Pattern SUFFIX =
            Pattern.compile("(?:^|(?<=[a-z]))(?:" + String.join("|", SUFFIXES.keySet()) + ")$");
    private static final Map<String, String> WORDS = Map.of(
            "h",
            "horizontal",
            "v",
            "vertical",
            "blank",
            "blanking",
            "front",
            "front porch",
            "back",
            "back porch",
            "color",
            "colour",
            "analog",
            "analogue",
            "stereo",
            "3D",
            "as",
            "given as");
    private static final Set<String> ACRONYMS =
            Set.of("pwm", "led", "lcd", "scl", "esd", "de", "ok", "edid", "vcom", "vesa", "jeida", "ntsc", "hdr");

    static FieldName of(String field) {
        String name = Names.capital(field);
        Matcher suffix = SUFFIX.matcher(name);
        FieldName ending = new FieldName("", "");
        if (suffix.find()) {
            ending = Objects.requireNonNull(SUFFIXES.get(suffix.group()));
            name = name.substring(0, suffix.start());
        }
        return new FieldName((words(name.split("(?=[A-Z])", -1)) + " " + ending.words).strip(), ending.unit);
    }

    static String words(Enum<?> constant) {
        return words(constant.name().split("_", -1));
    }

    private static String words(String[] parts) {
        return Stream.of(parts)
                .map(part -> part.toLowerCase(Locale.ROOT))
                .map(word -> ACRONYMS.contains(word) ? word.toUpperCase(Locale.ROOT) : WORDS.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
    }

    private static Map.Entry<String, FieldName> suffix(String written, String quantity, String unit) {
        return Map.entry(written, new FieldName(quantity, unit));
    }
}
