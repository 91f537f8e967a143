package org.panelbench.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.edid.Edid;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Porches;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;

class EdidExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "T420, 930 mm x 523 mm, 8",
        "T460, 1018 mm x 573 mm, 8",
        "T546, 1210 mm x 680 mm, 10",
        "T645, 1428 mm x 804 mm, 10"
    })
    void televisionPanelsConform(String name, String size, int bits) throws IOException {
        Panel panel = Fixtures.panel(name);
        assertDecodes(panel, Plan.EMPTY, "1920x1080", size, "channel: " + bits, "Name: '" + panel.model() + "'");
    }

    @Test
    void holdsTheDatasheetsTimingAndColours() throws IOException {
        // The datasheet's coordinates to the nearest 1/1024, which edid-decode cuts to four decimals.
        assertDecodes(
                Fixtures.panel("T460"),
                Plan.EMPTY,
                "148.500000 MHz",
                "67.500 kHz",
                "60.000000 Hz",
                "Red : 0.6396, 0.3300",
                "Green: 0.3203, 0.6201",
                "Blue : 0.1503, 0.0498",
                "White: 0.2802, 0.2900");
    }

    @Test
    void aPartialSpecTakesThePlansTimingUpToTheFieldsLimits() throws IOException {
        Panel panel = Fixtures.partial("'display':{'pixels':{'h':4095,'v':2160}}");
        Plan plan = planned(panel, new Timing(655.35, 5718, 2300, new Porches(1023, 513, 87), new Porches(63, 33, 44)));
        assertDecodes(
                panel,
                plan,
                "4095x2160",
                "655.350000 MHz",
                "Hfront 1023 Hsync 513 Hback 87",
                "Vfront 63 Vsync 33 Vback 44",
                "Color depth is undefined",
                "Red : 0.0000, 0.0000",
                "Manufacturer: XXX");
    }

    @ParameterizedTest
    @CsvSource({
        "ABC123DEF-4567, ABC123DEF-456, ABC123DEF-4567",
        "ABC123DEF-45 V1, ABC123DEF-45, ABC123DEF-45 V1",
        "ABC123DEF-456GHI789JKL-012MNO, ABC123DEF-456, ABC123DEF-456GHI789JKL-012",
        "Écran ＡＢ–1, Ecran AB-1, Ecran AB-1",
        "液晶 7, ?? 7, ?? 7"
    })
    void anyNameIsExportedAndTheNoteSaysHow(String model, String product, String readBack) throws IOException {
        Panel panel = Fixtures.changed("T460", spec -> spec.put("model", model));
        assertDecodes(panel, Plan.EMPTY, "Display Product Name: '" + product + "'");
        assertEquals(readBack, Edid.of(EdidExport.of(panel, Plan.EMPTY)).model().orElseThrow());
        assertTrue(EdidExport.placeholders(panel).get(0).message().contains('"' + readBack + '"'));
    }

    @ParameterizedTest
    @CsvSource({"AUO, AUO", "'LG Display Co., Ltd.', LGD", "Innolux, CMN", "SHARP Corporation, SHP", "Acme, XXX"})
    void theMakerHasItsRegisteredId(String maker, String id) throws IOException {
        assertDecodes(Fixtures.changed("T460", spec -> spec.put("maker", maker)), Plan.EMPTY, "Manufacturer: " + id);
    }

    @Test
    void aListedEdidIsExportedAsItIs() {
        Panel panel = Fixtures.panel("B160");
        assertEquals(256, EdidExport.of(panel, Plan.EMPTY).length);
        assertArrayEquals(panel.edid().bytes(), EdidExport.of(panel, Plan.EMPTY));
    }

    @Test
    void refusesWhatDoesNotFit() {
        Panel panel = Fixtures.panel("T460");
        assertRefused(panel, planned(panel, Timing.of(327.68, 1100, 1125)), "pixel clock is 655.36 MHz");
        assertRefused(
                panel,
                planned(panel, new Timing(74.25, 1100, 1180, null, new Porches(64, 6, 30))),
                "vertical front porch is 64");
        assertRefused(
                Fixtures.changed(
                        "T460", spec -> spec.withObject("/display/activeAreaMm").put("h", 2560)),
                Plan.EMPTY,
                "screen width");
        assertRefused(
                Fixtures.changed("T460", spec -> spec.withObject("/display").put("bitsPerColor", 7)),
                Plan.EMPTY,
                "colour depth");
        assertRefused(Fixtures.partial(""), Plan.EMPTY, "needs a timing");
        assertRefused(Fixtures.partial("'edid':{'hex':['00 FF']}"), Plan.EMPTY, "2 EDID bytes");
    }

    @Test
    void punctuationInANameStaysText() throws IOException {
        assertDecodes(
                Fixtures.changed("T460", spec -> spec.put("model", "*/ \"A\"\n<b>123")),
                Plan.EMPTY,
                "'*/ \"A\" <b>123'");
    }

    private static Plan planned(Panel panel, Timing timing) {
        return TimingPlan.keep(Plan.EMPTY, new Drive(PanelMode.of(panel).get(0), timing));
    }

    private static void assertRefused(Panel panel, Plan plan, String cause) {
        String message = BadInput.sentence(assertThrows(BadInput.class, () -> EdidExport.of(panel, plan)));
        assertTrue(message.contains(cause), message);
    }

    private void assertDecodes(Panel panel, Plan plan, String... expected) throws IOException {
        Path file = Files.write(folder.resolve("edid.bin"), EdidExport.of(panel, plan));
        Fixtures.Ran ran = Fixtures.tool("edid-decode", "--check", file.toString());
        assertTrue(ran.output().contains("EDID conformity: PASS"), ran.output());
        for (String text : expected) {
            assertTrue(ran.output().replaceAll(" +", " ").contains(text), text + " in " + ran.output());
        }
    }
}
