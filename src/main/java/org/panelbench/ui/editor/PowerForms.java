package org.panelbench.ui.editor;

import org.panelbench.spec.Backlight;
import org.panelbench.spec.Supply;
import org.panelbench.ui.form.Form;

/** The fields for supplies, ratings and the backlight. */
final class PowerForms {
    private PowerForms() {}

    static void supply(Form form) {
        form.text("Name", "name")
                .choice("Feeds", "feeds", Supply.Feeds.class, feeds -> feeds == Supply.Feeds.LCD ? "LCD" : "Backlight")
                .range("Operating voltage", "volts", "V")
                .range("Absolute maximum", "absoluteVolts", "V")
                .range("Current", "amps", "A")
                .range("Power", "watts", "W")
                .range("Inrush current", "inrushAmps", "A")
                .number("Rise time for the inrush", "inrushRiseMs", "ms")
                .range("Ripple", "rippleMv", "mV")
                .range("Ripple, relative", "ripplePercent", "%")
                .text(BodyForms.SOURCE, "source")
                .caption("Further operating points", "loads")
                .list("Load", "loads", load -> load.text("Condition", "condition")
                        .range("Current", "amps", "A")
                        .range("Power", "watts", "W"));
    }

    static void ratings(Form form) {
        form.hint("Absolute maximum ratings. Those of a supply stand with the supply.")
                .range("Signal voltage", "signalVolts", "V")
                .text("Signals may exceed rail", "signalOverRail")
                .number("… by at most", "signalOverRailVolts", "V")
                .range("Operating temperature", "operatingC", "°C")
                .range("Storage temperature", "storageC", "°C")
                .range("Operating humidity", "operatingHumidityPercent", "%")
                .range("Storage humidity", "storageHumidityPercent", "%")
                .range("Surface temperature", "surfaceC", "°C")
                .range("Driver temperature", "driverSurfaceC", "°C")
                .range("LED current per string", "ledMa", "mA")
                .number("ESD", "esdKv", "kV")
                .text(BodyForms.SOURCE, "source");
    }

    static void backlight(Form form) {
        form.choice("Kind", "kind", Backlight.Kind.class, kind -> switch (kind) {
                    case NONE -> "None (open cell)";
                    case WITH_DRIVER -> "LEDs with a driver";
                    case BARE_LEDS -> "Bare LEDs";
                })
                .text("Description", "description")
                .range("PWM frequency", "pwmHz", "Hz")
                .range("PWM duty", "dutyPercent", "%")
                .range("Status pin while OK", "statusOkVolts", "V")
                .range("Input impedance", "inputKOhm", "kΩ")
                .range("Life", "lifeHours", "h")
                .text(BodyForms.SOURCE, "source")
                .group("Bare LEDs", leds -> leds.range("Voltage", "ledVolts", "V")
                        .range("Current, all strings", "ledMa", "mA")
                        .whole("Strings", "ledStrings", "")
                        .range("Power", "ledWatts", "W"))
                .group("PWM between two multiples of the refresh rate", beat -> beat.range(
                                "Place, from 0 to 1", "beatFraction", "")
                        .number("Matters below", "beatBelowHz", "Hz"))
                .group("Enable input", "enable", PowerForms::logic)
                .group("PWM input", "pwm", PowerForms::logic)
                .group("Analogue dimming", analog -> analog.range("Full brightness at", "analogFullVolts", "V")
                        .range("Dimmest at", "analogDimVolts", "V")
                        .range("Duty", "analogDutyPercent", "%")
                        .range("Input current", "analogMa", "mA"));
    }

    static void logic(Form form) {
        form.range("High level", "highVolts", "V")
                .range("Low level", "lowVolts", "V")
                .range("Input current", "inputMa", "mA")
                .text(BodyForms.SOURCE, "source");
    }
}
