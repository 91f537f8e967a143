package org.panelbench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Logic;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Size;
import org.panelbench.spec.Supply;
import org.panelbench.spec.Supply.Feeds;

/** Rows about the rails, the backlight and what they draw together. */
final class PowerRows {
    private static final Measure TYPICAL = total("Total power", Bound.TYP);
    private static final Measure MAXIMUM = total("Total power, maximum", Bound.MAX);
    static final Measure TOTAL =
            TYPICAL.then((panel, typical) -> orMaximum(typical, MAXIMUM.read().apply(panel)));

    private PowerRows() {}

    static List<Measure> totals() {
        return List.of(
                TOTAL.always(),
                MAXIMUM,
                Measure.derived("Total power per area", PowerRows::perArea).lowerIsBetter(),
                Measure.derived("LCD power", panel -> share(panel, Feeds.LCD)).lowerIsBetterForItsSize(),
                Measure.derived("Backlight power", panel -> share(panel, Feeds.BACKLIGHT))
                        .then(PowerRows::ledsAlone)
                        .needsLight()
                        .lowerIsBetterForItsSize());
    }

    static List<Measure> rails(List<Panel> panels) {
        List<Measure> rows = new ArrayList<>();
        for (Feeds feeds : Feeds.values()) {
            for (int i = 0; i < Part.longest(panels, panel -> panel.supplies(feeds)); i++) {
                rail(feeds, i).forEach(row -> rows.add(feeds == Feeds.LCD ? row : row.needsDriver()));
            }
        }
        return rows;
    }

    /** Makers name their rails differently, so rows name them by what they feed. */
    static String railName(Feeds feeds, int index) {
        return (feeds == Feeds.LCD ? "LCD supply" : "Backlight supply") + (index == 0 ? "" : " " + (index + 1));
    }

    static List<Measure> backlight() {
        Part<Backlight> part = Part.of("backlight", Panel::backlight);
        Part<Logic> enable =
                Part.of("backlight.enable", panel -> panel.backlight().enable());
        Part<Logic> pwm = Part.of("backlight.pwm", panel -> panel.backlight().pwm());
        Stream<Measure> source = Stream.of(
                part.row(
                                "Backlight",
                                (fields, light) -> fields.value("kind", light.kind(), kind -> switch (kind) {
                                    case NONE -> "None (open cell)";
                                    case WITH_DRIVER -> "LEDs with a driver";
                                    case BARE_LEDS -> "Bare LEDs";
                                }))
                        .always(),
                part.text("Light source", "description", Backlight::description),
                part.range("Backlight life", "lifeHours", Backlight::lifeHours, "h")
                        .higherIsBetter()
                        .always());
        Stream<Measure> leds = Stream.of(
                        part.range("LED voltage", "ledVolts", Backlight::ledVolts, "V"),
                        part.range("LED current", "ledMa", Backlight::ledMa, "mA"),
                        part.number("LED strings", "ledStrings", Backlight::ledStrings, ""),
                        part.range("LED power", "ledWatts", Backlight::ledWatts, "W"))
                .map(row -> row.notFor(
                        panel -> panel.backlight().kind() == Backlight.Kind.WITH_DRIVER,
                        "The panel drives its own LEDs."));
        Stream<Measure> driver = Stream.of(
                part.range("PWM frequency", "pwmHz", Backlight::pwmHz, "Hz"),
                part.range("PWM duty", "dutyPercent", Backlight::dutyPercent, "%"),
                enable.range("Enable high", "highVolts", Logic::highVolts, "V"),
                enable.range("Enable low", "lowVolts", Logic::lowVolts, "V"),
                enable.range("Enable input current", "inputMa", Logic::inputMa, "mA"),
                pwm.range("PWM high", "highVolts", Logic::highVolts, "V"),
                pwm.range("PWM low", "lowVolts", Logic::lowVolts, "V"),
                pwm.range("PWM input current", "inputMa", Logic::inputMa, "mA"),
                part.range("Analogue dimming, full", "analogFullVolts", Backlight::analogFullVolts, "V"),
                part.range("Analogue dimming, lowest", "analogDimVolts", Backlight::analogDimVolts, "V"),
                part.range("Analogue dimming range", "analogDutyPercent", Backlight::analogDutyPercent, "%"),
                part.range("Analogue input current", "analogMa", Backlight::analogMa, "mA"),
                part.range("Status pin, no fault", "statusOkVolts", Backlight::statusOkVolts, "V"),
                part.range("Input impedance", "inputKOhm", Backlight::inputKOhm, "kΩ"));
        return Stream.concat(Stream.concat(source, leds).map(Measure::needsLight), driver.map(Measure::needsDriver))
                .toList();
    }

    private static Measure total(String label, Bound bound) {
        return Measure.derived(label, panel -> PowerSum.of(panel, bound, Feeds.values()))
                .then(BodyRows::cellAlone)
                .then(PowerRows::ledsAlone)
                .lowerIsBetterForItsSize();
    }

    private static Reading share(Panel panel, Feeds feeds) {
        return orMaximum(PowerSum.of(panel, Bound.TYP, feeds), PowerSum.of(panel, Bound.MAX, feeds));
    }

    /** Where a typical share is missing, a whole maximum says more than part of a sum, but is no figure to rank. */
    private static Reading orMaximum(Reading typical, Reading most) {
        return typical.figure().typ() == null && most.state().hasValue()
                ? Reading.derived("Not ranked: only the maximum is known.", List.of(most), () -> Reading.plain(
                                "≤ " + most.value())
                        .detailed(most.detail()))
                : typical;
    }

    /** What lets panels of different sizes be ranked. An incomplete total gives no figure. */
    private static Reading perArea(Panel panel) {
        Reading total = TYPICAL.read().apply(panel);
        Double watts = total.figure().typ();
        if (watts == null && total.state().hasValue()) {
            return Reading.derived("The total power lacks a share.", List.of(total), () -> Reading.plain("incomplete")
                    .detailed(total.detail()));
        }
        return Reading.derived(
                "Typical total power over the active area, each panel at its own luminance.",
                List.of(total, BodyRows.AREA.read().apply(panel)),
                () -> {
                    Size mm = Objects.requireNonNull(panel.display().activeAreaMm());
                    double squareMetres = mm.h() * mm.v() / 1e6;
                    return Reading.number(Objects.requireNonNull(watts) / squareMetres, 0, "W/m²")
                            .measured(total.method());
                });
    }

    private static Reading ledsAlone(Panel panel, Reading power) {
        return panel.backlight().bare() ? power.measured("without LED driver") : power;
    }

    private static List<Measure> rail(Feeds feeds, int index) {
        Part<Supply> part = Part.nth(index, panel -> panel.supplies(feeds), rail -> "supplies." + rail.name());
        String name = railName(feeds, index);
        Measure volts = part.row(
                name, (fields, rail) -> fields.range("volts", rail.volts(), "V").detailed(rail.name()));
        return List.of(
                index == 0 ? volts.always() : volts,
                part.range(name + ", current", "amps", Supply::amps, "A"),
                part.range(name + ", power", "watts", Supply::watts, "W"),
                part.row(name + ", inrush", (fields, rail) -> fields.range("inrushAmps", rail.inrushAmps(), "A")
                        .detailed(
                                rail.inrushRiseMs() == null ? "" : Numbers.text(rail.inrushRiseMs(), "ms") + " rise")),
                part.row(
                        name + ", ripple",
                        (fields, rail) -> rail.ripplePercent().isEmpty()
                                ? fields.range("rippleMv", rail.rippleMv(), "mV")
                                : fields.range("ripplePercent", rail.ripplePercent(), "%")
                                        .detailed(
                                                rail.rippleMv().isEmpty()
                                                        ? ""
                                                        : rail.rippleMv().text("mV"))),
                part.range(name + ", absolute maximum", "absoluteVolts", Supply::absoluteVolts, "V"),
                part.row(name + ", other loads", PowerRows::loads));
    }

    private static Reading loads(Fields fields, Supply rail) {
        List<String> loads = rail.loads().stream()
                .map(load -> load.condition() + ": "
                        + (load.amps().isEmpty()
                                ? load.watts().text("W")
                                : load.amps().text("A")))
                .toList();
        Reading reading = fields.text(
                "loads", loads.size() > 1 ? Numbers.count(loads.size(), "operating point") : String.join("", loads));
        return loads.size() > 1 ? reading.noted(String.join("; ", loads) + ".") : reading;
    }
}
