package org.panelbench.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.panelbench.spec.Caution;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Supply;

/** What belongs beside a connector's pin table: its parts, straps, supplies, notes and cautions. */
public record ConnectorFacts(Panel panel, Connector connector) {
    /** @param levels what high, low and open select, in that order */
    public record StrapRow(String pins, String symbol, List<String> levels) {}

    public record SupplyRow(String pins, String name, String volts, String absoluteVolts, String amps) {}

    public String part() {
        String maker = connector.maker();
        if (connector.part().isEmpty()) {
            boolean ofPart = !maker.isEmpty() && connector.matingPart().isEmpty();
            return connector.remark("part").absence() + (ofPart ? " (made by " + maker + ")" : "");
        }
        return stated("part", (maker + " " + connector.part()).strip());
    }

    /** Where the panel ends in a bare tail, the maker can only be that of the socket. */
    public String matingPart() {
        boolean tail = connector.part().isEmpty() && !connector.matingPart().isEmpty();
        return stated("matingPart", ((tail ? connector.maker() + " " : "") + connector.matingPart()).strip());
    }

    public String pitch() {
        Double mm = connector.pitchMm();
        return stated("pitchMm", mm == null ? "" : Numbers.text(mm, "mm"));
    }

    public String pinCount() {
        return stated(
                "pins",
                connector.pins().isEmpty()
                        ? ""
                        : Integer.toString(connector.pins().size()));
    }

    public String source() {
        return connector.source().isEmpty() ? "not stated" : connector.source();
    }

    /** "High (2.4 to 3.6 V)", "Low" and "Open": with the voltages where the spec has them. */
    public List<String> levelNames() {
        return List.of(
                levelName("High", "highVolts", panel.logic().highVolts()),
                levelName("Low", "lowVolts", panel.logic().lowVolts()),
                "Open");
    }

    /** Every strap pin, also one whose levels the spec does not give. */
    public List<StrapRow> straps() {
        List<StrapRow> rows = new ArrayList<>();
        numbers(pin -> pin.role() == Pin.Role.STRAP || panel.strap(pin.symbol()).isPresent(), Pin::symbol)
                .forEach((symbol, pins) -> rows.add(new StrapRow(Numbers.runs(pins), symbol, levels(symbol))));
        return rows;
    }

    public List<SupplyRow> supplies() {
        List<SupplyRow> rows = new ArrayList<>();
        numbers(pin -> pin.role() == Pin.Role.SUPPLY, Pin::railName).forEach((name, pins) -> {
            Optional<Supply> supply = panel.supply(name);
            rows.add(new SupplyRow(
                    Numbers.runs(pins),
                    name,
                    range(supply, "volts", Supply::volts, "V"),
                    range(supply, "absoluteVolts", Supply::absoluteVolts, "V"),
                    range(supply, "amps", Supply::amps, "A")));
        });
        return rows;
    }

    /** Misprints first, then the connector's own notes, then those on its values and straps. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        numbers(pin -> !pin.printed().isEmpty(), pin -> pin.symbol() + " is misprinted as " + pin.printed())
                .forEach((misprint, pins) -> notes.add((pins.size() == 1 ? "Pin " : "Pins ") + Numbers.runs(pins) + ": "
                        + misprint + " in the datasheet."));
        if (connector.pins().stream().anyMatch(pin -> pin.role() == Pin.Role.LED_ANODE)) {
            notes.add("The LEDs need a constant-current driver: " + BareLeds.text(panel.backlight()) + ".");
        }
        notes.addAll(connector.notes());
        addNote(notes, "Part", connector.remark("part"));
        addNote(notes, "Mating part", connector.remark("matingPart"));
        addNote(notes, "Pitch", connector.remark("pitchMm"));
        addNote(notes, "Pins", connector.remark("pins"));
        for (StrapRow row : straps()) {
            panel.strap(row.symbol()).ifPresent(strap -> {
                for (Strap.Level level : Strap.Level.values()) {
                    addNote(notes, strap.symbol() + " " + Names.of(level), strap.remark(Names.of(level)));
                }
            });
        }
        return notes;
    }

    /** The panel's electrical cautions, each with its section. */
    public List<String> cautions() {
        return panel.cautions().stream()
                .filter(caution -> caution.topic() == Caution.Topic.ELECTRICAL)
                .map(caution -> caution.text() + (caution.source().isEmpty() ? "" : " [" + caution.source() + "]"))
                .toList();
    }

    private String levelName(String level, String field, Range volts) {
        Remark.Status status = panel.logic().remark(field).status();
        return volts.hasLimit()
                ? level + " (" + volts.limits("V") + (status == null ? "" : ", " + status.label()) + ")"
                : level;
    }

    private List<String> levels(String symbol) {
        return Arrays.stream(Strap.Level.values())
                .map(level -> panel.strap(symbol)
                        .map(strap -> PinText.setting(strap, level))
                        .orElse("not stated"))
                .toList();
    }

    private String stated(String field, String value) {
        Remark remark = connector.remark(field);
        return value.isEmpty() ? remark.absence() : remark.mark(value);
    }

    private Map<String, List<Integer>> numbers(Predicate<Pin> which, Function<Pin, String> key) {
        return connector.pins().stream()
                .filter(which)
                .collect(Collectors.groupingBy(
                        key, LinkedHashMap::new, Collectors.mapping(Pin::number, Collectors.toList())));
    }

    private static String range(Optional<Supply> found, String field, Function<Supply, Range> value, String unit) {
        if (found.isEmpty()) {
            return "not stated";
        }
        Supply supply = found.get();
        Range range = value.apply(supply);
        return supply.stated(field, range, range.text(unit));
    }

    private static void addNote(List<String> notes, String subject, Remark remark) {
        if (!remark.note().isEmpty()) {
            notes.add(subject + ": " + remark.note());
        }
    }
}
