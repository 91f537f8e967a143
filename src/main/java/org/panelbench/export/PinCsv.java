package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;

/** Every pin of a panel, one to a row. */
public final class PinCsv {
    private static final List<String> HEADER =
            List.of("Connector", "Pin", "Symbol", "Printed as", "Role", "Rail", "Channel", "Lane", "Description");

    private PinCsv() {}

    public static String of(Panel panel) {
        if (panel.pins().findAny().isEmpty()) {
            throw new BadInput(panel.title() + ": the spec lists no pins to export.");
        }
        List<List<String>> rows = new ArrayList<>(List.of(HEADER));
        for (Connector connector : panel.connectors()) {
            connector.pins().forEach(pin -> rows.add(row(connector, pin)));
        }
        return Csv.of(rows);
    }

    private static List<String> row(Connector connector, Pin pin) {
        return List.of(
                connector.name(),
                Integer.toString(pin.number()),
                pin.symbol(),
                pin.printed(),
                connector.remark("pins").mark(pin.role().label() + (pin.roleInferred() ? " (inferred)" : "")),
                pin.rail(),
                Objects.toString(pin.channel(), ""),
                Objects.toString(pin.lane(), ""),
                pin.description());
    }
}
