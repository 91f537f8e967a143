package org.panelbench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.compare.Reading.State;
import org.panelbench.spec.Panel;

class ComparisonTest {
    private static List<Panel> panels(String... names) {
        return Stream.of(names).map(Fixtures::panel).toList();
    }

    private static Row row(Comparison comparison, String label) {
        return comparison
                .rows()
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> texts(List<Panel> panels, String label) {
        return row(Comparison.of(panels), label).cells().stream()
                .map(Cell::text)
                .toList();
    }

    private static List<Panel> partials(String... members) {
        return Stream.of(members).map(Fixtures::partial).toList();
    }

    @Test
    void totalPowerIsALowerBoundWhereAShareIsMissing() {
        // 18.72 + 208.8; 10.2 + 72; 0.46 x 3.3 + 0.65 x 5 + 10.5
        assertThat(texts(panels("T645", "T546", "T460", "T420", "B160"), "Total power"))
                .containsExactly(
                        "227.52 W",
                        "at least 112 W (LCD share TBD)",
                        "82.2 W",
                        "13.2 W (open cell) [not ranked]",
                        "15.27 W");
        assertThat(texts(panels("T546"), "Total power, maximum")).containsExactly("TBD");
        assertThat(texts(partials("'supplies':[{'name':'V','watts':{'typ':2}}]"), "Total power"))
                .containsExactly("at least 2 W (backlight share not stated)");
    }

    @Test
    void aSmallPanelDoesNotWinOnPowerByItsSize() {
        // 82.2 W over 1.01808 x 0.57267 m; 227.52 W over 1.42848 x 0.80352 m; 15.27 W over 0.35424 x 0.19926 m
        assertThat(texts(panels("T460", "T645", "B160", "T546"), "Total power per area"))
                .containsExactly("141 W/m² [best]", "198 W/m²", "216 W/m²", "incomplete (LCD share TBD)");
        assertThat(texts(panels("T460", "B160"), "Weight")).containsExactly("12000 g", "638 g");
        assertThat(texts(panels("T460", "T420"), "LCD power")).containsExactly("10.2 W [best]", "13.2 W");
    }

    @Test
    void headlinesNameATieAndCountThePanelsOfASpan() {
        List<Panel> panels = panels("T460", "T546", "T645", "T420");
        assertThat(Comparison.keyFigures(panels).stream().map(row -> Headline.of(row, panels)))
                .contains(
                        new Headline("4000:1", "Best: T546HB01 V1 +1"), new Headline("82.2–227.5 W", "2 of 4 panels"));
    }

    @Test
    void bareLedsCountWithoutTheirDriver() {
        assertThat(texts(
                        partials("'supplies':[{'name':'V','volts':{'typ':3.3},'amps':{'typ':0.1}}],"
                                + "'backlight':{'kind':'bare-leds','ledVolts':{'typ':19.2},'ledMa':{'typ':40}}"),
                        "Total power"))
                .containsExactly("1.1 W (without LED driver)");
    }

    @Test
    void derivesDensityBezelAndLinkRate() {
        // 25.4 / 0.53025 and 25.4 / 0.63: the T546's printed 0.21 mm is a sub-pixel.
        assertThat(texts(panels("T460", "T546"), "Pixel density")).containsExactly("47.9 ppi [best]", "40.3 ppi");
        assertThat(texts(panels("T460"), "Bezel width, sides")).containsExactly("15.46 mm");
        // 74.25 x 7 x 8; 77.29 x 7 x 20; 4 x 2.7
        assertThat(texts(panels("T460", "T645", "B160"), "Link rate, all pairs"))
                .containsExactly("4.158 Gbit/s (8 pairs)", "10.821 Gbit/s (20 pairs)", "10.8 Gbit/s (at the top rate)");
        assertThat(texts(
                        partials("'link':{'type':'lvds','channels':1},'display':{'bitsPerColor':6},"
                                + "'modes':[{'clockMHz':{'typ':65}}]"),
                        "Link rate, all pairs"))
                .containsExactly("1.365 Gbit/s (3 pairs)");
    }

    @Test
    void convertsWhatCanBeConverted() {
        assertThat(texts(panels("T460", "T645"), "3D luminance"))
                .containsExactly("90 cd/m² (per eye)", "97.5 cd/m² (≥ 78; per eye; converted) [best]");
        assertThat(texts(panels("T460", "B160"), "Uniformity, max/min"))
                .containsExactly("≤ 1.33 [best]", "1.54 (≤ 1.82; converted)");
    }

    @Test
    void neverRanksUnlikeFigures() {
        assertThat(texts(panels("T460", "T645", "B160"), "Response time"))
                .containsExactly(
                        "6.5 ms (grey to grey)",
                        "5.5 ms (grey to grey) [best]",
                        "≤ 4 ms (rise plus fall) [not ranked]");
        assertThat(texts(panels("T460", "B160"), "Viewing angle, left"))
                .containsExactly("89° [not ranked]", "≥ 80° [not ranked]");
        assertThat(texts(
                        partials("'optics':{'responseMs':{'typ':8}}", "'optics':{'responseMs':{'typ':25}}"),
                        "Response time"))
                .allMatch(text -> text.endsWith("(method not stated) [not ranked]"));
    }

    @Test
    void aProvisionalFigureNeitherWinsNorLetsAWorseOneWin() {
        assertThat(texts(panels("T460", "T546", "T645"), "3D luminance"))
                .contains("100 cd/m² (per eye; TBD)")
                .noneMatch(text -> text.contains("best"));
    }

    @Test
    void keepsEachKindOfDoubtApartAndPassesItToDerivedRows() {
        String remark = "'optics':{%s'about':{'contrast':{'status':'%s'}}}";
        String value = "'contrast':{'typ':800},";
        assertThat(texts(
                        partials(
                                "",
                                remark.formatted("", "tbd"),
                                remark.formatted("", "not-applicable"),
                                remark.formatted(value, "inferred"),
                                remark.formatted(value, "unreviewed")),
                        "Contrast"))
                .containsExactly("not stated", "TBD", "not applicable", "800:1 (inferred)", "800:1 (unreviewed)");
        assertThat(texts(
                        partials("'display':{'pixels':{'h':800,'v':600},'diagonalInch':10,"
                                + "'about':{'pixels':{'status':'unreviewed'}}}"),
                        "Pixel density"))
                .containsExactly("100 ppi (unreviewed)");
    }

    @Test
    void subtractsOnlyAlikeFiguresFromTheBaseline() {
        Comparison comparison = Comparison.of(panels("T460", "T546", "B160"), Fixtures.panel("T460"), false);
        Function<String, List<String>> deltas = label ->
                row(comparison, label).cells().stream().map(Cell::delta).toList();
        assertThat(deltas.apply("Luminance")).containsExactly("", "+60 cd/m², +17.1 %", "−5 cd/m², −1.4 %");
        assertThat(deltas.apply("Response time")).containsExactly("", "−1 ms, −15.4 %", "");
        assertThat(deltas.apply("Clock per channel")).containsOnly("");
        assertThat(deltas.apply("LCD supply up to video on")).containsExactly("", "max +100 ms", "");
    }

    @Test
    void differencesOnlyDropsRowsThatAgree() {
        assertThat(Comparison.of(panels("T460", "T546"), null, true).rows().map(Row::label))
                .contains("Luminance")
                .doesNotContain("Resolution");
        assertThat(Comparison.of(panels("T460"), null, true).rows().map(Row::label))
                .contains("Resolution");
    }

    @Test
    void linesUpTestsThatMakersNameDifferently() {
        assertThat(texts(panels("T460", "B160"), "Hot storage"))
                .containsExactly("60 °C for 300 h; 3 samples.", "65 °C, 48 h");
    }

    @Test
    void everyStatedValueOfTheBundledPanelsNamesItsSource() {
        assertThat(Comparison.of(Fixtures.bundled())
                        .rows()
                        .filter(row -> !row.label().equals("Preliminary"))
                        .filter(row -> row.cells().stream()
                                .map(Cell::reading)
                                .anyMatch(reading -> reading.state().hasValue()
                                        && reading.source().isEmpty()))
                        .map(Row::label))
                .isEmpty();
    }

    @Test
    void anEmptySpecStatesNothing() {
        assertThat(Comparison.of(partials(""))
                        .rows()
                        .filter(row -> !row.label().equals("Preliminary"))
                        .map(row -> row.cells().get(0).reading().state()))
                .containsOnly(State.NOT_STATED);
    }

    @Test
    void findsTheRowOfAPath() {
        Comparison comparison = Comparison.of(panels("T460", "B160"));
        BiFunction<String, String, Optional<String>> at = (name, path) ->
                comparison.rowAt(Fixtures.panel(name).key(), path).map(Row::label);
        assertThat(at.apply("T460", "supplies.VDD.watts.max")).contains("LCD supply, power");
        assertThat(at.apply("B160", "supplies.VDD5.amps")).contains("LCD supply 2, current");
        assertThat(at.apply("B160", "modes.3D 119.9 Hz.vSync")).contains("V sync");
        assertThat(at.apply("T645", "display.pixels")).isEmpty();
    }

    @Test
    void headlinesNameTheBestOrTheSpan() {
        List<Panel> panels = panels("T460", "T546");
        assertThat(Comparison.keyFigures(panels).stream().map(row -> Headline.of(row, panels)))
                .contains(new Headline("46–54.6 in", "2 panels"), new Headline("410 cd/m²", "Best: T546HB01 V1"));
    }

    @Test
    void aWholeMaximumStandsInForAnIncompleteTypicalPower() {
        // 3 mA x 2.5 V + 18 mA x 5 V + 20 mA x 29.4 V; 0.8 + 2.08
        assertThat(texts(panels("LQ043", "B116"), "Total power"))
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("≤ 0.69 W (without LED driver)"),
                        text -> assertThat(text).startsWith("≤ 2.88 W"));
        assertThat(texts(panels("AT070"), "Total power").get(0))
                .startsWith("at least 1.78 W (DVDD, AVDD, VGH, VGL shares TBD");
    }

    @Test
    void aNegativeRailAddsPower() {
        assertThat(texts(partials("'supplies':[{'name':'VGL','volts':{'typ':-7},'amps':{'typ':0.01}}]"), "LCD power"))
                .containsExactly("0.07 W");
    }

    @Test
    void whatALinkCannotHaveIsNotApplicable() {
        List<Panel> panels = panels("LQ043", "B116", "N116");
        assertThat(texts(panels, "Bit mapping")).containsExactly("not applicable", "18-bit", "not applicable");
        assertThat(texts(panels, "Sampling edge")).containsExactly("falling", "not applicable", "not applicable");
        assertThat(texts(panels, "LCD supply up to HPD on"))
                .containsExactly("not applicable", "not applicable", "0 to 200 ms (t3)");
        assertThat(texts(panels, "PWM frequency")).startsWith("not applicable");
    }

    @Test
    void aMissingRefreshIsDerivedAndSeveralRailsAreNamed() {
        // 9 MHz over 525 x 286
        assertThat(texts(panels("LQ043"), "Refresh")).containsExactly("59.94 Hz (derived)");
        assertThat(texts(panels("LQ043"), "LCD supply 2 down to LCD supply drops"))
                .containsExactly("≥ 0 ms (t5; AVDD to VCC)");
    }

    @Test
    void aFractionOfAHertzWinsNothing() {
        assertThat(row(Comparison.of(panels("N116", "LM315")), "Refresh, fastest mode")
                        .cells())
                .noneMatch(Cell::best);
        assertThat(row(Comparison.of(panels("T546", "LM315")), "Refresh, fastest mode")
                        .cells())
                .extracting(Cell::best)
                .containsExactly(true, false);
    }

    @Test
    void bareLedsAreNotBestBesideAPanelThatTakesLessWithItsDriver() {
        assertThat(texts(panels("LP097", "GFT", "N116"), "Total power per area"))
                .containsExactly(
                        "97 W/m² (without LED driver)", "119 W/m² (without LED driver)", "62 W/m² [not ranked]");
        assertThat(texts(panels("LP097", "GFT", "B160"), "Total power per area"))
                .containsExactly(
                        "97 W/m² (without LED driver) [best]",
                        "119 W/m² (without LED driver)",
                        "216 W/m² [not ranked]");
    }
}
