package org.panelbench.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Vcom;

/**
 * A panel's VCOM steps as I2C transfers.
 *
 * @param value null until the user chooses one: its bits are then unknown
 */
public record VcomProcedure(Panel panel, @Nullable Integer value) {
    /** @param value null where it is not known beforehand */
    public record Octet(String role, @Nullable Integer value, boolean afterStart, boolean fromPanel) {
        public String hex() {
            return value == null ? "??" : "0x%02X".formatted(value);
        }
    }

    /** @param reading empty, or which of a step's two printed bytes this is */
    public record Transfer(int number, Vcom.Step step, String reading, List<Octet> octets) {
        public String title() {
            return number + ". " + step.name() + (reading.isEmpty() ? "" : ", " + reading);
        }

        /** "S 0xE8 0x00 0x12 P". */
        public String bytes() {
            return octets.stream()
                            .map(octet -> (octet.afterStart() ? "S " : "") + octet.hex())
                            .collect(Collectors.joining(" "))
                    + " P";
        }
    }

    public static VcomProcedure of(Plan plan, Panel panel) {
        return new VcomProcedure(
                panel,
                plan.get(VcomChoice.KEY.of(panel))
                        .map(VcomChoice::value)
                        .filter(value -> value <= highest(panel))
                        .orElse(null));
    }

    /** Where the spec gives no width, the value is the whole byte. */
    public static int highest(Panel panel) {
        return (1 << Objects.requireNonNullElse(panel.vcom().valueBits(), 8)) - 1;
    }

    public static String absence(Panel panel) {
        return panel.model() + " has no VCOM procedure in its spec."
                + Rail.of(List.of(panel)).stream()
                        .filter(rail -> rail.supply().name().equalsIgnoreCase("VCOM"))
                        .map(rail -> " Your board supplies its VCOM (voltage: " + rail.voltsText() + ").")
                        .findFirst()
                        .orElse("");
    }

    /** A step whose bits and hex disagree comes twice, once for each. */
    public List<Transfer> transfers() {
        List<Transfer> transfers = new ArrayList<>();
        int number = 0;
        for (Vcom.Step step : panel.vcom().steps()) {
            number++;
            Integer bits = step.dataBits().isEmpty() ? null : Integer.valueOf(step.dataBits(), 2);
            Integer hex = step.dataHex().isEmpty() ? null : Integer.decode(step.dataHex());
            if (bits != null && hex != null && !bits.equals(hex)) {
                transfers.add(new Transfer(
                        number, step, "if the printed bits " + step.dataBits() + " are right", octets(step, bits)));
                transfers.add(new Transfer(
                        number, step, "if the printed " + step.dataHex() + " is right", octets(step, hex)));
            } else {
                transfers.add(new Transfer(number, step, "", octets(step, bits != null ? bits : hex)));
            }
        }
        return transfers;
    }

    /** Write protect, the test picture, the bus and the spec's notes. */
    public List<String> preparation() {
        Vcom vcom = panel.vcom();
        List<String> lines = new ArrayList<>();
        lines.add("Write protect: "
                + panel.strap(vcom.writeProtectStrap()).map(this::levels).orElse("not stated") + ".");
        if (!vcom.flickerPattern().isEmpty()) {
            lines.add("Test picture: " + vcom.flickerPattern() + ".");
        }
        lines.add("SCL: %s, high %s, low %s."
                .formatted(
                        vcom.sclKHz().text("kHz"),
                        vcom.sclHighUs().text("µs"),
                        vcom.sclLowUs().text("µs")));
        lines.addAll(vcom.notes());
        return lines;
    }

    public List<Finding> findings() {
        if (panel.vcom().steps().isEmpty()) {
            return List.of(Finding.note("vcom.none", absence(panel)).of(panel));
        }
        return transfers().stream()
                .filter(transfer -> !transfer.reading().isEmpty())
                .map(transfer -> Finding.warning(
                                "vcom.conflict",
                                "%s: step %s prints the bits %s (0x%02X) beside %s.%s Ask the maker which is meant, and send only that one."
                                        .formatted(
                                                panel.model(),
                                                transfer.number(),
                                                transfer.step().dataBits(),
                                                Integer.parseInt(transfer.step().dataBits(), 2),
                                                transfer.step().dataHex(),
                                                transfer.step().nonVolatile()
                                                        ? " It writes to non-volatile memory."
                                                        : ""))
                        .of(panel))
                .distinct()
                .toList();
    }

    private String levels(Strap strap) {
        List<Integer> pins = panel.pins()
                .filter(pin -> pin.symbol().equals(strap.symbol()))
                .map(Pin::number)
                .toList();
        return strap.symbol() + (pins.isEmpty() ? "" : " (pin " + Numbers.runs(pins) + ")") + " "
                + Arrays.stream(Strap.Level.values())
                        .map(level -> Names.of(level) + " = " + PinText.setting(strap, level))
                        .collect(Collectors.joining(", "));
    }

    private List<Octet> octets(Vcom.Step step, @Nullable Integer data) {
        Integer address = panel.vcom().address();
        Octet write = new Octet("Address, write", address == null ? null : address * 2, true, false);
        Octet register = new Octet("Register", step.register(), false, false);
        return switch (step.action()) {
            case WRITE -> List.of(write, register, new Octet("Data", data, false, false));
            case WRITE_VALUE ->
                List.of(
                        write,
                        register,
                        new Octet("Value", value == null ? null : value * (256 / (highest(panel) + 1)), false, false));
            case READ ->
                List.of(
                        write,
                        register,
                        new Octet("Address, read", address == null ? null : address * 2 + 1, true, false),
                        new Octet("From the panel", null, false, true));
        };
    }
}
