package org.panelbench.backlight;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.backlight.BacklightFacts.Row;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;

/** What the board's own driver must give to a panel's bare LEDs. */
record LedDriver(Panel panel) {
    /** Voltage and current always have a row, because no driver can be chosen without them. */
    List<Row> rows() {
        Backlight light = panel.backlight();
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                "You supply",
                "A constant-current LED driver",
                new Remark("", "A fixed voltage on the LED pins can burn them.", null)));
        rows.add(voltage());
        rows.add(BacklightFacts.row("LED current", light.ledMa(), "mA", light, "ledMa"));
        Integer strings = light.ledStrings();
        if (strings != null) {
            rows.add(new Row("LED strings", light.remark("ledStrings").mark("" + strings), light.remark("ledStrings")));
            if (strings > 1 && !light.ledMa().isEmpty()) {
                rows.add(BacklightFacts.row("Each string", shared(light.ledMa(), strings), "mA", light, "ledMa"));
            }
        }
        if (!light.ledWatts().isEmpty()) {
            rows.add(BacklightFacts.row("LED power", light.ledWatts(), "W", light, "ledWatts"));
        }
        rows.add(pins("Anode", Pin.Role.LED_ANODE));
        rows.add(pins("Cathode", Pin.Role.LED_CATHODE));
        return rows;
    }

    private Row voltage() {
        Backlight light = panel.backlight();
        Row stated = BacklightFacts.row("LED voltage", light.ledVolts(), "V", light, "ledVolts");
        Double watts = light.ledWatts().typ();
        Double mA = light.ledMa().typ();
        return !light.ledVolts().isEmpty() || watts == null || mA == null || mA <= 0
                ? stated
                : new Row(
                        stated.label(),
                        stated.text() + "; power over current gives " + Numbers.rounded(1000 * watts / mA, 1) + " V",
                        stated.remark());
    }

    private Row pins(String label, Pin.Role role) {
        String places = panel.connectors().stream()
                .map(connector -> place(
                        connector.name(),
                        connector.pins().stream()
                                .filter(pin -> pin.role() == role)
                                .map(Pin::number)
                                .toList()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("; "));
        return new Row(label, places.isEmpty() ? "none in the pin table" : places, Remark.NONE);
    }

    private static @Nullable String place(String connector, List<Integer> numbers) {
        return numbers.isEmpty() ? null : connector + " " + Numbers.pins(numbers);
    }

    private static Range shared(Range total, int strings) {
        return new Range(share(total.min(), strings), share(total.typ(), strings), share(total.max(), strings));
    }

    private static @Nullable Double share(@Nullable Double mA, int strings) {
        return mA == null ? null : Double.valueOf(Numbers.rounded(mA / strings, 2));
    }
}
