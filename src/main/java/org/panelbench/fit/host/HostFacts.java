package org.panelbench.fit.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.timing.link.LvdsFormat;

/** A host in words. */
public final class HostFacts {
    private static final String UNKNOWN = "not stated";

    private HostFacts() {}

    /** Rows for a table, with "not stated" for what the host's file leaves out. */
    public static List<HostFit.Setting> of(Host host) {
        Host.Transmitter sender = host.transmitter();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Interface", link(sender));
        if (sender.type() == Link.Type.EDP) {
            rows.put("Lane rate", sender.laneGbps().text("Gbit/s"));
        }
        rows.put("Clock", clocks(sender));
        if (sender.type() == Link.Type.LVDS) {
            rows.put(
                    "Formats",
                    joined(formats(sender), LvdsFormat::id)
                            + (sender.mappingByWiring() ? " (follows the wiring)" : ""));
        } else {
            rows.put("Bits per pixel", joined(sender.bitsPerPixel(), String::valueOf));
        }
        rows.put("Rails", joined(host.rails(), HostFacts::rail));
        rows.put("Logic level", host.logicVolts() == null ? UNKNOWN : Numbers.text(host.logicVolts(), "V"));
        rows.put("PWM", host.pwmHz().text("Hz"));
        rows.put(
                "Fixed delays",
                joined(
                        host.delays(),
                        delay -> Edge.of(delay.from()).title() + " to "
                                + Edge.of(delay.to()).title() + ": " + Numbers.text(delay.ms(), "ms")));
        rows.put(
                "Connectors",
                joined(
                        host.connectors(),
                        connector -> connector.name() + " ("
                                + Numbers.count(connector.pins().size(), "pin") + ")"));
        rows.put(
                "Source",
                joined(
                        Stream.of(host.source(), sender.source())
                                .filter(text -> !text.isBlank())
                                .distinct()
                                .toList(),
                        text -> text));
        return rows.entrySet().stream()
                .map(row -> new HostFit.Setting(row.getKey(), row.getValue()))
                .toList();
    }

    /** "LVDS, 1 or 2 channels". */
    public static String link(Host.Transmitter sender) {
        Link.Type type = sender.type();
        if (type == null || sender.channels().isEmpty()) {
            return type == null ? UNKNOWN : type.label();
        }
        return type.label() + ", " + Tally.anyOf(sender.channels()) + (type == Link.Type.LVDS ? " channel" : " lane")
                + (sender.channels().equals(List.of(1)) ? "" : "s");
    }

    /** "25 to 154 MHz per channel", or "only 74.25 MHz per channel". */
    public static String clocks(Host.Transmitter sender) {
        String share = sender.type() == Link.Type.LVDS ? " per channel" : "";
        if (!sender.onlyClocksMHz().isEmpty()) {
            return "only " + Tally.anyOf(sender.onlyClocksMHz()) + " MHz" + share;
        }
        return sender.clockMHz().hasLimit() ? sender.clockMHz().limits("MHz") + share : UNKNOWN;
    }

    public static List<LvdsFormat> formats(Host.Transmitter sender) {
        return sender.formats().stream()
                .map(format -> LvdsFormat.valueOf(format.name()))
                .toList();
    }

    private static String rail(Host.Rail rail) {
        return rail.name() + ": " + (rail.volts().isEmpty() ? UNKNOWN : Tally.anyOf(rail.volts()) + " V")
                + (rail.maxAmps() == null ? "" : ", up to " + Numbers.text(rail.maxAmps(), "A"));
    }

    private static <T> String joined(List<T> items, Function<T, String> text) {
        return items.isEmpty() ? UNKNOWN : items.stream().map(text).collect(Collectors.joining("; "));
    }
}
