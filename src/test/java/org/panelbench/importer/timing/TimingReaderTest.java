package org.panelbench.importer.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.TypedSheet;
import org.panelbench.importer.cells.Outline;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Range;

/** The figures are those of VESA's 1024 x 768 and CTA's 1920 x 1080, both at 60 Hz. */
class TimingReaderTest {
    private static final String TITLES = "Item|<|Symbol|Min.|Typ.|Max.|Unit\n";

    private static TypedSheet sheet(String rows) {
        return TypedSheet.of("6.1 Timing Characteristics\n" + TITLES + rows);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                """
        Clock|Frequency|1/Tc|-|65|-|MHz
        ^|High Time|Tch|-|4|-|Tc
        Frame Period|<|Tv|-|806|-|lines
        ^|^|^|-|60|-|Hz
        ^|^|^|-|16.7|-|ms
        Vertical Display Period|<|Tvd|768|<|<|lines
        One line Scanning Period|<|Th|-|1344|-|clocks
        Horizontal Display Period|<|Thd|1024|1024|1024|clocks
        """,
                """
        CLK|Cycle|tc|-|15.3846|-|ns
        Horizontal|Cycle|th|-|20.676¶1,344|-|μs¶CLK
        ^|Display period|thd|1,024|<|<|CLK
        Vertical¶(One frame)|Cycle|tv|-|16.666¶806|-|ms¶H
        ^|Display period|tvd|768|<|<|H
        """,
                """
        Horizontal Display Area|<|thd|-|1024|-|DCLK
        DCLK Frequency|<|fclk|-|65|-|MHz
        One Horizontal Line|<|th|-|1344|-|DCLK

        Item|Symbol|Min.|Typ.|Max.|Unit
        Vertical Display Area|tvd|-|768|-|TH
        VS period time|tv|-|806|-|TH
        """,
                """
        Clock Rate|<|t7|-|65000|-|kHz
        Vertical Active Display Term|Total|Tv|-|806 (968)|-|Th
        ^|Display|Tvd|-|768|-|Th
        1 Line Scanning Time|<|t4|-|1344|-|clock
        Horizontal period|<|THd|-|1024|-|clock
        """,
                """
        ITEM|Symbol|<|Min|Typ|Max|Unit
        DCLK|Frequency|-|-|65|-|MHz
        Hsync|Period|tHP|-|1344|-|tCLK
        ^|Width-Active|tWHA|-|1024|-|^
        Vsync|Period|tVP|-|806|-|tHP
        ^|Width-Active|tWVA|-|768|-|^
        """
            })
    void readsTheSameModeInEveryWording(String rows) {
        assertThat(sheet(rows).panel().modes())
                .extracting(
                        mode -> mode.clockMHz().typ(),
                        Mode::hActive,
                        mode -> mode.hTotal().typ(),
                        Mode::vActive,
                        mode -> mode.vTotal().typ())
                .containsExactly(tuple(65.0, 1024, 1344.0, 768, 806.0));
    }

    @Test
    void theLongestPeriodIsTheLowestClock() {
        Mode mode = sheet("DCLK|Period|Tc|12.5|-|20|ns\nHsync|Period|Th|-|1344|-|Tc")
                .panel()
                .modes()
                .get(0);
        assertThat(mode.clockMHz()).isEqualTo(new Range(50.0, null, 80.0));
    }

    @Test
    void markedRowsAreModesOfTheirOwn() {
        assertThat(sheet(
                                """
                Horizontal|Total|Th|-|1100|-|Tc
                Vertical total|NTSC|Tv|-|1125|-|Th
                ^|PAL|Tv|-|1350|-|Th
                """)
                        .panel()
                        .modes())
                .extracting(Mode::name, mode -> mode.hTotal().typ(), mode -> mode.vTotal()
                        .typ())
                .containsExactly(tuple("NTSC", 1100.0, 1125.0), tuple("PAL", 1100.0, 1350.0));
    }

    @Test
    void aFixedBlankingThatLeavesOnlyTheFrontPorchIsSyncPlusBack() {
        Mode mode = sheet(
                        """
                        HSYNC|Period|Th|862|1056|1200|DCLK
                        ^|Display period|Thd|-|800|-|DCLK
                        ^|Blanking|Thb|46|46|46|DCLK
                        ^|Front porch|Thfp|16|210|354|DCLK
                        """)
                .panel()
                .modes()
                .get(0);
        assertThat(mode.hSyncPlusBack()).isEqualTo(46);
        assertThat(mode).extracting(Mode::hBlank, Mode::hBack).containsOnly(Range.NONE);
    }

    @Test
    void figuresThatDisagreeAreLeftOut() {
        TypedSheet sheet = sheet(
                """
                HSYNC|Period|Th|-|1344|-|DCLK
                ^|Display period|Thd|-|1024|-|DCLK
                ^|Blanking|Thb|-|160|-|DCLK
                ^|Pulse width|Thw|-|136|-|DCLK
                ^|Back porch|Thbp|-|296|-|DCLK
                ^|Front porch|Thfp|-|24|-|DCLK
                VSYNC|Period|Tv|900|806|-|H
                """);
        Mode mode = sheet.panel().modes().get(0);
        assertThat(mode).extracting(Mode::hBlank, Mode::hBack, Mode::vTotal).containsOnly(Range.NONE);
        assertThat(mode.hSync().typ()).isEqualTo(136);
        assertThat(String.join("\n", sheet.gaps("/modes"))).contains("is 320", "include the sync", "cannot be right");
    }

    @ParameterizedTest
    @ValueSource(strings = {"74.25 1100 960", "74.25 2200 1920", "148.5 2200 1920", "148.5 1100 960"})
    void twoChannelsAreStoredPerChannel(String printed) {
        String text = TITLES
                + """
                Clock|Frequency|fc|-|%s|-|MHz
                Horizontal|Total|Th|-|%s|-|Tc
                ^|Active|Thd|-|%s|-|Tc
                Vertical|Total|Tv|-|1125|-|Th
                ^|Frequency|fv|-|60|-|Hz
                """
                        .formatted((Object[]) printed.split(" "));
        DraftBuilder draft = new DraftBuilder();
        draft.set("/display/pixels", Map.of("h", 1920, "v", 1080));
        draft.set("/link", Map.of("type", "lvds", "channels", 2));
        TimingReader.read(Outline.of(TypedSheet.document(text)), draft);
        assertThat(new TypedSheet(draft.build()).panel().modes())
                .extracting(
                        mode -> mode.clockMHz().typ(), mode -> mode.hTotal().typ(), Mode::hActive, Mode::pixelsPerClock)
                .containsExactly(tuple(74.25, 1100.0, 960, 2));
    }
}
