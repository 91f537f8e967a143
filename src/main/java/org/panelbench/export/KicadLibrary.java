package org.panelbench.export;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;

/** A KiCad 6 symbol library with one symbol per connector. Pin types are the panel's own. */
public final class KicadLibrary {
    private static final String FONT = "(effects (font (size 1.27 1.27)))";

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
                out.append(symbol(name, connector));
            }
        }
        return out.append(")\n").toString();
    }

    private static String symbol(String name, Connector connector) {
        int width = 2
                + connector.pins().stream()
                                .mapToInt(pin -> pin.symbol().length())
                                .max()
                                .orElse(0)
                        * 2
                        / 3;
        int row = 0;
        StringBuilder out = new StringBuilder("  (symbol " + quoted(name) + " (in_bom yes) (on_board yes)\n");
        out.append("    (property \"Reference\" \"J\" (id 0) (at 0 5.08 0) " + FONT + ")\n");
        out.append("    (property \"Value\" " + quoted(name) + " (id 1) (at 0 2.54 0) " + FONT + ")\n");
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

    private static String type(Pin pin) {
        return switch (pin.role()) {
            case SUPPLY, GROUND -> "power_in";
            case DATA, CLOCK, PIXEL_DATA, PIXEL_CONTROL, STRAP, SCL, INPUT -> "input";
            case BACKLIGHT_ENABLE, BACKLIGHT_PWM, BACKLIGHT_ANALOG -> "input";
            case AUX, SDA -> "bidirectional";
            case HOT_PLUG, OUTPUT, BACKLIGHT_STATUS -> "output";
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

    private static String quoted(String text) {
        return '"' + text.replaceAll("\\p{Cc}", " ").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
