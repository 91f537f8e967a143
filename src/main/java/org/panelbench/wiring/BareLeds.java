package org.panelbench.wiring;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Range;

/** What an outside driver must give to LEDs that have none. */
public final class BareLeds {
    private BareLeds() {}

    /** "31.5 V (29.3 to 33.7), 90 mA (≤ 95) in each of 8 strings". */
    public static String text(Backlight light) {
        List<String> parts = new ArrayList<>();
        parts.add(
                light.ledVolts().isEmpty()
                        ? "voltage not stated"
                        : light.remark("ledVolts").mark(light.ledVolts().text("V")));
        Integer strings = light.ledStrings();
        Range current = light.ledMa();
        if (current.isEmpty()) {
            parts.add("current not stated");
        } else if (strings != null && strings > 1) {
            parts.add(current.times(1.0 / strings).text("mA") + " in each of " + strings + " strings");
        } else {
            parts.add(light.remark("ledMa").mark(current.text("mA")));
        }
        return String.join(", ", parts);
    }
}
