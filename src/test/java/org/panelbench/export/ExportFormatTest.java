package org.panelbench.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.backlight.Pwm;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.LvdsFormat;

class ExportFormatTest {
    private static final Panel T460 = Fixtures.panel("T460");

    @TempDir
    Path folder;

    @Test
    void everyBundledPanelCompiles() throws IOException {
        for (Panel panel : Fixtures.bundled()) {
            overlay(panel, Plan.EMPTY);
            printed(panel, "H_ACTIVE");
        }
    }

    @Test
    void eachInterfaceGetsItsBinding() throws IOException {
        for (String fact :
                List.of("AT070=innolux,at070tn92 panel-dpi", "LP097=lg,lp097x02-slq1 panel-lvds", "LM315=edp-panel")) {
            Panel panel = Fixtures.panel(fact.split("=", -1)[0]);
            assertEquals(
                    fact.split("=", -1)[1],
                    run("fdtget", overlay(panel, Plan.EMPTY), "/fragment@0/__overlay__/panel", "compatible"));
            String text = ExportFormat.DTS.preview(ExportFormat.DTS.of(panel, Plan.EMPTY));
            assertTrue(text.contains("led-backlight"), text);
            assertEquals(!fact.endsWith("edp-panel"), text.contains(".delay.prepare ="), text);
        }
        assertEquals("0", printed(Fixtures.panel("LQ043"), "SAMPLES_ON_RISING_EDGE"));
    }

    @Test
    void anEdidWarnsOfAClockThatReadersReject() {
        for (String model : List.of("LQ043", "AT070")) {
            assertEquals(
                    model.equals("LQ043"),
                    ExportFormat.EDID.findings(Fixtures.panel(model), Plan.EMPTY).stream()
                            .anyMatch(finding -> finding.code().equals("export.slow-clock")));
        }
    }

    @Test
    void overlayAppliesToABoard() throws IOException {
        Files.writeString(folder.resolve("board.dts"), "/dts-v1/; / { pwm0: pwm { #pwm-cells = <3>; }; };");
        run("dtc", "-@", "-o", path("board.dtb"), path("board.dts"));
        run("fdtoverlay", "-i", path("board.dtb"), "-o", path("all.dtb"), overlay(T460, Plan.EMPTY));
        assertEquals(148_500_000, sum("/panel/panel-timing", "clock-frequency"));
        assertEquals(2200, sum("/panel/panel-timing", "hactive", "hfront-porch", "hsync-len", "hback-porch"));
        assertEquals(1125, sum("/panel/panel-timing", "vactive", "vfront-porch", "vsync-len", "vback-porch"));
        assertEquals(1018, sum("/panel", "width-mm"));
        assertEquals(573, sum("/panel", "height-mm"));
        assertEquals(
                "dual-lvds-even-pixels",
                run("fdtget", "-p", path("all.dtb"), "/panel/ports/port@1")
                        .lines()
                        .filter(name -> name.startsWith("dual"))
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void otherInterfacesAndBacklightsCompile() throws IOException {
        for (String type : List.of("lvds", "rgb", "edp")) {
            for (String kind : List.of("none", "bare-leds")) {
                Panel panel = Fixtures.changed("T460", tree -> {
                    tree.withObject("/link").put("type", type).put("channels", 1);
                    tree.putObject("backlight").put("kind", kind);
                });
                String tree = run("dtc", "-O", "dts", overlay(panel, Plan.EMPTY));
                assertFalse(tree.contains("backlight") || tree.contains("dual-lvds"), tree);
                assertEquals(!type.equals("edp"), tree.contains("panel-timing"), tree);
            }
        }
    }

    @Test
    void headerAndModelineHoldTheTypicalTiming() throws IOException {
        assertEquals("148500000", printed(T460, "PIXEL_CLOCK_HZ"));
        assertEquals("2200", printed(T460, "H_TOTAL"));
        assertTrue(text(ExportFormat.MODELINE, Plan.EMPTY)
                .matches("(?s).* 148.500 1920 \\d+ \\d+ 2200 1080 \\d+ \\d+ 1125 -hsync -vsync\n"));
    }

    @Test
    void namesStayText() throws IOException {
        for (String name : List.of("a */ \"b\" <c>", "a\n#error b", "Ω 液晶\\", "a??/", "a???/")) {
            Panel panel = Fixtures.changed("T460", tree -> tree.put("model", name));
            overlay(panel, Plan.EMPTY);
            assertEquals("1080", printed(panel, "V_ACTIVE"));
            Files.writeString(folder.resolve("note.c"), Comments.line("//", name) + "\nint a;\nint *b = &a;\n");
            run("gcc", "-std=c11", "-Wall", "-Werror", "-fsyntax-only", path("note.c"));
        }
    }

    @Test
    void everyTextOfASpecStaysText() throws IOException {
        String awkward = "*/ \"Ω\" <液晶>\n#error x\r" + "??/".repeat(40) + " \\";
        Panel panel = Fixtures.changed("T460", tree -> {
            tree.put("maker", awkward);
            tree.withObject("/modes/0").put("name", awkward);
            tree.withObject("/sequences/0/intervals/0")
                    .put("label", "液" + awkward)
                    .put("note", awkward);
            tree.withObject("/sequences/0/intervals/1").put("label", "晶" + awkward);
            tree.withObject("/supplies/0").put("name", awkward);
            tree.withObject("/sequences/0/intervals/0")
                    .put("from", awkward + ".rise10")
                    .put("to", awkward + ".rise90");
        });
        overlay(panel, Plan.EMPTY);
        assertEquals("2200", printed(panel, "H_TOTAL"));
        String modeline = ExportFormat.MODELINE.preview(ExportFormat.MODELINE.of(panel, Plan.EMPTY));
        assertTrue(modeline.contains("*/ \"Ω\" <液晶>"), modeline);
        assertEquals(1, modeline.lines().filter(line -> !line.startsWith("# ")).count(), modeline);
    }

    @Test
    void headerHoldsTheDatasheetsLimits() throws IOException {
        for (String fact : List.of(
                "LIMIT_t2_MAX_US=50000",
                "LIMIT_T2_MIN_US=500000",
                "CHANNEL_CLOCK_HZ=74250000",
                "CHANNEL_H_TOTAL=1100",
                "PWM_PERIOD_NS=5555556",
                "PWM_DUTY_MIN_PERMILLE=50")) {
            assertEquals(fact.split("=", -1)[1], printed(T460, fact.split("=", -1)[0]), fact);
        }
    }

    @Test
    void backlightKeepsToTheDutyRangeAndItsDelays() throws IOException {
        String overlay = overlay(T460, Plan.EMPTY);
        String node = "/fragment@0/__overlay__/backlight";
        assertEquals("5 100", run("fdtget", overlay, node, "brightness-levels"));
        assertEquals("95", run("fdtget", overlay, node, "num-interpolated-steps"));
        assertTrue(Integer.parseInt(run("fdtget", overlay, node, "post-pwm-on-delay-ms")) >= 250);
        Panel capped = Fixtures.changed(
                "T460", tree -> tree.withObject("/backlight/dutyPercent").put("max", 90));
        assertEquals(List.of("export.duty"), codes(capped, Plan.EMPTY));
    }

    @Test
    void statedEdgesAndPolaritiesAreWritten() throws IOException {
        Panel panel = Fixtures.changed("T460", tree -> {
            tree.withObject("/link").put("type", "rgb").put("samplingEdge", "rising");
            tree.withObject("/modes/0").put("hSyncPolarity", "positive").put("vSyncPolarity", "negative");
        });
        String tree = run("dtc", "-O", "dts", overlay(panel, Plan.EMPTY));
        for (String part :
                List.of("panel-dpi", "hsync-active = <0x01>", "vsync-active = <0x00>", "pixelclk-active = <0x00>")) {
            assertTrue(tree.contains(part), part);
        }
        assertTrue(ExportFormat.MODELINE
                .preview(ExportFormat.MODELINE.of(panel, Plan.EMPTY))
                .endsWith(" +hsync -vsync\n"));
    }

    @Test
    void edpWaitsForHotPlug() throws IOException {
        Panel panel = Fixtures.partial("'link':{'type':'edp'},'sequences':[{'name':'LCD','intervals':"
                + "[{'label':'T3','from':'VDD.rise90','to':'hpd.on','ms':{'max':200}}]}]");
        assertEquals(
                "200",
                run("fdtget", overlay(panel, Plan.EMPTY), "/fragment@0/__overlay__/panel", "hpd-absent-delay-ms"));
    }

    @Test
    void aPartialSpecSaysWhatItsOverlayLacks() throws IOException {
        Panel panel = Fixtures.partial("'display':{'pixels':{'h':1920,'v':1080}},'link':{'type':'lvds','channels':4},"
                + "'modes':[{'clockMHz':{'typ':77.29},'hTotal':{'typ':570},'vTotal':{'typ':1130}}]");
        assertFalse(run("dtc", "-O", "dts", overlay(panel, Plan.EMPTY)).contains("data-mapping"));
        assertEquals(List.of("export.incomplete", "export.incomplete"), codes(panel, Plan.EMPTY));
        assertEquals("309160000", printed(panel, "PIXEL_CLOCK_HZ"));
        assertTrue(
                ExportFormat.DTS.preview(ExportFormat.DTS.of(panel, Plan.EMPTY)).contains("express 4 channels"));
    }

    @Test
    void anotherPanelsMappingIsNotTaken() {
        Plan plan = Plan.EMPTY.with(BitMapPlan.KEY, BitMapPlan.of(Plan.EMPTY).withPanel(LvdsFormat.JEIDA_18));
        assertFalse(text(ExportFormat.DTS, plan).contains("jeida-18"));
        assertEquals(List.of("export.mapping"), codes(T460, plan));
    }

    @Test
    void xrandrTakesTheModeline() {
        run("xrandr", "--help");
        String mode = text(ExportFormat.MODELINE, Plan.EMPTY)
                .replaceFirst("(?s).*\nModeline ", "")
                .strip();
        // Without -noreset the server forgets the mode when its only client leaves.
        String listing = run(
                "xvfb-run", "-a", "-s", "-noreset", "sh", "-c", "xrandr --newmode " + mode + " && xrandr --verbose");
        assertTrue(
                listing.matches("(?s).*148.500MHz -HSync -VSync.* total 2200 .*67.50KHz.* total 1125 .*60.00Hz.*"),
                listing);
    }

    private static List<String> codes(Panel panel, Plan plan) {
        return ExportFormat.DTS.findings(panel, plan).stream()
                .map(Finding::code)
                .toList();
    }

    @Test
    void brokenLimitsAreWrittenDown() {
        Drive typical = TimingPlan.current(Plan.EMPTY, T460).orElseThrow();
        Plan fast = TimingPlan.keep(
                Plan.EMPTY, new Drive(typical.table(), typical.timing().withClock(200)));
        for (ExportFormat format : List.of(ExportFormat.DTS, ExportFormat.MODELINE, ExportFormat.C)) {
            assertTrue(text(format, fast).contains("ERROR: "), format.title());
        }
        assertTrue(Finding.anyError(ExportFormat.DTS.findings(T460, Plan.EMPTY.with(Pwm.KEY, new Pwm(90_000, 50)))));
    }

    @Test
    void unknownValuesAreRefused() {
        for (ExportFormat format : List.of(ExportFormat.DTS, ExportFormat.MODELINE, ExportFormat.C)) {
            assertThrows(BadInput.class, () -> format.of(Fixtures.partial(""), Plan.EMPTY));
        }
    }

    private static String text(ExportFormat format, Plan plan) {
        return format.preview(format.of(T460, plan));
    }

    private String overlay(Panel panel, Plan plan) throws IOException {
        Files.write(folder.resolve("panel.dtso"), ExportFormat.DTS.of(panel, plan));
        assertEquals("", run("dtc", "-@", "-I", "dts", "-O", "dtb", "-o", path("panel.dtb"), path("panel.dtso")));
        return path("panel.dtb");
    }

    private String printed(Panel panel, String macro) throws IOException {
        Files.write(folder.resolve("panel.h"), ExportFormat.C.of(panel, Plan.EMPTY));
        Files.writeString(
                folder.resolve("main.c"),
                "#include <stdio.h>\n#include \"panel.h\"\nint main(void) { printf(\"%ld\", (long) "
                        + Setup.identifier("PANEL " + panel.model()) + "_" + macro + "); }\n");
        run("gcc", "-Wall", "-Werror", "-o", path("main"), path("main.c"));
        return run("env", path("main"));
    }

    private long sum(String node, String... properties) {
        long sum = 0;
        for (String property : properties) {
            sum += Long.parseLong(run("fdtget", path("all.dtb"), node, property));
        }
        return sum;
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static String run(String... command) {
        Fixtures.Ran ran = Fixtures.tool(command);
        assertEquals(0, ran.status(), ran.output());
        return ran.output().strip();
    }
}
