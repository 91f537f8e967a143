package org.panelbench.ui.editor;

import java.util.List;
import org.panelbench.spec.Link;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Vcom;
import org.panelbench.ui.form.Form;
import org.panelbench.ui.form.Option;

/** The fields for the video link, its timing, and what is wired to the connectors. */
final class SignalForms {
    private SignalForms() {}

    static void link(Form form) {
        form.group("Video link", "link", link -> link.choice("Type", "type", Link.Type.class, Link.Type::label)
                        .whole("Channels or lanes", "channels", "")
                        .choices("LVDS mappings", "mappings", List.of(Link.Mapping.values()), Link.Mapping::name)
                        .choice("Sampling edge", "samplingEdge", Link.ClockEdge.class)
                        .numbers("Lane rates in Gbit/s", "laneRatesGbps", "1.62, 2.7")
                        .range("Differential voltage", "differentialMv", "mV")
                        .range("High threshold", "highThresholdMv", "mV")
                        .range("Low threshold", "lowThresholdMv", "mV")
                        .range("Common mode", "commonModeVolts", "V")
                        .range("Skew between channels", "channelSkewPs", "ps")
                        .range("Spread spectrum", "spreadPercent", "%")
                        .range("Spread modulation", "spreadKHz", "kHz")
                        .range("Hot plug voltage", "hotPlugVolts", "V")
                        .text(BodyForms.SOURCE, "source")
                        .caption("Receiver input margins", "inputMargins")
                        .list("Margin", "inputMargins", margin -> margin.number("At a clock of", "clockMHz", "MHz")
                                .number("Margin", "ns", "ns")))
                .group("Control inputs", "logic", PowerForms::logic);
    }

    static void mode(Form form) {
        form.text("Name", "name")
                .whole("Pixels per clock", "pixelsPerClock", "")
                .flag("DE only: the sync signals are ignored", "deOnly")
                .range("Clock, per channel", "clockMHz", "MHz")
                .range("Refresh rate", "refreshHz", "Hz")
                .range("Line rate", "lineKHz", "kHz")
                .group("Horizontal, in clocks per channel", line -> axis(line, "h")
                        .whole("Fixed sync plus back porch", "hSyncPlusBack", "")
                        .whole("Blanking is a multiple of", "hBlankMultiple", ""))
                .group("Vertical, in lines", frame -> axis(frame, "v")
                        .whole("Fixed sync plus back porch", "vSyncPlusBack", ""))
                .lines("Notes, one a line", "notes")
                .text(BodyForms.SOURCE, "source");
    }

    static void connectors(Form form) {
        form.hint("Each connector takes its pin table from the clipboard, or from a CSV or XLSX file.")
                .list("Connector", "connectors", connector -> connector
                        .text("Name", "name")
                        .text("Part", "part")
                        .text("Maker", "maker")
                        .text("Mating part", "matingPart")
                        .number("Pitch", "pitchMm", "mm")
                        .within("", PinImport::table)
                        .lines("Notes, one a line", "notes")
                        .text(BodyForms.SOURCE, "source"));
    }

    static void strap(Form form) {
        form.text("Pin symbol", "symbol")
                .choice("Purpose", "purpose", Strap.Purpose.class, purpose -> switch (purpose) {
                    case MAPPING -> "LVDS mapping";
                    case DEPTH -> "Colour depth";
                    case STEREO -> "3D";
                    case HDR -> "HDR";
                    default -> Option.words(purpose);
                })
                .text(BodyForms.SOURCE, "source")
                .group("When high", "high", SignalForms::setting)
                .group("When low", "low", SignalForms::setting)
                .group("When open", "open", SignalForms::setting);
    }

    static void vcom(Form form) {
        form.whole("7-bit address, decimal", "address", "")
                .whole("Bits of the value", "valueBits", "")
                .text("Write-protect strap", "writeProtectStrap")
                .text("Flicker pattern", "flickerPattern")
                .range("SCL frequency", "sclKHz", "kHz")
                .range("SCL high", "sclHighUs", "µs")
                .range("SCL low", "sclLowUs", "µs")
                .range("Data setup", "setupNs", "ns")
                .range("Data hold", "holdNs", "ns")
                .range("Rise time", "riseNs", "ns")
                .range("Fall time", "fallNs", "ns")
                .lines("Notes, one a line", "notes")
                .text(BodyForms.SOURCE, "source")
                .caption("Procedure", "steps")
                .list("Step", "steps", step -> step.text("Name", "name")
                        .choice("Action", "action", Vcom.Action.class)
                        .whole("Register, decimal", "register", "")
                        .text("Data, such as 00010010", "dataBits")
                        .text("Data, such as 0x12", "dataHex")
                        .text("Meaning", "meaning")
                        .flag("Writes non-volatile memory", "nonVolatile"));
    }

    static void edid(Form form) {
        form.lines("Rows of bytes, such as 00 FF FF FF", "hex")
                .lines("Mode of each detailed timing, one a line", "timingModes")
                .text(BodyForms.SOURCE, "source");
    }

    private static Form axis(Form form, String axis) {
        return form.whole("Active", axis + "Active", "")
                .range("Total", axis + "Total", "")
                .range("Blanking", axis + "Blank", "")
                .range("Front porch", axis + "Front", "")
                .range("Sync width", axis + "Sync", "")
                .range("Back porch", axis + "Back", "")
                .choice("Sync polarity", axis + "SyncPolarity", Polarity.class);
    }

    private static void setting(Form form) {
        form.text("Meaning", "meaning")
                .choice("LVDS mapping", "mapping", Link.Mapping.class, Link.Mapping::name)
                .whole("Bits per colour", "bitsPerColor", "")
                .choice(
                        "Function",
                        "active",
                        "Not stated",
                        () -> List.of(Option.of(true, "On"), Option.of(false, "Off")));
    }
}
