package org.panelbench.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;

/** Recognises the signals of a parallel RGB bus, however a datasheet or a board spells them. */
public final class PixelSignals {

    public static final String ENABLE = "Data enable";

    private static final Pattern BIT = Pattern.compile("D?([RGB])(?:ED|REEN|LUE|D|DATA)?(\\d{1,2})");
    private static final Map<String, String> CONTROLS = Map.of(
            "(D|P|DOT|PIX|PIXEL)?(CL?K|CLOCK)",
            "Pixel clock",
            "DE|DEN|ENAB|ENABLE|DRDY",
            ENABLE,
            "HS(YNC|D)?",
            "Horizontal sync",
            "VS(YNC|D)?",
            "Vertical sync");

    private PixelSignals() {}

    /** @param color R, G or B */
    public record Bit(String color, int number) {}

    /** DB3 is a blue bit only on a bus that has red ones: by itself it is line 3 of a data bus. */
    public static Optional<Bit> bit(Pin pin, List<Pin> bus) {
        return spelled(pin)
                .filter(bit -> !symbol(pin).startsWith("DB") || top("R", bus).isPresent());
    }

    /** The number of a colour's most significant bit. */
    public static Optional<Integer> top(String color, List<Pin> bus) {
        return bus.stream()
                .filter(pin ->
                        spelled(pin).filter(bit -> bit.color().equals(color)).isPresent())
                .flatMap(pin -> bit(pin, bus).stream())
                .map(Bit::number)
                .max(Integer::compare);
    }

    /** "Pixel clock", "Data enable", "Horizontal sync" or "Vertical sync". */
    public static Optional<String> control(Pin pin) {
        return CONTROLS.entrySet().stream()
                .filter(each ->
                        pin.role() == Pin.Role.PIXEL_CONTROL && symbol(pin).matches(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** True only where the panel has clock and sync pins, all of them recognised, and this one is not among them. */
    public static boolean lacks(Panel panel, String signal) {
        List<Optional<String>> controls = panel.pins()
                .filter(pin -> pin.role() == Pin.Role.PIXEL_CONTROL)
                .map(PixelSignals::control)
                .toList();
        return !controls.isEmpty()
                && controls.stream()
                        .allMatch(
                                control -> control.isPresent() && !control.get().equals(signal));
    }

    private static Optional<Bit> spelled(Pin pin) {
        Matcher bit = BIT.matcher(symbol(pin));
        return pin.role() == Pin.Role.PIXEL_DATA && bit.matches()
                ? Optional.of(new Bit(bit.group(1), Integer.parseInt(bit.group(2))))
                : Optional.empty();
    }

    private static String symbol(Pin pin) {
        return Names.plain(pin.symbol()).replaceFirst("^(LCD|TFT|DPI|RGB)", "");
    }
}
