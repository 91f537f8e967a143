package org.panelbench.wiring;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Supply;

/** One supply of one panel, with what follows from its figures and its pins. */
public record Rail(Panel panel, Supply supply) {
    public static List<Rail> of(List<Panel> panels) {
        return panels.stream()
                .flatMap(panel -> panel.supplies().stream().map(supply -> new Rail(panel, supply)))
                .toList();
    }

    public String title() {
        return panel.model() + " " + supply.name();
    }

    /** Over all connectors. A pin that feeds only the EDID memory carries none of the load. */
    public long pins() {
        return panel.pins()
                .filter(pin -> pin.role() == Pin.Role.SUPPLY && pin.railName().equals(supply.name()))
                .filter(pin -> !feedsEdid(pin.symbol()) || feedsEdid(supply.name()))
                .count();
    }

    private static boolean feedsEdid(String name) {
        return name.toUpperCase(Locale.ROOT).contains("EDID");
    }

    /** The stated maximum, or else the maximum power at the lowest voltage, where a converter draws the most. */
    public @Nullable Double maxAmps() {
        if (supply.amps().max() != null) {
            return supply.amps().max();
        }
        Double watts = supply.watts().max();
        return watts != null && supply.volts().low() > 0
                ? watts / supply.volts().low()
                : null;
    }

    /** The maximum current, shared evenly. */
    public @Nullable Double ampsPerPin() {
        Double amps = maxAmps();
        return amps == null || pins() == 0 ? null : amps / pins();
    }

    /** The tighter limit where it is stated both in millivolts and as a share of the typical voltage. */
    public @Nullable Double rippleMv() {
        Double percent = supply.ripplePercent().max();
        Double volts = supply.volts().typ();
        double limit = Math.min(
                supply.rippleMv().high(),
                percent == null || volts == null ? Double.POSITIVE_INFINITY : Math.abs(volts) * percent * 10);
        return Double.isFinite(limit) ? limit : null;
    }

    /** Whether a limit that the board must meet is marked TBD, inferred or unreviewed. */
    boolean provisional() {
        Map<String, Boolean> used = Map.of(
                "volts.min",
                supply.volts().min() != null,
                "volts.max",
                supply.volts().max() != null,
                "amps.max",
                supply.amps().max() != null,
                "watts.max",
                supply.amps().max() == null && supply.watts().max() != null,
                "inrushAmps.max",
                supply.inrushAmps().max() != null,
                "rippleMv.max",
                supply.rippleMv().max() != null,
                "ripplePercent.max",
                supply.ripplePercent().max() != null);
        return used.entrySet().stream()
                .anyMatch(field ->
                        field.getValue() && supply.remark(field.getKey()).status() != null);
    }

    public String voltsText() {
        return range(supply.volts(), "volts", "V");
    }

    public String absoluteText() {
        return range(supply.absoluteVolts(), "absoluteVolts", "V");
    }

    public String typicalText() {
        Double watts = supply.watts().typ();
        return supply.amps().typ() == null && watts != null
                ? value(watts, "watts.typ", "W")
                : value(supply.amps().typ(), "amps.typ", "A");
    }

    public String maximumText() {
        Double amps = maxAmps();
        return amps == null || supply.amps().max() != null
                ? value(amps, "amps.max", "A")
                : Numbers.rounded(amps, 3) + " A (from " + value(supply.watts().max(), "watts.max", "W") + ")";
    }

    public String inrushText() {
        Double riseMs = supply.inrushRiseMs();
        Double amps = supply.inrushAmps().max();
        if (amps == null && supply.inrushAmps().typ() != null) {
            return "typ. " + value(supply.inrushAmps().typ(), "inrushAmps.typ", "A");
        }
        return value(amps, "inrushAmps.max", "A")
                + (amps == null || riseMs == null ? "" : ", " + Numbers.text(riseMs, "ms") + " rise");
    }

    public String rippleText() {
        Double percent = supply.ripplePercent().max();
        if (percent == null) {
            return value(rippleMv(), "rippleMv.max", "mV");
        }
        return rippleMv() == null
                ? value(percent, "ripplePercent.max", "%")
                : Numbers.text(percent, "%") + ", " + value(rippleMv(), "ripplePercent.max", "mV");
    }

    public String perPinText() {
        Double amps = ampsPerPin();
        return amps == null ? "unknown" : Numbers.count(pins(), "pin") + " × " + Numbers.rounded(amps, 3) + " A";
    }

    /** The datasheet's conditions and further operating points, a line for each. */
    public List<String> notes() {
        Stream<String> source =
                Stream.of(supply.source()).filter(text -> !text.isEmpty()).map(text -> "Datasheet section " + text);
        Stream<String> remarks = Stream.of(
                        "volts",
                        "absoluteVolts",
                        "amps.typ",
                        "amps.max",
                        "watts.max",
                        "inrushAmps",
                        "ripplePercent",
                        "rippleMv")
                .filter(field -> !supply.remark(field).note().isEmpty())
                .map(field -> subject(field) + ": " + supply.remark(field).note());
        Stream<String> loads = supply.loads().stream()
                .map(load -> load.condition() + ": "
                        + (load.amps().isEmpty()
                                ? load.watts().text("W")
                                : load.amps().text("A")));
        return Stream.of(source, remarks, loads)
                .flatMap(lines -> lines)
                .distinct()
                .toList();
    }

    private static String subject(String field) {
        return switch (field) {
            case "volts" -> "Voltage";
            case "absoluteVolts" -> "Absolute maximum";
            case "amps.typ", "amps.max" -> "Current";
            case "watts.max" -> "Power";
            case "inrushAmps" -> "Inrush";
            default -> "Ripple";
        };
    }

    private String value(@Nullable Double value, String field, String unit) {
        return value == null
                ? supply.remark(field).absence()
                : supply.remark(field).mark(Numbers.text(value, unit));
    }

    private String range(Range range, String field, String unit) {
        Remark remark = Stream.of(".min", ".typ", ".max")
                .map(bound -> supply.remark(field + bound))
                .filter(each -> each.status() != null)
                .findFirst()
                .orElse(Remark.NONE);
        return range.isEmpty() ? remark.absence() : remark.mark(range.text(unit));
    }
}
