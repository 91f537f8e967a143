package org.panelbench.wiring;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.panelbench.spec.Names;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Strap;

/** The words for one pin, the same in the window and on paper. */
public final class PinText {
    private PinText() {}

    /** The symbol, or the role where the spec gives none. */
    public static String symbol(Pin pin) {
        return pin.symbol().isEmpty() ? pin.role().label() : pin.symbol();
    }

    public static String role(Pin pin) {
        return pin.role().label() + (pin.roleInferred() ? " (inferred)" : "");
    }

    /** The description, with the misprint where there is one. */
    public static String description(Pin pin) {
        String misprint = pin.printed().isEmpty() ? "" : "misprinted as " + pin.printed();
        return pin.description().isEmpty() || misprint.isEmpty()
                ? pin.description() + misprint
                : pin.description() + " (" + misprint + ")";
    }

    /** For a table with no role column: the role leads where a description alone could mislead. */
    public static String function(Pin pin) {
        String description = description(pin);
        if (description.isEmpty()) {
            return role(pin);
        }
        boolean open = pin.role() == Pin.Role.LEAVE_OPEN || pin.role() == Pin.Role.UNUSED;
        return open || pin.roleInferred() ? role(pin) + ": " + description : description;
    }

    public static String tip(Pin pin) {
        return ("Pin " + pin.number() + ": " + symbol(pin) + "\n" + role(pin) + "\n" + description(pin)).strip();
    }

    /** What a strap selects at one level, or why that is not known. */
    public static String setting(Strap strap, Strap.Level level) {
        Strap.Setting setting = strap.at(level);
        Remark remark = strap.remark(Names.of(level));
        String text = setting.meaning().isEmpty() ? effect(setting) : setting.meaning();
        return text.isEmpty() ? remark.absence() : remark.mark(text);
    }

    /** A setting in fixed words; empty where the spec has only free text for it. */
    static String effect(Strap.Setting setting) {
        if (setting.mapping() != null) {
            return setting.mapping().name();
        }
        if (setting.bitsPerColor() != null) {
            return setting.bitsPerColor() + " bit";
        }
        return setting.active() == null ? "" : setting.active() ? "on" : "off";
    }

    /** A number finds that pin alone; other text finds the pins whose symbol, role or description holds every word. */
    public static boolean matches(Pin pin, String query) {
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        if (wanted.matches("\\d+")) {
            return wanted.equals(Integer.toString(pin.number()));
        }
        String text = String.join(" ", pin.symbol(), Names.plain(pin.symbol()), role(pin), description(pin))
                .toLowerCase(Locale.ROOT);
        List<String> words = Arrays.asList(text.split("[^\\p{L}\\p{N}]+"));
        return Arrays.stream(wanted.split("\\s+"))
                .allMatch(word -> word.matches("\\d+") ? words.contains(word) : text.contains(word));
    }
}
