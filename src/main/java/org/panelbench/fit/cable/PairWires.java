package org.panelbench.fit.cable;

import java.util.Objects;
import java.util.Optional;
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Kind;
import org.panelbench.fit.cable.Cable.Wire;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;

/** Wires the differential pairs: data, clock and AUX. */
record PairWires(Panel panel, Host host, StrapLevels straps, Harness harness) {
    Wire pair(End end) {
        Pin pin = end.pin();
        Integer lane = pin.lane();
        if (pin.polarity() == null || (pin.role() == Pin.Role.DATA && lane == null)) {
            return harness.byHand(end, "Lane or polarity not stated");
        }
        Optional<End> source = harness.take(other -> other.role() == pin.role()
                && channel(other) == channel(pin)
                && Objects.equals(other.lane(), lane)
                && other.polarity() == pin.polarity());
        if (source.isPresent()) {
            if (panel.link().type() == Link.Type.EDP) {
                harness.flag(
                        end,
                        Finding.Severity.NOTE,
                        "cable.coupling",
                        "The host must have coupling capacitors in these pairs");
            }
            return new Wire(end, source.get(), Kind.PAIR, "Twisted pair");
        }
        if (lane != null && straps.isSpare(lane)) {
            harness.flag(
                    end,
                    Finding.Severity.NOTE,
                    "cable.spare-pair",
                    "Left open, as the panel's format does not use the pair");
            return new Wire(end, null, Kind.OPEN, "Spare pair, left open");
        }
        boolean hasChannel =
                host.pins().anyMatch(other -> other.role() == Pin.Role.DATA && channel(other) == channel(pin));
        if (hasChannel && lane != null && lane >= 3 && straps.mapping() == Link.Mapping.JEIDA) {
            return harness.flagged(
                    end, Finding.Severity.WARNING, "cable.low-bits", "No host pair (low bits): bias to logic 0");
        }
        if (lane != null && lane > 0 && panel.link().type() == Link.Type.EDP) {
            return harness.flagged(
                    end, Finding.Severity.WARNING, "cable.fewer-lanes", "No host lane: check the bandwidth");
        }
        return harness.flagged(end, Finding.Severity.ERROR, "cable.pair-missing", "The host lacks this pair");
    }

    private static int channel(Pin pin) {
        return Objects.requireNonNullElse(pin.channel(), 1);
    }
}
