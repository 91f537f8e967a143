package org.panelbench.wiring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.panelbench.spec.Pin;

/** The two sides of a differential pair, the lower pin number first. */
public record PinPair(Pin first, Pin second) {
    /** In pin order. A side without a partner of the other polarity is in no pair. */
    public static List<PinPair> of(List<Pin> pins) {
        List<PinPair> pairs = new ArrayList<>();
        List<Pin> single = new ArrayList<>();
        for (Pin pin : pins) {
            if (!pin.role().isDifferential() || pin.polarity() == null) {
                continue;
            }
            Optional<Pin> partner = single.stream()
                    .filter(other -> other.samePair(pin) && other.polarity() != pin.polarity())
                    .reduce((further, nearer) -> nearer);
            if (partner.isPresent()) {
                single.remove(partner.get());
                pairs.add(new PinPair(partner.get(), pin));
            } else {
                single.add(pin);
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> pair.first.number()));
        return pairs;
    }

    /** Its name within its channel: "0", "CLK" or "AUX". Empty for a data pair whose number is not stated. */
    public String name() {
        return switch (first.role()) {
            case CLOCK -> "CLK";
            case AUX -> "AUX";
            default -> Objects.toString(first.lane(), "");
        };
    }
}
