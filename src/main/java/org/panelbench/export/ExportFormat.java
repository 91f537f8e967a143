package org.panelbench.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.panelbench.backlight.PwmCheck;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Unreviewed;
import org.panelbench.timing.Drive;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;

/** The files that one panel can be exported as. */
public enum ExportFormat {
    DTS("Devicetree overlay", "dtso"),
    MODELINE("X11 modeline", "txt"),
    C("C header", "h"),
    EDID("EDID 1.4", "bin"),
    WAVEDROM("WaveDrom", "json"),
    KICAD("KiCad symbols", "kicad_sym"),
    CSV("Pins as CSV", "csv");

    private static final double LEAST_EDID_MHZ = 10;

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

    /** Whether the choice of a timing table changes this panel's file. An eDP overlay and a listed EDID hold none. */
    public boolean usesMode(Panel panel) {
        return switch (this) {
            case DTS -> panel.link().type() != Link.Type.EDP;
            case EDID -> panel.edid().bytes().length == 0;
            case MODELINE, C -> true;
            case WAVEDROM, KICAD, CSV -> false;
        };
    }

    /** The LVDS formats that this file can be written for: all of them, where the spec does not say. */
    public List<LvdsFormat> mappings(Panel panel) {
        if (!isForDrivers() || panel.link().type() != Link.Type.LVDS) {
            return List.of();
        }
        List<LvdsFormat> offered = PanelFormats.of(panel);
        return offered.isEmpty() ? List.of(LvdsFormat.values()) : offered;
    }

    /** The LVDS format that exports use; empty where neither spec nor plan gives one. */
    public static Optional<LvdsFormat> mapping(Panel panel, Plan plan) {
        return new Setup(panel, plan).mapping();
    }

    private boolean isForDrivers() {
        return this == DTS || this == C;
    }

    /** The errors and warnings of the parts of the plan that this format carries, and its placeholders. */
    public List<Finding> findings(Panel panel, Plan plan) {
        Setup setup = new Setup(panel, plan);
        List<Finding> found = new ArrayList<>();
        if (usesMode(panel)) {
            setup.plannedDrive().ifPresent(drive -> found.addAll(drive.findings()));
        }
        if (isForDrivers() || this == WAVEDROM) {
            found.addAll(setup.schedule().findings());
        }
        if (isForDrivers()) {
            Schedule schedule = setup.schedule();
            DriverDelay.OF_PANEL.forEach(delay -> delay.finding(schedule).ifPresent(found::add));
            setup.pwm().ifPresent(pwm -> found.addAll(PwmCheck.of(List.of(panel), pwm)));
            found.addAll(this == DTS ? new Devicetree(setup).findings() : setup.mappingFindings());
        }
        found.removeIf(finding -> finding.severity() == Finding.Severity.NOTE);
        if (this == EDID) {
            found.addAll(EdidExport.placeholders(panel));
            setup.plannedDrive()
                    .flatMap(Drive::whole)
                    .filter(timing -> usesMode(panel) && timing.clockMHz() < LEAST_EDID_MHZ)
                    .ifPresent(
                            timing -> found.add(
                                    Finding.warning(
                                            "export.slow-clock",
                                            "Readers such as edid-decode take a clock under 10 MHz for bad data. Prefer the devicetree overlay.")));
        }
        Unreviewed.finding(panel).ifPresent(found::add);
        return List.copyOf(found);
    }

    public byte[] of(Panel panel, Plan plan) {
        Setup setup = new Setup(panel, plan);
        return switch (this) {
            case DTS -> utf8(new Devicetree(setup).text(findings(panel, plan)));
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
