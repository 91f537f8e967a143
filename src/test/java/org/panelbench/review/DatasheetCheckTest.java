package org.panelbench.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;

class DatasheetCheckTest {
    private static List<Finding> check(String members) {
        return DatasheetCheck.of(Fixtures.partial(members));
    }

    private static List<String> alarms(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(finding ->
                        Names.of(finding.severity()) + " " + finding.code().replace("datasheet.", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            error range-order | 'optics':{'red':{'x':{'min':0.7,'max':0.6}}}
            error range-order | 'modes':[{'clockMHz':{'typ':90,'max':82}}]
            error range-order | 'sequences':[{'intervals':[{'label':'t1','ms':{'min':30,'max':4}}]}]
            error over-rating | 'supplies':[{'name':'V','volts':{'max':5.5},'absoluteVolts':{'max':4}}]
            error over-rating | 'ratings':{'signalVolts':{'max':4}},'logic':{'highVolts':{'max':5}}
            error over-rating | 'supplies':[{'name':'V','volts':{'max':3.6}}],'logic':{'highVolts':{'max':4}},\
            'ratings':{'signalOverRail':'V','signalOverRailVolts':0.3}
            error logic-overlap | 'logic':{'highVolts':{'min':2},'lowVolts':{'max':2.4}}
            warning power | 'supplies':[{'name':'V','volts':{'typ':24},'amps':{'typ':3},'watts':{'typ':80}}]
            warning pitch | 'display':{'pixels':{'h':800,'v':480},'activeAreaMm':{'h':160,'v':96},'pitchMm':{'h':0.21,'v':0.2}}
            warning diagonal | 'display':{'diagonalInch':8,'activeAreaMm':{'h':154.08,'v':85.92}}
            error size | 'display':{'activeAreaMm':{'h':154,'v':86}},'mechanical':{'outlineMm':{'h':100,'v':165}}
            warning packing-count | 'packing':{'panelsPerBox':7,'boxesPerPallet':3,'panelsPerPallet':20}
            warning active | 'display':{'pixels':{'h':1920,'v':1080}},'modes':[{'pixelsPerClock':2,'hActive':1920}]
            error total-below-active | 'modes':[{'vActive':1080,'vTotal':{'typ':1025}}]
            warning total | 'modes':[{'hActive':960,'hBlank':{'max':368},'hTotal':{'max':1325}}]
            warning porches | 'modes':[{'vBlank':{'typ':45},'vFront':{'typ':4},'vSync':{'typ':5},'vBack':{'typ':41}}]
            warning blank-multiple | 'modes':[{'hActive':960,'hTotal':{'typ':1101},'hBlankMultiple':2}]
            warning refresh | 'modes':[{'clockMHz':{'typ':74.25},'hTotal':{'typ':1388},'vTotal':{'typ':743},'refreshHz':{'typ':60}}]
            warning line-rate | 'modes':[{'clockMHz':{'typ':74.25},'hTotal':{'typ':1100},'lineKHz':{'max':65}}]
            error duplicate-pin | 'connectors':[{'pins':[{'number':1,'symbol':'VDD'},{'number':1,'symbol':'GND'}]}]
            warning missing-pin | 'connectors':[{'pins':[{'number':1,'symbol':'VDD'},{'number':3,'symbol':'GND'}]}]
            warning unknown-rail | 'connectors':[{'pins':[{'number':1,'role':'supply','rail':'VCC'}]}]
            warning unknown-rail | 'ratings':{'signalOverRail':'VCC'}
            warning unknown-rail | 'supplies':[{'name':'V'}],'sequences':[{'intervals':[{'label':'t','dipOf':'VCC'}]}]
            warning strap-without-pin | 'straps':[{'symbol':'SEL'}],'connectors':[{'pins':[{'number':1,'symbol':'GND'}]}]
            warning unknown-strap | 'vcom':{'writeProtectStrap':'WP'}
            warning unknown-edge | 'sequences':[{'intervals':[{'label':'t','from':'vidoe.on','to':'backlight.on'}]}]
            error interval-edges | 'sequences':[{'intervals':[{'label':'t','from':'video.on','to':'video.on'}]}]
            warning duplicate-interval | 'sequences':[{'intervals':[{'label':'t2'},{'label':'T2'},{'label':'t2'}]}]
            warning unreviewed | 'display':{'bitsPerColor':8,'about':{'bitsPerColor':{'status':'unreviewed'}}}
            warning recorded | 'discrepancies':[{'message':'Two weights are given.'}]
            """)
    void findsOneFaultOnce(String alarm, String members) {
        assertThat(alarms(check(members))).containsExactly(alarm);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'supplies':[{'name':'V','volts':{'typ':3.3},'amps':{'typ':0.24},'watts':{'typ':0.8}}]",
                "'supplies':[{'name':'V','volts':{'min':8,'typ':12,'max':21},'amps':{'max':0.5},'watts':{'max':4}}]",
                "'supplies':[{'name':'VGL','volts':{'typ':-7},'amps':{'typ':0.002},'watts':{'typ':0.014}}]",
                "'display':{'diagonalInch':15.6,'pixels':{'h':1920,'v':1080},'activeAreaMm':{'h':344.16,'v':193.59},"
                        + "'pitchMm':{'h':0.179,'v':0.18}}",
                "'modes':[{'clockMHz':{'typ':33.3},'hTotal':{'typ':1056},'vTotal':{'typ':525},'refreshHz':{'typ':60}}]",
                "'modes':[{'clockMHz':{'typ':80.74},'hTotal':{'typ':580},'lineKHz':{'max':139.2}}]",
                "'modes':[{'clockMHz':{'typ':9},'hTotal':{'typ':0},'vTotal':{'typ':0}}]"
            })
    void roundingRaisesNoAlarm(String members) {
        assertThat(alarms(check(members))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            lvds | 1 | RX0- RX0+ RX1- RX1+ RX2- RX2+ CLK- CLK+ |
            lvds | 1 | RX0- RX0+ RX1- RX1+ RX2- GND CLK- CLK+ | error pair-without-partner
            lvds | 1 | RX0- RX0+ RX1- RX1+ RX2- RX2- CLK- CLK+ | error pair-without-partner
            lvds | 1 | RX0- RX0+ RX1- RX1+ RX2- RX2+ CLK- CLK+ CLK+ | error pair-repeated
            lvds | 1 | RX0- RX0+ RX1- RX1+ CLK- CLK+ | warning too-few-pairs
            lvds | 1 | RX0- RX0+ RX1- RX1+ RX2- RX2+ | warning no-clock-pair
            lvds | 2 | RX0- RX0+ RX1- RX1+ RX2- RX2+ CLK- CLK+ | warning channel-count
            edp | 1 | ML0- ML0+ AUX+ AUX- |
            edp | 2 | ML0- ML0+ AUX+ AUX- | warning channel-count
            """)
    void countsThePairsOfASixBitPanel(String type, int channels, String symbols, String alarm) {
        String[] each = symbols.split(" ", -1);
        String pins = IntStream.range(0, each.length)
                .mapToObj(i -> "{'number':" + (i + 1) + ",'symbol':'" + each[i] + "'}")
                .collect(Collectors.joining(","));
        assertThat(alarms(check(
                        "'display':{'bitsPerColor':6},'link':{'type':'%s','channels':%s},'connectors':[{'pins':[%s]}]"
                                .formatted(type, channels, pins))))
                .isEqualTo(Stream.ofNullable(alarm).toList());
    }

    @Test
    void aPartnerMayBeAmongThePinsNotListed() {
        assertThat(alarms(check("'connectors':[{'pins':[{'number':18,'symbol':'CH2_CLK+'}]}]")))
                .containsExactly("warning missing-pin", "warning pair-without-partner");
    }

    @Test
    void anEmptySpecSaysWhatWasNotChecked() {
        List<Finding> findings = check("");
        assertThat(findings).map(Finding::code).containsExactly("datasheet.not-checked");
        assertThat(findings.get(0).message()).contains("power", "pitch", "diagonal", "timing", "pins", "sequence");
    }

    @Test
    void aRecordedNoteDoesNotHideAnError() {
        assertThat(alarms(check("'optics':{'contrast':{'min':9,'typ':5}},"
                        + "'discrepancies':[{'severity':'note','code':'range-order','path':'optics.contrast'}]")))
                .containsExactly("error range-order");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AUO_B116XW03-V0",
                "GiFar_GFT043HA480272Y",
                "Innolux_AT070TN92",
                "Innolux_N116BGE-EA2",
                "Innolux_N156HGE-LG1",
                "LGDisplay_LM315WR1-SSB1",
                "LGDisplay_LP097X02-SLQ1",
                "Sharp_LQ043T3DX02"
            })
    void otherMakersPanelsHaveNoErrorAndWholePairs(String name) throws IOException {
        ObjectNode spec = (ObjectNode) Json.MAPPER.readTree(
                Fixtures.shared("datasheets/others/" + name + ".expected.json").toFile());
        List<Finding> findings = DatasheetCheck.of(
                SpecFile.parse(name, spec.put("format", 1).put("maker", "Test").toString()));
        assertThat(alarms(findings)).noneMatch(alarm -> alarm.matches("error.*|.*(pair|channel).*"));
    }
}
