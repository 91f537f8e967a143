package org.panelbench.fit.cable;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Kind;
import org.panelbench.fit.cable.Cable.Wire;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.wiring.PixelSignals;

/** Wires the single-ended signals, and checks their logic levels. */
record SignalWires(Panel panel, Host host, Feeds feeds, Harness harness) {
    Wire control(End end, Range high) {
        return driven(end, high, high, pin -> pin.role() == end.pin().role());
    }

    /** Buses of different depths meet at their most significant bits. */
    Wire pixel(End end) {
        List<Pin> own = panel.pins().toList();
        List<Pin> bus = host.pins().toList();
        Optional<PixelSignals.Bit> bit = PixelSignals.bit(end.pin(), own)
                .flatMap(mine -> PixelSignals.top(mine.color(), bus)
                        .map(top -> new PixelSignals.Bit(
                                mine.color(),
                                mine.number()
                                        + top
                                        - PixelSignals.top(mine.color(), own).orElseThrow())));
        Optional<String> control = PixelSignals.control(end.pin());
        Predicate<Pin> same = bit.isPresent()
                ? pin -> PixelSignals.bit(pin, bus).equals(bit)
                : control.isPresent()
                        ? pin -> PixelSignals.control(pin).equals(control)
                        : pin -> pin.role() == Pin.Role.PIXEL_CONTROL
                                && Names.plain(pin.symbol())
                                        .equals(Names.plain(end.pin().symbol()));
        if (bus.stream().anyMatch(same)) {
            return driven(end, panel.logic().highVolts(), feeds.survivableHigh(), same);
        }
        if (bit.isPresent()) {
            return harness.ground(end, "Tie low: the host has fewer bits");
        }
        if (end.pin().role() == Pin.Role.PIXEL_DATA
                && bus.stream().anyMatch(pin -> pin.role() == Pin.Role.PIXEL_DATA)) {
            return harness.byHand(end, "The names do not tell which line carries which colour bit");
        }
        return harness.flagged(end, Finding.Severity.ERROR, "cable.signal-missing", "The host lacks this signal");
    }

    private Wire driven(End end, Range high, Range survivable, Predicate<Pin> wanted) {
        End source = harness.take(wanted).orElse(null);
        Double level = host.logicVolts();
        if (source == null) {
            return harness.external(end, "External signal, high " + Harness.volts(high));
        }
        if (level != null && !survivable.allows(level)) {
            return harness.flagged(
                    end,
                    Finding.Severity.ERROR,
                    "cable.level",
                    "Shift " + Numbers.text(level, "V") + " to " + Harness.volts(survivable));
        }
        return level != null && Feeds.suits(high, level)
                ? new Wire(
                        end,
                        source,
                        Kind.SIGNAL,
                        PixelSignals.control(end.pin()).orElse(end.pin().role().label()))
                : unchecked(end, source);
    }

    /** The one output whose level a spec states: here it is the host that can come to harm. */
    Wire hotPlug(End end) {
        Range high = panel.link().hotPlugVolts();
        Double level = host.logicVolts();
        if (host.pins().noneMatch(pin -> pin.role() == Pin.Role.HOT_PLUG)) {
            harness.flag(
                    end,
                    Finding.Severity.NOTE,
                    "cable.no-hot-plug",
                    "The host must wait out the longest HPD delay instead");
        } else if (level != null && high.low() > level) {
            return harness.flagged(
                    end,
                    Finding.Severity.ERROR,
                    "cable.level",
                    "Shift " + Harness.volts(high) + " to the host's " + Numbers.text(level, "V"));
        }
        return optional(end);
    }

    Wire optional(End end) {
        return harness.take(pin -> pin.role() == end.pin().role())
                .map(source -> unchecked(end, source))
                .orElseGet(() -> new Wire(end, null, Kind.OPEN, "No host pin, left open"));
    }

    private Wire unchecked(End end, End source) {
        harness.flag(end, Finding.Severity.WARNING, "cable.level-unknown", "Logic level not checked");
        return new Wire(end, source, Kind.SIGNAL, "Logic level not checked");
    }
}
