package org.panelbench.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.panelbench.backlight.Pwm;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.timing.TimingPlan;

/** The files that one panel can be exported as. */
public enum ExportFormat {
    DTS("Devicetree overlay", "dtso"),
    MODELINE("X11 modeline", "txt"),
    C("C header", "h"),
    EDID("EDID 1.4", "bin"),
    WAVEDROM("WaveDrom", "json"),
    KICAD("KiCad symbols", "kicad_sym"),
    CSV("Pins as CSV", "csv");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public boolean binary() {
        return this == EDID;
    }

    /** The errors and warnings of the parts of the plan that this format carries. */
    public List<Finding> findings(Panel panel, Plan plan) {
        List<Finding> found = new ArrayList<>();
        if (this == DTS || this == MODELINE || this == C || this == EDID) {
            TimingPlan.current(plan, panel).ifPresent(drive -> found.addAll(drive.findings()));
        }
        if (this == DTS || this == C || this == WAVEDROM) {
            found.addAll(new Setup(panel, plan).schedule().findings());
        }
        if (this == DTS && panel.backlight().pwmHz().hasLimit()) {
            double hz = Pwm.of(plan, List.of(panel)).hz();
            Range legal = panel.backlight().pwmHz();
            if (hz < legal.low() || hz > legal.high()) {
                found.add(Finding.error(
                        "export.pwm", "A PWM of " + Numbers.text(hz, "Hz") + " is outside the panel's range."));
            }
        }
        return found.stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .toList();
    }

    public byte[] of(Panel panel, Plan plan) {
        Setup setup = new Setup(panel, plan);
        return switch (this) {
            case DTS -> utf8(Devicetree.of(setup, findings(panel, plan)));
            case MODELINE -> utf8(Modeline.of(setup, findings(panel, plan)));
            case C -> utf8(CHeader.of(setup, findings(panel, plan)));
            case EDID -> EdidExport.of(panel, plan);
            case WAVEDROM -> utf8(WaveDrom.of(panel, plan));
            case KICAD -> utf8(KicadLibrary.of(panel));
            case CSV -> utf8(PinCsv.of(panel));
        };
    }

    /** The file as text; a binary one in hex, 16 bytes to a line. */
    public String preview(byte[] file) {
        return binary()
                ? HexFormat.ofDelimiter(" ").formatHex(file).replaceAll("(.{47}) ", "$1\n") + "\n"
                : new String(file, StandardCharsets.UTF_8);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
