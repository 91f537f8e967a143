package org.panelbench.importer.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.importer.TypedSheet;
import org.panelbench.spec.Interval;

class SequenceReaderTest {
    private static final String HEADING = "5.4 Power ON/OFF Sequence\n";

    private static List<String> limits(TypedSheet sheet) {
        return sheet.panel()
                .intervals()
                .map(each -> each.label() + " " + each.ms().limits("ms"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Parameter|Values|<|<|Units\n^|Min|Typ|Max|^\nT1|0.5|-|10|ms\nT2|0|-|50|^\nT3|1|-|-|s",
                "Item|Symbol|Min.|Max.|Unit\nVDD rise time|T1|500|10000|μs\nVDD to data|T2 (Note 1)|0|50|msec\nOff time|T¶3|1.0||sec",
                "Symbol|Min. (ms)|Max. (ms)\nT1|0.5|10\nT2|0|50\nT3|1 s|-",
                "Unit: ms\nSymbol|Min|Max|Symbol|Min|Max\nT1|0.5|10|T3|1,000|-\nT2|0|50|||",
                "Item|T1|T2|T3\nMin|0.5|0|1\nMax|10|50|-\nUnit|ms|ms|s",
                "Timing (ms)|Remarks\n0.5 < T1 ≤ 10|Rise\n0 < T2 ≤ 50|To data\n1000 ≤ T3|Off",
                "Symbol|Spec|Unit\nT1|0.5 ~ 10|ms\nT2|0 to 50|ms\nT3|≥ 1|s",
                "0.5 ms < T1 ≦ 10 ms    0 < T2 <= 50ms\n● T3 ≧ 1sec\nIf T1 < 0.1 ms, the fuse blows.\ntd ≤ 20 ms\nT1 + T2 ≤ 55 ms",
                "10ms ≥ T1 ≥ 500us, 0 ≤ T2 ≤ 50 ms, 1 s ≤ T3",
                "Parameter Min. Typ. Max. Unit\nT1 0.5 - 10 ms\nT2 0 - 50 ms\nT3 1 - - s"
            })
    void readsTheSameLimitsInEveryForm(String text) {
        TypedSheet sheet = TypedSheet.of(HEADING + text);
        assertThat(limits(sheet)).containsExactly("T1 0.5 to 10 ms", "T2 0 to 50 ms", "T3 ≥ 1000 ms");
        assertThat(sheet.panel().intervals()).allMatch(each -> each.basis() == Interval.Basis.UNKNOWN);
    }

    @Test
    void leavesOutWhatIsNotClearlyATime() {
        TypedSheet sheet = TypedSheet.of(
                HEADING
                        + """
                Symbol|Min|Max|Unit
                T1|20|10|ms
                T2|2|-|frames
                T3|10|T1+5|ms
                T4|100|-|ms
                T4|200|-|ms
                """);
        assertThat(limits(sheet)).containsExactly("T1 no limit", "T2 no limit", "T3 ≥ 10 ms", "T4 no limit");
        assertThat(String.join("\n", sheet.gaps("/sequences")))
                .contains("out of order", "2 frames", "T1+5", "more than one");
    }

    @Test
    void pointsAtTheFigure() {
        TypedSheet sheet = TypedSheet.of(HEADING + "VDD 90%\n---\nSymbol|Min|Max|Unit\nT1|1|10|ms");
        assertThat(sheet.gaps("/sequences")).singleElement().asString().contains("edges", "page 1");
    }

    @Test
    void responseAndSetupTimesAreNoSequence() {
        assertThat(
                        limits(
                                TypedSheet.of(
                                        "Model No.: XY070ABC-01\nItem|Symbol|Min|Max|Unit\nRise|Tr|1|8|ms\nSetup|t1|5|-|ns\nHold|t2|5|-|ns")))
                .isEmpty();
    }
}
