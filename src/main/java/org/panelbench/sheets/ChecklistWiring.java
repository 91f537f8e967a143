package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.wiring.ConnectorFacts;

/** The checks with the power off and the panel unplugged. */
record ChecklistWiring(Panel panel) {
    List<Checklist.Item> items() {
        List<Checklist.Item> items = new ArrayList<>();
        items.add(Checklist.Item.look(
                "Wear a wrist strap. The panel's label matches the datasheet, to the last character", panel.model()));
        if (panel.pins().findAny().isEmpty()) {
            items.add(Checklist.Item.look("Ring out the cable against the datasheet", "the spec lists no pins"));
        }
        panel.connectors().stream()
                .filter(connector -> !connector.pins().isEmpty())
                .forEach(connector -> add(new ConnectorFacts(panel, connector), items));
        return items;
    }

    private static void add(ConnectorFacts facts, List<Checklist.Item> items) {
        Connector connector = facts.connector();
        String name = connector.name() + ": ";
        items.add(Checklist.Item.look(
                name + "find pin 1 on the panel and on the cable",
                connector.part().isEmpty() && !connector.matingPart().isEmpty()
                        ? "mates with " + facts.matingPart()
                        : "part " + facts.part()));
        facts.supplies()
                .forEach(supply -> items.add(Checklist.Item.look(
                        name + supply.name() + " reaches these pins alone, with no short to ground",
                        Numbers.pins(supply.pins()))));
        pins(connector, role -> role == Pin.Role.GROUND)
                .ifPresent(pins -> items.add(Checklist.Item.look(name + "ground reaches these pins", pins)));
        pins(connector, role -> role == Pin.Role.LEAVE_OPEN)
                .ifPresent(pins ->
                        items.add(Checklist.Item.look(name + "nothing touches these pins, not even ground", pins)));
        pins(connector, Pin.Role::isDifferential)
                .ifPresent(pins ->
                        items.add(Checklist.Item.look(name + "each pair in use reaches its own pair, + to +", pins)));
        pins(connector, role -> role == Pin.Role.PIXEL_DATA)
                .ifPresent(pins -> items.add(Checklist.Item.look(
                        name + "each colour's top bit meets the host's top bit, and the rest follow in order", pins)));
        pins(connector, role -> role == Pin.Role.PIXEL_CONTROL)
                .ifPresent(pins -> items.add(Checklist.Item.look(
                        name + "the pixel clock and each timing signal reach their own pins", pins)));
        pins(connector, role -> role == Pin.Role.LED_ANODE)
                .ifPresent(pins -> items.add(Checklist.Item.look(
                        name + "the LED driver's output reaches the anodes, and no voltage supply does", pins)));
        pins(connector, role -> role == Pin.Role.LED_CATHODE)
                .ifPresent(
                        pins -> items.add(Checklist.Item.look(name + "the cathodes return to the LED driver", pins)));
        pins(connector, role -> role == Pin.Role.UNKNOWN)
                .ifPresent(pins ->
                        items.add(Checklist.Item.look(name + "look up these pins, whose role is unknown", pins)));
        for (ConnectorFacts.StrapRow strap : facts.straps()) {
            items.add(new Checklist.Item(
                    name + "note the level of " + strap.symbol() + ", " + Numbers.pins(strap.pins()),
                    "high: %s; low: %s; open: %s".formatted(strap.levels().toArray()),
                    "",
                    "level"));
        }
    }

    private static Optional<String> pins(Connector connector, Predicate<Pin.Role> which) {
        List<Integer> numbers = connector.pins().stream()
                .filter(pin -> which.test(pin.role()))
                .map(Pin::number)
                .toList();
        return numbers.isEmpty() ? Optional.empty() : Optional.of(Numbers.pins(numbers));
    }
}
