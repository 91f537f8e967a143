package org.panelbench.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class WaveDromTest {
    private static final Panel PANEL = Fixtures.partial(
            """
            'sequences':[{'intervals':[
              {'label':'t1','from':'VCC.rise10','to':'VCC.rise90','basis':'stated','ms':{'min':1,'max':10}},
              {'label':'t2','from':'VCC.rise90','to':'video.on','ms':{'max':50}},
              {'label':'t3','from':'VCC.fall90','to':'VCC.fall10','basis':'stated','ms':{'min':1}},
              {'label':'t4','ms':{'min':7}}]}]""");

    @Test
    void drawsThePlanAndSaysWhatIsBrokenOrUnknown() throws IOException {
        Schedule start = Schedule.of(List.of(PANEL), Plan.EMPTY);
        Plan plan = start.with(
                        Map.of(start.network().span("t1"), 4.0, start.network().span("t2"), 60.0))
                .savedIn(Plan.EMPTY);
        JsonNode diagram = new ObjectMapper().readTree(WaveDrom.of(PANEL, plan));
        assertEquals(List.of("0x1.x0", "0..1x.", "z====z"), diagram.findValuesAsText("wave"));
        assertEquals(List.of(".AB...", "..CD..", "....EF"), diagram.findValuesAsText("node"));
        assertEquals("running", diagram.at("/signal/2/data/2").asText());
        assertEquals("A<->B 4 ms", diagram.at("/edge/0").asText());
        assertEquals("C<->D 60 ms, 10 ms too long", diagram.at("/edge/1").asText());
        assertEquals("t2: ≤ 50 ms (edges assumed)", diagram.at("/signal/4/name").asText());
        assertTrue(diagram.at("/signal/6/name").asText().endsWith("not checked"));
    }

    @Test
    void namesStayText() throws IOException {
        Panel panel = Fixtures.changed("T460", spec -> spec.put("model", "*/ \"<b>\" < 1\nΩ 液晶"));
        JsonNode diagram = new ObjectMapper().readTree(WaveDrom.of(panel, Plan.EMPTY));
        assertEquals(
                "AUO */ \"<\u200Bb>\" < 1 Ω 液晶: power sequence",
                diagram.at("/head/text").asText());
    }

    @Test
    void refusesASpecWithoutEdges() {
        assertThrows(BadInput.class, () -> WaveDrom.of(Fixtures.partial(""), Plan.EMPTY));
    }
}
