package org.panelbench.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Range;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Supply;

/**
 * What a pin does, in words that do not depend on how its datasheet spells it.
 *
 * @param complete false where the spec says too little to tell this pin from another of its role
 * @param name for a role that is only a catch-all, the plain symbol: the one thing left to go by
 */
public record PinMeaning(Pin.Role role, String text, boolean complete, String name) {
    public enum Likeness {
        SAME("Same"),
        UNKNOWN("Cannot tell"),
        DIFFERENT("Differs");

        private final String label;

        Likeness(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public static PinMeaning of(Panel panel, Pin pin) {
        return switch (pin.role()) {
            case SUPPLY -> panel.supply(pin.railName()).map(PinMeaning::supply).orElse(vague(pin, ""));
            case STRAP -> panel.strap(pin.symbol()).map(PinMeaning::strap).orElse(vague(pin, ""));
            case DATA, CLOCK, AUX -> pair(panel.link().type(), pin);
            case PIXEL_DATA ->
                named(
                        pin,
                        PixelSignals.bit(pin, panel.pins().toList())
                                .map(bit -> "Pixel data " + bit.color() + bit.number()));
            case PIXEL_CONTROL -> named(pin, PixelSignals.control(pin));
            case INPUT, OUTPUT, OTHER -> vague(pin, Names.plain(pin.symbol()));
            case UNKNOWN -> vague(pin, "");
            default -> new PinMeaning(pin.role(), pin.role().label(), true, "");
        };
    }

    public Likeness against(PinMeaning other) {
        if (role != other.role) {
            return role == Pin.Role.UNKNOWN || other.role == Pin.Role.UNKNOWN ? Likeness.UNKNOWN : Likeness.DIFFERENT;
        }
        if (complete && other.complete) {
            return text.equals(other.text) ? Likeness.SAME : Likeness.DIFFERENT;
        }
        return !name.isEmpty() && name.equals(other.name) ? Likeness.SAME : Likeness.UNKNOWN;
    }

    private static PinMeaning vague(Pin pin, String name) {
        return new PinMeaning(pin.role(), pin.role().label(), false, name);
    }

    private static PinMeaning supply(Supply supply) {
        Range volts = supply.volts();
        String load = supply.feeds() == Supply.Feeds.LCD ? "LCD supply, " : "Backlight supply, ";
        String level = volts.typ() == null ? volts.text("V") : Numbers.text(volts.typ(), "V");
        // A bare range may or may not take in another panel's nominal voltage.
        return new PinMeaning(
                Pin.Role.SUPPLY, load + level, volts.typ() != null, volts.hasLimit() ? load + volts.limits("V") : "");
    }

    private static PinMeaning strap(Strap strap) {
        String purpose =
                switch (strap.purpose()) {
                    case MAPPING -> "Mapping";
                    case DEPTH -> "Depth";
                    case ROTATE -> "Rotation";
                    case STEREO -> "3D";
                    case SCANNING -> "Scanning";
                    case HDR -> "HDR";
                    case WRITE_PROTECT -> "Write protection";
                    case OTHER -> "Strap";
                };
        boolean complete = strap.purpose() != Strap.Purpose.OTHER;
        List<String> levels = new ArrayList<>();
        for (Strap.Level level : Strap.Level.values()) {
            String effect = PinText.effect(strap.at(level));
            complete &= !effect.isEmpty();
            levels.add(Names.of(level) + " " + (effect.isEmpty() ? PinText.setting(strap, level) : effect));
        }
        return new PinMeaning(Pin.Role.STRAP, purpose + ": " + String.join(", ", levels), complete, "");
    }

    private static PinMeaning pair(Link.@Nullable Type type, Pin pin) {
        String link = type == null ? "" : type.label() + " ";
        String channel = type == Link.Type.LVDS || Objects.requireNonNullElse(pin.channel(), 1) > 1
                ? "channel " + Objects.requireNonNullElse(pin.channel(), 1) + " "
                : "";
        String pair =
                switch (pin.role()) {
                    case CLOCK -> "clock";
                    case AUX -> "AUX";
                    default -> "pair " + Objects.toString(pin.lane(), "?");
                };
        String side = pin.polarity() == null ? "" : pin.polarity() == Polarity.POSITIVE ? " +" : " -";
        boolean complete =
                type != null && pin.polarity() != null && (pin.role() != Pin.Role.DATA || pin.lane() != null);
        return new PinMeaning(pin.role(), link + channel + pair + side, complete, "");
    }

    private static PinMeaning named(Pin pin, Optional<String> meaning) {
        return meaning.map(text -> new PinMeaning(pin.role(), text, true, ""))
                .orElseGet(() -> vague(pin, Names.plain(pin.symbol())));
    }
}
