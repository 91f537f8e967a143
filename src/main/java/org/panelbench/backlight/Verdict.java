package org.panelbench.backlight;

import java.util.List;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** How one number of a setting stands against one panel's limits. */
public record Verdict(Panel panel, PwmParameter parameter, double value) {
    public enum Outcome {
        WITHIN,
        LOW,
        HIGH,
        UNCHECKED,
        NO_BACKLIGHT
    }

    public static boolean anyBroken(List<Panel> panels, PwmParameter parameter, double value) {
        return panels.stream().anyMatch(panel -> new Verdict(panel, parameter, value).broken());
    }

    public Outcome outcome() {
        Range limits = parameter.of(panel);
        if (panel.backlight().kind() == Backlight.Kind.NONE) {
            return Outcome.NO_BACKLIGHT;
        }
        if (!limits.hasLimit()) {
            return Outcome.UNCHECKED;
        }
        if (limits.allows(value)) {
            return Outcome.WITHIN;
        }
        return value < limits.low() ? Outcome.LOW : Outcome.HIGH;
    }

    public boolean broken() {
        return outcome() == Outcome.LOW || outcome() == Outcome.HIGH;
    }

    /** "Within limits", "10 Hz too high", "Not checked". */
    public String text() {
        return switch (outcome()) {
            case WITHIN -> parameter.remark(panel).mark("Within limits");
            case LOW -> excess() + " too low";
            case HIGH -> excess() + " too high";
            case UNCHECKED -> "Not checked";
            case NO_BACKLIGHT -> BacklightFacts.OPEN_CELL;
        };
    }

    /** How far past the broken limit the value lies. */
    String excess() {
        Range limits = parameter.of(panel);
        double amount = Math.max(limits.low() - value, value - limits.high());
        return parameter.text(amount);
    }
}
