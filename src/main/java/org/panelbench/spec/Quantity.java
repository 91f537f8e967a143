package org.panelbench.spec;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number as an engineer types it: "74.25", "74,25", "74.25 MHz" or "74250 kHz". */
public final class Quantity {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(\\D*)");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final List<String> BASE_UNITS = List.of("Hz", "bit/s", "s", "V", "A", "W");
    private static final Map<String, Integer> PREFIX_POWERS =
            Map.of("p", -12, "n", -9, "u", -6, "μ", -6, "m", -3, "", 0, "k", 3, "K", 3, "M", 6, "G", 9);

    private Quantity() {}

    /**
     * The value in the given unit, which also applies where the text names none.
     *
     * @throws BadInput with a sentence that says what is wrong
     */
    public static double parse(String text, String unit) {
        String typed = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip();
        Matcher match = NUMBER.matcher(typed);
        if (!match.matches()) {
            throw new BadInput(typed.isEmpty() ? "Enter a number." : "\"" + typed + "\" is not a number.");
        }
        String digits = match.group(1);
        if (GROUPED.matcher(digits).matches()) {
            throw new BadInput("\"%s\" could mean %s or %s: write one of those."
                    .formatted(digits, digits.replace(",", ""), digits.replace(',', '.')));
        }
        double value = new BigDecimal(digits.replace(',', '.'))
                .scaleByPowerOfTen(shift(match.group(2).strip(), unit))
                .doubleValue();
        if (!Double.isFinite(value)) {
            throw new BadInput("\"" + typed + "\" is too large.");
        }
        return value;
    }

    private static int shift(String typed, String wanted) {
        if (typed.isEmpty() || typed.equalsIgnoreCase(wanted)) {
            return 0;
        }
        for (String base : BASE_UNITS) {
            Integer from = power(typed, base);
            Integer to = power(wanted, base);
            if (from != null && to != null) {
                return from - to;
            }
        }
        throw new BadInput(
                "\"" + typed + "\" does not fit here: enter " + (wanted.isEmpty() ? "a plain number" : wanted) + ".");
    }

    private static @Nullable Integer power(String unit, String base) {
        int prefixLength = unit.length() - base.length();
        if (!unit.regionMatches(true, prefixLength, base, 0, base.length())) {
            return null;
        }
        String prefix = unit.substring(0, prefixLength);
        // Nobody means millihertz by "mhz".
        boolean rate = base.equals("Hz") || base.equals("bit/s");
        return PREFIX_POWERS.get(rate ? prefix.toUpperCase(Locale.ROOT) : prefix);
    }
}
