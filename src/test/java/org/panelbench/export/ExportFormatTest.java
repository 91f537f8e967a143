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
                .matches("(?s).* 148.500 1920 \\d+ \\d+ 2200 1080 \\d+ \\d+ 1125\n"));
    }

    @Test
    void namesStayText() throws IOException {
        for (String name : List.of("a */ \"b\" <c>", "a\n#error b", "Ω 液晶\\", "a??/", "a???/")) {
            Panel panel = Fixtures.changed("T460", tree -> tree.put("model", name));
            overlay(panel, Plan.EMPTY);
            assertEquals("1080", printed(panel, "V_ACTIVE"));
            Files.writeString(folder.resolve("note.c"), Setup.comment("//", name) + "\nint a;\nint *b = &a;\n");
            run("gcc", "-std=c11", "-Wall", "-Werror", "-fsyntax-only", path("note.c"));
        }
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
