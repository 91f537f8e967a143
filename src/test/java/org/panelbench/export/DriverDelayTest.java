package org.panelbench.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class DriverDelayTest {
    private static final Network T460 = Network.of(List.of(Fixtures.panel("T460")));

    @Test
    void delaysCountFromTheSwitchAndRoundUp() {
        Schedule schedule = schedule(Map.of("t1", 2.0, "t2", 10.1, "t4", 7.0, "t6", 30.0, "t7", 500.0));
        assertEquals(Optional.of(13L), DriverDelay.PREPARE.wholeMs(schedule));
        assertEquals(Optional.of(7L), DriverDelay.DISABLE.wholeMs(schedule));
        assertEquals(Optional.of(530L), DriverDelay.UNPREPARE.wholeMs(schedule));
    }

    @Test
    void roundsDownWhereUpWouldBreakAMaximum() {
        assertEquals(Optional.of(50L), DriverDelay.PREPARE.wholeMs(schedule(Map.of("t1", 0.5, "t2", 50.0))));
    }

    @Test
    void saysWhereNoWholeNumberIsLegal() {
        Panel panel = Fixtures.partial("'sequences':[{'name':'LCD','intervals':"
                + "[{'label':'a','from':'video.on','to':'backlight.on','ms':{'min':1.2,'max':1.8}}]}]");
        Schedule schedule = Schedule.of(List.of(panel), Plan.EMPTY);
        assertEquals(
                Optional.of("export.rounding"),
                DriverDelay.ENABLE.finding(schedule).map(Finding::code));
        assertEquals(Optional.empty(), DriverDelay.PREPARE.wholeMs(schedule));
    }

    private static Schedule schedule(Map<String, Double> ms) {
        return Schedule.fastest(
                T460,
                ms.entrySet().stream().collect(Collectors.toMap(set -> T460.span(set.getKey()), Map.Entry::getValue)));
    }
}
