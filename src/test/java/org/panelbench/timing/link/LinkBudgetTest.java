package org.panelbench.timing.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Link;

class LinkBudgetTest {
    @Test
    void lanesFillAsTheStandardSays() {
        assertEquals(100, new LaneUse(4, 1.62, 18, 288).percent());
        assertEquals(LaneUse.Fit.NO_MARGIN, new LaneUse(4, 1.62, 18, 288).fit());
        assertEquals(LaneUse.Fit.FITS, new LaneUse(2, 1.62, 18, 138.5).fit());
        assertEquals(LaneUse.Fit.TOO_SLOW, new LaneUse(2, 1.62, 24, 138.5).fit());
    }

    @Test
    void theMarginIsEstimatedOnlyBetweenStatedClocks() {
        Link link = Fixtures.partial("'link':{'inputMargins':[{'clockMHz':100,'ns':0.2},{'clockMHz':50,'ns':0.8}]}")
                .link();
        assertEquals(SkewMargin.Basis.STATED, SkewMargin.at(link, 50).basis());
        // A period of 12.5 ns lies a quarter of the way from 10 to 20 ns.
        assertEquals("±0.35 ns, estimated", SkewMargin.at(link, 80).text().split(":", -1)[0]);
        assertNull(SkewMargin.at(link, 101).ns());
        assertNull(SkewMargin.at(link, 49).ns());
    }
}
