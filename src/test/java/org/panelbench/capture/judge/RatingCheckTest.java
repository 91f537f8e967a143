package org.panelbench.capture.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbench.capture.judge.Scope.complaints;
import static org.panelbench.capture.judge.Scope.pulse;
import static org.panelbench.capture.judge.Scope.rail;
import static org.panelbench.capture.judge.Scope.sum;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatingCheckTest {
    private static final String BROKEN = "capture.absolute-maximum";

    private final Scope scope = new Scope(1, -200, 900, 11_000);

    @ParameterizedTest
    @CsvSource({"T460,VDD,12,-0.9,true", "T460,VDD,12,-0.1,false", "AT070,VGL,-7,0.9,true", "AT070,AVDD,10.4,0,false"})
    void aSupplyMayPassGroundOnlyByItsRating(String panel, String rail, double volts, double swing, boolean broken) {
        scope.analog(rail, 12, sum(rail(volts, 5, 0, 800, 5), pulse(swing, 810, 812)));

        assertThat(complaints(scope.judge(panel)).contains(BROKEN)).isEqualTo(broken);
    }

    @Test
    void aProbesOffsetIsNoUndershoot() {
        scope.analog("AVDD", 5, sum(rail(5, 5, 0, 800, 5), ms -> -0.1));

        assertThat(complaints(scope.judge("LQ043"))).doesNotContain(BROKEN);
    }

    @ParameterizedTest
    @CsvSource({"T460,video,5,true", "T460,video,3.3,false", "N156,video,5,true", "T460,backlight,5,false"})
    void anInputOfTheLcdKeepsToItsRating(String panel, String signal, double volts, boolean broken) {
        scope.analog(signal, 6, signal.equals("video") ? scope.clock(20, 700, 0, 0, volts) : pulse(volts, 20, 700));

        assertThat(complaints(scope.judge(panel)).contains(BROKEN)).isEqualTo(broken);
    }
}
