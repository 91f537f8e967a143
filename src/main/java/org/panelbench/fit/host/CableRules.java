package org.panelbench.fit.host;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pin;

/** Warns of the cable that plugs in at both ends and is wired for something else. */
final class CableRules {
    private CableRules() {}

    static void check(Tally tally) {
        List<Connector> outputs = video(tally.host.connectors());
        List<Connector> inputs = video(tally.panel.connectors());
        if (!tally.stated(Aspect.CABLE, "a video connector's pins", !outputs.isEmpty(), !inputs.isEmpty())) {
            return;
        }
        for (Connector input : inputs) {
            Optional<Connector> alike = outputs.stream()
                    .filter(output -> size(output) == size(input))
                    .min(Comparator.comparingInt(
                            output -> differing(output, input).size()));
            if (alike.isEmpty()) {
                tally.unchecked(
                        Aspect.CABLE,
                        "%s has %d pins, unlike the host's connector, so it needs a cable made for the two."
                                .formatted(input.name(), size(input)));
                continue;
            }
            List<Integer> pins = differing(alike.get(), input);
            if (!pins.isEmpty()) {
                String message =
                        "The host's %s and the panel's %s both have %d pins, but differ on %s. Do not use a pin-to-pin cable."
                                .formatted(alike.get().name(), input.name(), size(input), Numbers.runs(pins));
                tally.add(
                        Aspect.CABLE, Finding.warning("host.cable", message).at(new Finding.Pins(input.name(), pins)));
            } else if (input.pins().size() < size(input)
                    || input.pins().stream().anyMatch(pin -> pin.role() == Pin.Role.UNKNOWN)) {
                tally.unchecked(Aspect.CABLE, "Some pins of " + input.name() + " have no known role.");
            } else {
                tally.passed(Aspect.CABLE);
            }
        }
    }

    private static List<Connector> video(List<Connector> connectors) {
        return connectors.stream()
                .filter(connector -> connector.pins().stream()
                        .anyMatch(pin -> pin.role() == Pin.Role.DATA || pin.role() == Pin.Role.PIXEL_DATA))
                .toList();
    }

    private static int size(Connector connector) {
        return connector.pins().get(connector.pins().size() - 1).number();
    }

    private static List<Integer> differing(Connector output, Connector input) {
        return input.pins().stream()
                .filter(pin -> pin.role() != Pin.Role.UNUSED && pin.role() != Pin.Role.UNKNOWN)
                .filter(pin -> output.pin(pin.number())
                        .filter(other -> suits(other, pin))
                        .isEmpty())
                .map(Pin::number)
                .toList();
    }

    private static boolean suits(Pin output, Pin input) {
        return switch (input.role()) {
            case DATA, CLOCK, AUX ->
                output.role() == input.role()
                        && Objects.requireNonNullElse(output.channel(), 1)
                                .equals(Objects.requireNonNullElse(input.channel(), 1))
                        && Objects.equals(output.lane(), input.lane())
                        && output.polarity() == input.polarity();
            case LEAVE_OPEN -> output.role() == Pin.Role.UNUSED || output.role() == Pin.Role.LEAVE_OPEN;
            case SUPPLY, GROUND, SCL, SDA, HOT_PLUG, BACKLIGHT_ENABLE, BACKLIGHT_PWM -> output.role() == input.role();
            default ->
                output.role() == input.role() && Names.plain(output.symbol()).equals(Names.plain(input.symbol()));
        };
    }
}
