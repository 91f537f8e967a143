package org.panelbench.backlight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Logic;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Section;
import org.panelbench.spec.Supply;

/** What a datasheet says about driving its backlight, as rows for the window and the command line. */
public final class BacklightFacts {
    public static final String OPEN_CELL = "Open cell: no backlight";

    private final List<Row> rows = new ArrayList<>();

    private BacklightFacts() {}

    public record Row(String label, String text, Remark remark) {}

    /** What must be known to drive it always has a row; the rest only where the spec says something. */
    public static List<Row> of(Panel panel) {
        Backlight light = panel.backlight();
        if (light.kind() == Backlight.Kind.NONE) {
            return List.of(new Row("Backlight", OPEN_CELL, light.remark("kind")));
        }
        BacklightFacts facts = new BacklightFacts();
        facts.rows.add(new Row("Backlight", description(light), light.remark("description")));
        if (light.bare()) {
            facts.rows.addAll(new LedDriver(panel).rows());
        }
        for (PwmParameter parameter : PwmParameter.values()) {
            if (!light.bare() || !parameter.of(panel).isEmpty()) {
                facts.rows.add(new Row(parameter.label(), parameter.statedText(panel), parameter.remark(panel)));
            }
        }
        if (light.beatFraction().hasLimit()) {
            facts.rows.add(new Row("Against banding", beatRule(light), light.remark("beatFraction")));
        }
        facts.levels("PWM", light.pwm());
        facts.levels("Enable", light.enable());
        List<Supply> supplies = panel.supplies(Supply.Feeds.BACKLIGHT);
        for (int i = 0; i < supplies.size(); i++) {
            Supply supply = supplies.get(i);
            String name = i == 0 ? "Supply" : "Supply " + (i + 1);
            facts.rows.add(new Row(name, supply.name(), supply.remark("name")));
            facts.add(name + " voltage", supply.volts(), "V", supply, "volts");
            facts.add(name + " current", supply.amps(), "A", supply, "amps");
            facts.add(name + " power", supply.watts(), "W", supply, "watts");
        }
        if (!light.bare()) {
            facts.add("LED voltage", light.ledVolts(), "V", light, "ledVolts");
            facts.add("LED current", light.ledMa(), "mA", light, "ledMa");
        }
        facts.add("Analogue, full", light.analogFullVolts(), "V", light, "analogFullVolts");
        facts.add("Analogue, dimmest", light.analogDimVolts(), "V", light, "analogDimVolts");
        facts.add("Analogue range", light.analogDutyPercent(), "%", light, "analogDutyPercent");
        facts.pins(
                panel,
                "Analogue pin",
                Pin.Role.BACKLIGHT_ANALOG,
                !light.analogFullVolts().isEmpty());
        facts.pins(
                panel,
                "Status pin",
                Pin.Role.BACKLIGHT_STATUS,
                !light.statusOkVolts().isEmpty());
        facts.add("Status pin, no fault", light.statusOkVolts(), "V", light, "statusOkVolts");
        panel.intervals()
                .filter(dip ->
                        supplies.stream().anyMatch(supply -> supply.name().equals(dip.dipOf())))
                .forEach(dip -> facts.rows.add(new Row(
                        "Longest supply dip",
                        dip.ms().text("ms") + " (" + dip.label() + ", " + Names.of(dip.basis()) + ")",
                        new Remark("", dip.note(), null))));
        facts.add("Input impedance", light.inputKOhm(), "kΩ", light, "inputKOhm");
        facts.add("Life", light.lifeHours(), "h", light, "lifeHours");
        return List.copyOf(facts.rows);
    }

    /** The remark on a range, or on the first of its bounds that has a status. */
    static Remark remark(Section section, String field) {
        return Stream.of("", ".min", ".typ", ".max")
                .map(bound -> section.remark(field + bound))
                .filter(remark -> remark.status() != null)
                .findFirst()
                .orElseGet(() -> section.remark(field));
    }

    private static String description(Backlight light) {
        if (!light.description().isEmpty()) {
            return light.description();
        }
        if (light.kind() == null) {
            return light.remark("kind").absence();
        }
        return light.bare() ? "Bare LEDs, without a driver" : "With a driver";
    }

    /** A datasheet can give levels for a pin that its connector lacks. */
    private void pins(Panel panel, String label, Pin.Role role, boolean hasLevels) {
        panel.pins()
                .filter(pin -> pin.role() == role)
                .findFirst()
                .map(pin ->
                        new Row(label, pin.symbol() + ", pin " + pin.number(), new Remark("", pin.description(), null)))
                .or(() -> Optional.of(new Row(label, "none in the pin table", Remark.NONE))
                        .filter(row -> hasLevels))
                .ifPresent(rows::add);
    }

    private void levels(String input, Logic logic) {
        add(input + " high", logic.highVolts(), "V", logic, "highVolts");
        add(input + " low", logic.lowVolts(), "V", logic, "lowVolts");
    }

    private void add(String label, Range range, String unit, Section section, String field) {
        if (!range.isEmpty() || remark(section, field).status() != null) {
            rows.add(row(label, range, unit, section, field));
        }
    }

    static Row row(String label, Range range, String unit, Section section, String field) {
        Remark remark = remark(section, field);
        return new Row(label, range.isEmpty() ? remark.absence() : marked(range.text(unit), section, field), remark);
    }

    /** "0.33 to 0.66 of the way between two multiples of the refresh rate, or at least 1 kHz". */
    static String beatRule(Backlight light) {
        Double below = light.beatBelowHz();
        return light.remark("beatFraction").mark(light.beatFraction().limits(""))
                + " of the way between two multiples of the refresh rate"
                + (below == null ? "" : ", or at least " + PwmParameter.FREQUENCY.text(below));
    }

    /** A status goes with the whole range or with the bound that has it: "112 W (≤ 135), max TBD". */
    static String marked(String text, Section section, String field) {
        if (section.remark(field).status() != null) {
            return section.remark(field).mark(text);
        }
        StringBuilder marked = new StringBuilder(text);
        for (String bound : List.of("min", "typ", "max")) {
            Remark.Status status = section.remark(field + "." + bound).status();
            if (status != null) {
                marked.append(", ").append(bound).append(' ').append(status.label());
            }
        }
        return marked.toString();
    }
}
