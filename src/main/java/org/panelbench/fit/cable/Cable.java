package org.panelbench.fit.cable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Plan;

/** What to do with every pin of a panel. Where there are no wires, the one finding says why. */
public record Cable(List<Wire> wires, List<Finding> findings) {
    public static final List<String> COLUMNS = List.of(
            "Panel connector", "Pin", "Panel signal", "Host connector", "Host pin", "Host signal", "Instruction");

    public enum Kind {
        PAIR,
        GROUND,
        SUPPLY,
        SIGNAL,
        /** Needs something that the host's connector does not give. */
        LOOSE,
        OPEN
    }

    /** One pin of one connector. */
    public record End(String connector, Pin pin) {}

    /** A panel pin, the host pin that it goes to if any, and the instruction for the cable maker. */
    public record Wire(End panel, @Nullable End host, Kind kind, String note) {
        /** One text for each of {@link #COLUMNS}. */
        public List<String> cells() {
            return List.of(
                    panel.connector(),
                    String.valueOf(panel.pin().number()),
                    panel.pin().symbol(),
                    host == null ? "" : host.connector(),
                    host == null ? "" : String.valueOf(host.pin().number()),
                    host == null ? "" : host.pin().symbol(),
                    note);
        }
    }

    public static Cable between(Panel panel, Host host, Plan plan) {
        return new Wiring(panel, host, plan).cable();
    }

    /** The wires of each of the panel's connectors, in the spec's order. */
    public List<List<Wire>> harnesses() {
        return List.copyOf(wires.stream()
                .collect(Collectors.groupingBy(
                        wire -> wire.panel().connector(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The wiring list, under its column titles. */
    public List<List<String>> rows() {
        return Stream.concat(Stream.of(COLUMNS), wires.stream().map(Wire::cells))
                .toList();
    }
}
