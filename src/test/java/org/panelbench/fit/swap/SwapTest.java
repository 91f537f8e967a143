package org.panelbench.fit.swap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;

class SwapTest {
    private static Swap swap(String from, String to) {
        return Swap.of(Fixtures.panel(from), Fixtures.panel(to));
    }

    private static void assertFinds(Swap swap, String code, String words, Integer... pins) {
        assertTrue(
                swap.findings().stream()
                        .anyMatch(finding -> finding.code().equals(code)
                                && finding.message().contains(words)
                                && finding.pins().containsAll(List.of(pins))),
                swap.findings().toString());
    }

    @Test
    void twelveVoltsOnSignalPinsDamagesBothWays() {
        assertEquals(Swap.Verdict.WILL_DAMAGE, swap("T420", "T645").verdict());
        assertFinds(swap("T420", "T645"), "swap-damage", "maximum of 4 V", 48, 49, 50, 51);
        assertFinds(swap("T645", "T420"), "swap-damage", "SCL, WP, SDA", 2, 3, 4);
    }

    @Test
    void groundedPinsMustBeLeftOpen() {
        assertFinds(swap("T546", "T460"), "swap-leave-open", "grounded", 26, 27, 42, 43);
    }

    @Test
    void aFasterPanelNeedsOtherStrapsChannelsAndTiming() {
        Swap swap = swap("T460", "T546");
        assertFinds(swap, "swap-strap", "3D_EN", 10);
        assertFinds(swap, "swap-channels", "2 missing");
        assertFinds(swap, "swap-timing", "60 Hz");
    }

    @Test
    void aPanelReplacesItselfAndAnotherInterfaceIsOneFinding() {
        Fixtures.bundled()
                .forEach(panel ->
                        assertEquals(Swap.Verdict.DROP_IN, Swap.of(panel, panel).verdict()));
        assertEquals(1, swap("T460", "B160").findings().size());
    }

    @Test
    void missingDataIsNeverADropIn() {
        Panel bare = Fixtures.partial("");
        assertEquals(Swap.Verdict.CANNOT_TELL, Swap.of(bare, bare).verdict());
        assertEquals(
                Swap.Verdict.CANNOT_TELL, Swap.of(Fixtures.panel("T460"), bare).verdict());
    }

    @Test
    void narrowerLimitsAreReportedOneWayOnly() {
        assertFinds(swap("T546", "T460"), "swap-sequence", "0.1 to 50 ms");
        assertFinds(swap("T645", "T460"), "swap-pwm", "140 to 240 Hz");
        assertFinds(swap("T460", "T645"), "swap-inrush", "7.5 A");
        assertTrue(swap("T460", "T645").findings().stream()
                .noneMatch(finding -> finding.code().equals("swap-pwm")));
    }

    @Test
    void aTwinUnderAnotherNameHasNoConflict() {
        for (Panel panel : Fixtures.bundled()) {
            Swap swap = Swap.of(panel, Fixtures.changed(panel.model(), spec -> spec.put("model", "Twin")));
            assertTrue(
                    swap.findings().stream().allMatch(finding -> finding.severity() == Finding.Severity.NOTE),
                    swap.findings().toString());
        }
    }
}
