package org.panelbench.fit.cable;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Strap;

/** What to do with every pin of a panel, in connector and pin order. */
public record Cable(List<Wire> wires, List<Finding> findings) {
    /** One pin of one connector. */
    public record End(String connector, Pin pin) {}

    /** A panel pin, the host pin that it goes to if any, and the instruction for the cable maker. */
    public record Wire(End panel, @Nullable End host, String note) {}

    /**
     * Derives the wiring list.
     *
     * @param railVolts the voltages that each of the host's rails can be set to, by the rail's name
     * @param straps the level wanted on each strap, by its symbol
     */
    public static Cable between(
            Panel panel, List<Connector> host, Map<String, List<Double>> railVolts, Map<String, Strap.Level> straps) {
        return new Wiring(panel, host, railVolts, straps).cable();
    }
}
