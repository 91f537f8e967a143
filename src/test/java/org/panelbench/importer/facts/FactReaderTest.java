package org.panelbench.importer.facts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.importer.Draft;
import org.panelbench.importer.Importer;
import org.panelbench.importer.text.TextDocument;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Link;
import org.panelbench.spec.Optics;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Supply;

class FactReaderTest {
    private static final String LIMITS = "|Parameter|Symbol|Min.|Typ.|Max.|Unit|\n";

    private static Draft draft(String body) {
        return Importer.read(TextDocument.parse("sheet.txt", "Model No.: XY070ABC-01\n" + body));
    }

    private static Panel panel(String body) {
        return SpecFile.parse("draft", JsonFiles.pretty(draft(body).spec()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|Number of Dots|1024×3 (H) × 600 (V)|",
                "|Resolution|1024(RGB)*600|",
                "|Pixel|1,024 (H) × 600 (V) pixels|",
                "|Pixel Format|1024 horiz. by 600 vert. Pixels RGB strip|",
                "|Display Spec.|Resolution|1024 x 3(RGB) x 600|",
                "|Number of pixels|WSVGA (1024x600)|",
                "|Display Format|600(V) x 1024(H)|",
                "|Dot matrix|3072 x 600|",
                "Resolution : １０２４ x RGB x ６００",
                "|3|Resolution|1024RGB×600|",
                "|Resolution (pixel)|1024(H) 600(V)|"
            })
    void readsEachWayToWriteAResolution(String row) {
        assertThat(panel("|Active area|154.21(W) x 85.92(H) mm|\n\n\n" + row)
                        .display()
                        .pixels())
                .isEqualTo(new Pixels(1024, 600));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "|Weight|Typ. : 4,520g, Max. : 4,745g|;;4520;4745", "|Mass|1.2 kg (typ.)|;;1200;",
                        "|Weight [g]|235 max.|;;;235",
                "|Module weight|(150)|g|;;150;", "|Weight|350 typ / 370 Max|g|;;350;370", "|Weight|TBD|g|;;;"
            })
    void readsBoundsGivenInWords(String row, Double min, Double typ, Double max) {
        assertThat(panel(row).mechanical().weightG()).isEqualTo(new Range(min, typ, max));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "|Interface|2 port LVDS|;LVDS;2",
                "|Signal Interface|eDP 1.2 (2 lanes)|;EDP;2",
                "|Interface|MIPI 4 lane|;MIPI_DSI;4",
                "|Display Spec.|Interface|RGB 24 bits|;RGB;",
                "|Signal system|LVDS 1port, 8-bit RGB|;LVDS;1"
            })
    void readsAStatedInterface(String row, Link.Type type, Integer channels) {
        Link link = panel(row).link();
        assertThat(link.type()).isEqualTo(type);
        assertThat(link.channels()).isEqualTo(channels);
    }

    @Test
    void keepsRatingsApartFromOperatingRanges() {
        Panel panel = panel(
                "2.0 ABSOLUTE MAXIMUM RATINGS\n" + LIMITS + "|Power Supply Voltage|VDD|-0.3|-|4.0|V|\n"
                        + "|Operating Temperature|TOP|-20||+70|℃|\n3.0 ELECTRICAL SPECIFICATIONS\n" + LIMITS
                        + "|Voltage of Power Supply|V<sub>DD</sub>|3.0|3.3|3.6|V|\n|Power Supply Current|IDD|-|(250)|TBD|mA|\n"
                        + "|Permissible Input Ripple Voltage|VRF|-|-|100|mV|\n3.2 Back-light Unit\n" + LIMITS
                        + "|LED Forward Voltage|VF|-|-|3.0|V|\n|LED Input Voltage|VLED|5|12|21|V|\n|PWM Control Frequency|FPWM|200|-|10K|Hz|");
        Supply logic = panel.supplies().get(0);
        assertThat(logic.volts()).isEqualTo(new Range(3.0, 3.3, 3.6));
        assertThat(logic.absoluteVolts()).isEqualTo(new Range(-0.3, null, 4.0));
        assertThat(logic.amps()).isEqualTo(new Range(null, 0.25, null));
        assertThat(logic.remark("amps.max").status()).isEqualTo(Remark.Status.TBD);
        assertThat(logic.remark("volts").status()).isEqualTo(Remark.Status.UNREVIEWED);
        assertThat(logic.remark("absoluteVolts").source()).isEqualTo("2, line 4");
        assertThat(panel.supplies(Supply.Feeds.BACKLIGHT))
                .extracting(Supply::name)
                .containsExactly("VLED");
        assertThat(panel.backlight().pwmHz()).isEqualTo(new Range(200.0, null, 10000.0));
        assertThat(panel.ratings().operatingC()).isEqualTo(new Range(-20.0, null, 70.0));
    }

    @Test
    void aRatingWithoutItsHeadingIsNoOperatingRange() {
        assertThat(panel(LIMITS + "|Supply voltage|VCC|-0.3||6|V|").supplies()).isEmpty();
    }

    @Test
    void bareLedsAreNoRail() {
        Panel panel = panel("5.2 Backlight Driving\n" + LIMITS
                + "|Forward Voltage|VF|9|9.6|10.2|V|\n|Forward Current|IF|-|140|-|mA|");
        assertThat(panel.supplies()).isEmpty();
        assertThat(panel.backlight().ledVolts()).isEqualTo(new Range(9.0, 9.6, 10.2));
    }

    @Test
    void leavesOutWhatFailsACheckAndPointsAtIt() {
        Draft draft = draft("|Resolution|800 x 480|\n|Active area|125.4 x 91.44|\n|Pixel pitch|0.1905 x 0.1905|\n"
                + "6. Optical Characteristics\n" + LIMITS + "|Contrast ratio|CR|500|400|-||");
        assertThat(draft.spec().at("/display/activeAreaMm").isMissingNode()).isTrue();
        assertThat(draft.spec().at("/optics/contrast").isMissingNode()).isTrue();
        assertThat(draft.gaps())
                .anyMatch(
                        gap -> gap.why().contains("out of order") && gap.place().line() == 7);
    }

    @Test
    void ignoresTheRevisionHistoryAndTheCarton() {
        Panel panel = panel(
                "Record of Revision\n|Weight|632 g|\n8. Packing\n|Weight|12 kg|\n9. Mechanical Characteristics\n|Weight|638 g|");
        assertThat(panel.mechanical().weightG().typ()).isEqualTo(638);
    }

    @Test
    void takesThePanelsLuminanceNotTheBacklights() {
        Optics optics = panel("5. Backlight Characteristics\n" + LIMITS
                        + "|Luminance|Lv|3000|3500|-|cd/m2|\n6. Optical Characteristics\n"
                        + LIMITS
                        + "|Luminance uniformity|U|70|75||%|\n|Brightness|L|200|250|-|nits|\n|Contrast Ratio|CR|400:1|500:1|||\n"
                        + "|Chromaticity (by meter)|Wx|Typ-0.05|0.31|Typ+0.05||")
                .optics();
        assertThat(optics.luminanceCdM2()).isEqualTo(new Range(200.0, 250.0, null));
        assertThat(optics.contrast()).isEqualTo(new Range(400.0, 500.0, null));
        assertThat(optics.white().x()).isEqualTo(new Range(0.26, 0.31, 0.36));
        assertThat(optics.uniformityAs()).isEqualTo(Optics.UniformityAs.MIN_OVER_MAX_PERCENT);
    }

    @Test
    void tellsTheModelFromOtherNumbers() {
        Draft draft = Importer.read(
                TextDocument.parse(
                        "sheet.txt",
                        "Example Display Co., Ltd.\nSPEC No. LD-20412\nCustomer Part No.: AB12345678\nXY156ABC-N41 Product Specification\n|Screen size|15.6 inch|"));
        assertThat(draft.spec().get("model").asText()).isEqualTo("XY156ABC-N41");
        assertThat(draft.spec().get("maker").asText()).isEqualTo("Example Display");
    }
}
