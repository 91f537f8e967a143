package org.panelbench.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Unreviewed;

/** A KiCad 6 symbol library with one symbol per connector. Pin types are the panel's own. */
public final class KicadLibrary {
    private static final String FONT = "(effects (font (size 1.27 1.27)))";
    private static final Pattern OPEN_OUTPUT = Pattern.compile("(?i)open[ -](collector|drain)");

    private KicadLibrary() {}

    public static String of(Panel panel) {
        if (panel.pins().findAny().isEmpty()) {
            throw new BadInput(panel.title() + ": the spec lists no pins to export.");
        }
        StringBuilder out = new StringBuilder("(kicad_symbol_lib (version 20211014) (generator panelbench)\n");
        Set<String> names = new HashSet<>();
        for (Connector connector : panel.connectors()) {
            String name = (panel.model() + "_" + connector.name()).replaceAll("[^\\p{L}\\p{N}.-]+", "_");
            while (!names.add(name)) {
                name += "_";
            }
            if (!connector.pins().isEmpty()) {
                out.append(symbol(name, panel, connector));
            }
        }
        return out.append(")\n").toString();
    }

    private static String symbol(String name, Panel panel, Connector connector) {
        int width = 2
                + connector.pins().stream()
                                .mapToInt(pin -> pin.symbol().length())
                                .max()
                                .orElse(0)
                        * 2
                        / 3;
        int row = 0;
        StringBuilder out = new StringBuilder("  (symbol " + quoted(name) + " (in_bom yes) (on_board yes)\n");
        out.append(property("Reference", "J", 0, 2));
        out.append(property("Value", name, 1, 1));
        out.append(property("Footprint", "", 2, 0));
        out.append(property("Datasheet", "", 3, 0));
        out.append(property(
                "ki_description",
                (panel.title() + ", " + connector.name() + " " + Unreviewed.notice(List.of(panel))).strip(),
                4,
                0));
        out.append(property("Panel connector", (connector.maker() + " " + connector.part()).strip(), 5, 0));
        out.append(property("Mating part", connector.matingPart(), 6, 0));
        out.append(property("Notes", notes(connector), 7, 0));
        out.append("    (symbol " + quoted(name + "_1_1") + "\n");
        out.append("      (rectangle (start 0 0) (end " + grid(width) + " "
                + grid(-connector.pins().size() - 1)
                + ") (stroke (width 0.254) (type default) (color 0 0 0 0)) (fill (type background)))\n");
        for (Pin pin : connector.pins()) {
            row--;
            out.append("      (pin " + type(pin) + " line (at -5.08 " + grid(row) + " 0) (length 5.08) (name "
                    + quoted(pin.symbol()) + " " + FONT + ") (number \"" + pin.number() + "\" " + FONT + "))\n");
        }
        return out.append("    )\n  )\n").toString();
    }

    /** Shown so many rows above the body, or hidden where that is 0. */
    private static String property(String key, String value, int id, int row) {
        return "    (property %s %s (id %s) (at 0 %s 0) (effects (font (size 1.27 1.27)) (justify left)%s))\n"
                .formatted(quoted(key), quoted(value), id, grid(row), row == 0 ? " hide" : "");
    }

    private static String notes(Connector connector) {
        List<String> notes = new ArrayList<>(connector.notes());
        List<Integer> inferred = connector.pins().stream()
                .filter(Pin::roleInferred)
                .map(Pin::number)
                .toList();
        if (!inferred.isEmpty()) {
            notes.add("Types inferred from the pin names: " + Numbers.runs(inferred) + ".");
        }
        return String.join(" ", notes);
    }

    private static String type(Pin pin) {
        return switch (pin.role()) {
            case SUPPLY, GROUND -> "power_in";
            case DATA, CLOCK, PIXEL_DATA, PIXEL_CONTROL, STRAP, SCL, INPUT -> "input";
            case BACKLIGHT_ENABLE, BACKLIGHT_PWM, BACKLIGHT_ANALOG -> "input";
            case AUX, SDA -> "bidirectional";
            case HOT_PLUG, OUTPUT, BACKLIGHT_STATUS ->
                OPEN_OUTPUT.matcher(pin.description()).find() ? "open_collector" : "output";
            case LED_ANODE, LED_CATHODE -> "passive";
            case LEAVE_OPEN -> "no_connect";
            case UNUSED -> "free";
            case OTHER, UNKNOWN -> "unspecified";
        };
    }

    /** Millimetres for so many steps of KiCad's 100 mil grid. */
    private static String grid(int steps) {
        return BigDecimal.valueOf(steps * 254L, 2).toPlainString();
    }

    /** A space before a brace keeps KiCad from reading an overbar, a subscript, a superscript or a variable. */
    private static String quoted(String text) {
        String plain = text.replaceAll("\\p{Cc}", " ").replaceAll("([~_^$])\\{", "$1 {");
        return '"' + plain.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
