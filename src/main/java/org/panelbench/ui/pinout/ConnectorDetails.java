package org.panelbench.ui.pinout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.panelbench.spec.Numbers;
import org.panelbench.ui.common.Layouts;
import org.panelbench.wiring.ConnectorFacts;

/** The column beside the pin table: parts, straps, supplies, notes and cautions. */
final class ConnectorDetails {
    private static final double NAME_WIDTH = 124;

    private ConnectorDetails() {}

    static List<Node> of(ConnectorFacts facts) {
        List<Node> parts = new ArrayList<>();
        parts.add(group(
                "Connector",
                line("Part", facts.part()),
                line("Mating part", facts.matingPart()),
                line("Pins", facts.pinCount()),
                line("Pitch", facts.pitch()),
                line("Section", facts.source())));
        List<String> levels = facts.levelNames();
        for (ConnectorFacts.StrapRow strap : facts.straps()) {
            parts.add(group(
                    strap.symbol() + ", " + Numbers.pins(strap.pins()),
                    IntStream.range(0, levels.size())
                            .mapToObj(i -> line(levels.get(i), strap.levels().get(i)))
                            .toArray(Node[]::new)));
        }
        for (ConnectorFacts.SupplyRow supply : facts.supplies()) {
            parts.add(group(
                    supply.name() + ", " + Numbers.pins(supply.pins()),
                    line("Operating", supply.volts()),
                    line("Absolute max.", supply.absoluteVolts()),
                    line("Rail current", supply.amps())));
        }
        addList(parts, "Notes", facts.notes());
        addList(parts, "Cautions", facts.cautions());
        return parts;
    }

    private static void addList(List<Node> parts, String heading, List<String> items) {
        if (!items.isEmpty()) {
            parts.add(group(
                    heading,
                    items.stream()
                            .map(item -> Layouts.wrapped(new Label("• " + item)))
                            .toArray(Node[]::new)));
        }
    }

    private static Node group(String heading, Node... lines) {
        VBox group = new VBox(2, Layouts.wrapped(Layouts.heading(heading)));
        group.getChildren().addAll(lines);
        return group;
    }

    private static Node line(String name, String value) {
        Label label = Layouts.wrapped(Layouts.muted(name));
        label.setMinWidth(NAME_WIDTH);
        label.setPrefWidth(NAME_WIDTH);
        return new HBox(6, label, Layouts.wrapped(new Label(value)));
    }
}
