package org.panelbench.fit.cable;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbench.spec.Pin;

/** Names parallel RGB signals so that buses of different depths meet at their most significant bits. */
final class PixelSignals {
    private static final Pattern BIT = Pattern.compile("D?([RGB])(?:ED|REEN|LUE)?(\\d)");

    private PixelSignals() {}

    /** "R-0" is the top red bit of the bus, and "R-1" the next. */
    static String of(Pin pin, Stream<Pin> bus) {
        String symbol = symbol(pin);
        Matcher bit = BIT.matcher(symbol);
        if (bit.matches()) {
            int top = bus.map(other -> BIT.matcher(symbol(other)))
                    .filter(other -> other.matches() && other.group(1).equals(bit.group(1)))
                    .mapToInt(other -> Integer.parseInt(other.group(2)))
                    .max()
                    .orElseThrow();
            return bit.group(1) + "-" + (top - Integer.parseInt(bit.group(2)));
        }
        return symbol.replaceAll("^(D|P|DOT|PIX)?CL?K$", "CLK")
                .replaceAll("^(DEN|ENAB)$", "DE")
                .replaceAll("^([HV]S)(YNC|D)$", "$1");
    }

    /** Whether this is a colour bit of a colour that the bus has. */
    static boolean isLowBit(String signal, Stream<Pin> bus) {
        return signal.matches("[RGB]-\\d")
                && bus.map(pin -> BIT.matcher(symbol(pin)))
                        .anyMatch(bit -> bit.matches() && signal.startsWith(bit.group(1)));
    }

    private static String symbol(Pin pin) {
        return pin.symbol().toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    }
}
