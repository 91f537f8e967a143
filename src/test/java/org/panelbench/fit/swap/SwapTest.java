package org.panelbench.fit.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbench.fit.swap.Swap.Verdict.CANNOT_TELL;
import static org.panelbench.fit.swap.Swap.Verdict.NEEDS_CHANGES;
import static org.panelbench.fit.swap.Swap.Verdict.WILL_DAMAGE;
import static org.panelbench.spec.Finding.Severity.ERROR;
import static org.panelbench.spec.Finding.Severity.NOTE;
import static org.panelbench.spec.Finding.Severity.WARNING;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;

class SwapTest {
    private static final String SUPPLY = "'symbol':'VDD','role':'supply'";
    private static final String GROUND = "'symbol':'GND','role':'ground'";
    private static final String TWELVE = "'volts':{'typ':12}";

    private static Swap swap(String from, String to) {
        return Swap.of(Fixtures.partial(from), Fixtures.partial(to));
    }

    private static String wired(String supply, String... pins) {
        return "'link':{'type':'lvds'},'supplies':[{'name':'VDD','feeds':'lcd'," + supply
                + "}],'connectors':[{'name':'CN1','pins':["
                + IntStream.range(0, pins.length)
                        .mapToObj(i -> "{'number':" + (i + 1) + "," + pins[i] + "}")
                        .collect(Collectors.joining(","))
                + "]}]";
    }

    private static void assertFinds(Swap swap, Finding.Severity severity, String code, String words, Integer... pins) {
        assertThat(swap.findings())
                .anyMatch(finding -> finding.severity() == severity
                        && finding.code().equals(code)
                        && finding.message().contains(words)
                        && finding.pins().equals(List.of(pins)));
    }

    @Test
    void exchangedPolarity() {
        String plus = "'symbol':'P','role':'data','channel':1,'lane':0,'polarity':'positive'";
        String minus = "'symbol':'N','role':'data','channel':1,'lane':0,'polarity':'negative'";
        assertFinds(
                swap(wired(TWELVE, plus, minus), wired(TWELVE, minus, plus)),
                ERROR,
                "swap-polarity",
                "exchanged",
                1,
                2);
    }

    @Test
    void aPlugOfAnotherSizeIsNotComparedPinByPin() {
        Swap swap = swap(wired(TWELVE, SUPPLY, GROUND), wired(TWELVE, GROUND, SUPPLY, GROUND));
        assertFinds(swap, ERROR, "swap-plug", "2-pin plug does not fit the 3-pin");
        assertThat(swap.verdict()).isEqualTo(NEEDS_CHANGES);
    }

    @Test
    void shortCircuitsDamage() {
        String board = wired(TWELVE, SUPPLY, GROUND);
        assertFinds(swap(board, wired(TWELVE, GROUND, SUPPLY)), ERROR, Swap.DAMAGE, "12 V lands on ground", 1);
        assertFinds(swap(board, wired(TWELVE, SUPPLY, SUPPLY)), ERROR, Swap.DAMAGE, "supply to its ground", 2);
        assertFinds(
                swap(board, wired(TWELVE, SUPPLY, "'symbol':'FAULT','role':'output'")),
                ERROR,
                Swap.DAMAGE,
                "shorts an output",
                2);
        assertFinds(
                swap(board, wired(TWELVE, "'symbol':'A','role':'led-anode'", GROUND)),
                ERROR,
                Swap.DAMAGE,
                "bare LEDs",
                1);
    }

    @Test
    void aWrongSupplyDamagesOnlyWhereNoRatingCoversIt() {
        String five = wired("'volts':{'typ':5}", SUPPLY);
        String narrow = "'volts':{'min':3,'typ':3.3,'max':3.6}";
        assertFinds(
                swap(five, wired(narrow + ",'absoluteVolts':{'max':4}", SUPPLY)),
                ERROR,
                Swap.DAMAGE,
                "maximum of 4 V",
                1);
        assertFinds(swap(five, wired(narrow + ",'absoluteVolts':{'max':6}", SUPPLY)), ERROR, "swap-supply", "5 V", 1);
        assertFinds(swap(five, wired(TWELVE, SUPPLY)), ERROR, "swap-supply", "5 V", 1);
        assertThat(swap(five, wired("'volts':{'typ':3.3}", SUPPLY)).verdict()).isEqualTo(WILL_DAMAGE);
        assertThat(swap(wired("'volts':{'typ':-7}", SUPPLY), five).verdict()).isEqualTo(WILL_DAMAGE);
        assertThat(swap(five, wired("'volts':{'min':4.5,'max':5.5}", SUPPLY)).verdict())
                .isEqualTo(CANNOT_TELL);
    }

    @Test
    void bareLedsGetTheOldCurrent() {
        String leds = "'backlight':{'kind':'bare-leds','ledMa':{'typ':%s,'max':%s},'ledVolts':{'typ':%s}}";
        String small = leds.formatted(20, 25, 9.6);
        String large = leds.formatted(40, 50, 19.2);
        assertFinds(swap(large, small), ERROR, Swap.DAMAGE, "40 mA through LEDs that take at most 25 mA");
        assertFinds(swap(small, large), WARNING, "swap-led", "meant for 40 mA");
        assertFinds(swap(small, large), WARNING, "swap-led", "19.2 V");
    }

    @Test
    void mappings() {
        String link = "'link':{'type':'lvds','mappings':[%s]}";
        String jeida = link.formatted("'jeida'");
        String both = link.formatted("'vesa','jeida'");
        assertFinds(swap(link.formatted("'vesa'"), jeida), ERROR, "swap-mapping", "only the JEIDA");
        assertFinds(swap(both, jeida), WARNING, "swap-mapping", "only the JEIDA");
        assertThat(swap(jeida, both).verdict()).isEqualTo(CANNOT_TELL);
    }

    private static String mode(String name, int hz, String more) {
        return "{'name':'%s','clockMHz':{'typ':%s},'hTotal':{'typ':1000,'min':900,'max':1100},'vTotal':{'typ':500,'min':490,'max':600},%s}"
                .formatted(name, hz / 2.0, more);
    }

    private static String timed(String... modes) {
        return "'display':{'pixels':{'h':800,'v':480}},'link':{'type':'rgb'},'modes':[" + String.join(",", modes) + "]";
    }

    @Test
    void aCommonTimingIsOfferedWhereThereIsOne() {
        Swap swap = swap(
                timed(mode("A", 60, "'refreshHz':{'min':45,'max':65}")),
                timed(mode("B", 50, "'refreshHz':{'min':45,'max':55}")));
        assertFinds(swap, ERROR, "swap-timing", "60 Hz");
        assertFinds(swap, NOTE, "swap-common-timing", "50 Hz, with 25");
    }

    @Test
    void otherModesAndPorchesCount() {
        String slow = mode("Slow", 60, "'refreshHz':{'min':55,'max':65}");
        String fast = mode("Fast", 120, "'refreshHz':{'min':110,'max':130}");
        assertFinds(swap(timed(slow, fast), timed(slow)), WARNING, "swap-mode", "\"Fast\"");
        assertThat(swap(timed(slow), timed(fast, slow)).verdict()).isEqualTo(CANNOT_TELL);
        String porches = "'hFront':{'typ':%d},'hSync':{'typ':20},'hBack':{'min':%2$d,'typ':%2$d,'max':%2$d}";
        assertFinds(
                swap(timed(mode("A", 60, porches.formatted(92, 88))), timed(mode("B", 60, porches.formatted(134, 46)))),
                ERROR,
                "swap-timing",
                "maximum of 46");
    }

    private static String sequence(String rail, String ms) {
        return "'supplies':[{'name':'%s','feeds':'lcd'}],'sequences':[{'name':'LCD','intervals':[{'label':'t%1$s','from':'%1$s.rise90','to':'video.on','ms':{%s}}]}]"
                .formatted(rail, ms);
    }

    @Test
    void sequencesAreMatchedAcrossRailNames() {
        String board = sequence("VDD", "'min':1,'max':50");
        assertFinds(swap(board, sequence("VCC", "'min':10,'max':50")), WARNING, "swap-sequence", "10 to 50 ms");
        assertFinds(swap(board, sequence("VCC", "'min':60")), ERROR, "swap-sequence", "No power sequence");
        assertThat(swap(board, sequence("VCC", "'min':0")).verdict()).isEqualTo(CANNOT_TELL);
        assertFinds(swap(board, sequence("VCC", "'min':9999999")), NOTE, Swap.UNKNOWN, "power sequence");
    }

    @Test
    void narrowerLimitsAreReportedOneWayOnly() {
        Panel t460 = Fixtures.panel("T460");
        Panel t645 = Fixtures.panel("T645");
        assertFinds(Swap.of(Fixtures.panel("T546"), t460), WARNING, "swap-sequence", "0.1 to 50 ms");
        assertFinds(Swap.of(t645, t460), WARNING, "swap-pwm", "140 to 240 Hz");
        assertFinds(Swap.of(t460, t645), WARNING, "swap-inrush", "7.5 A");
        assertThat(Swap.of(t460, t645).findings()).extracting(Finding::code).doesNotContain("swap-pwm");
    }

    @Test
    void missingDataIsNeverADropInNorAConflict() {
        Panel bare = Fixtures.partial("");
        assertThat(Swap.of(bare, bare).verdict()).isEqualTo(CANNOT_TELL);
        for (Panel panel : Fixtures.bundled()) {
            assertThat(List.of(Swap.of(panel, bare), Swap.of(bare, panel)))
                    .extracting(Swap::verdict)
                    .containsOnly(CANNOT_TELL);
        }
    }

    @Test
    void aTwinUnderAnotherNameHasNoConflict() {
        for (Panel panel : Fixtures.bundled()) {
            Swap swap = Swap.of(panel, Fixtures.changed(panel.model(), spec -> spec.put("model", "Twin")));
            assertThat(swap.findings()).allMatch(finding -> finding.severity() == NOTE);
        }
    }
}
