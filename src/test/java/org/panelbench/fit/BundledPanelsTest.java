package org.panelbench.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.fit.cable.Cable;
import org.panelbench.fit.host.HostFit;
import org.panelbench.fit.swap.Swap;
import org.panelbench.library.Folders;
import org.panelbench.library.Hosts;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.SkewMargin;

class BundledPanelsTest {
    @Test
    void noneIsFlaggedForItsOwnTimingOrItsOwnBoard() {
        for (Panel panel : Fixtures.bundled()) {
            assertThat(typical(panel).findings()).allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
            assertThat(Swap.of(panel, panel).verdict()).as(panel.model()).isEqualTo(Swap.Verdict.DROP_IN);
        }
    }

    @Test
    void noOtherPanelIsADropIn() {
        for (Panel from : Fixtures.bundled()) {
            assertThat(Fixtures.bundled().stream().filter(to -> !to.equals(from)))
                    .noneMatch(to -> Swap.of(from, to).verdict() == Swap.Verdict.DROP_IN);
        }
    }

    @Test
    void everyHostFeedsSuppliesOnlyToSuppliesAndStraps() {
        for (Host host : Hosts.load(new Folders(Path.of("specs"), Path.of("target", "no-home")))
                .hosts()) {
            for (Panel panel : Fixtures.bundled()) {
                assertThat(HostFit.of(panel, host, Plan.EMPTY).findings().stream()
                                .anyMatch(finding -> finding.code().equals("host.interface")))
                        .isEqualTo(host.transmitter().type() != panel.link().type());
                for (Cable.Wire wire : Cable.between(panel, host, Plan.EMPTY).wires()) {
                    Cable.End source = wire.host();
                    if (source != null) {
                        assertThat(wire.panel().pin().role()).isIn(source.pin().role(), Pin.Role.STRAP);
                    }
                }
            }
        }
    }

    @Test
    void onlyPorchesThatTheDatasheetLeavesOpenAreCalledSuggested() {
        assertThat(suggested("LQ043")).isEmpty();
        assertThat(suggested("AT070")).containsExactly("H sync", "H back porch", "V sync", "V back porch");
    }

    @Test
    void aSwapKnowsThePixelClockByAnyName() {
        Panel sharp = Fixtures.panel("LQ043");
        Panel renamed = Fixtures.changed(
                "LQ043", tree -> tree.withObject("/connectors/0/pins/29").put("symbol", "DCLK"));
        assertThat(Swap.of(sharp, renamed).findings())
                .noneMatch(finding -> finding.message().contains("pin 30"));
        Panel rising =
                Fixtures.changed("LQ043", tree -> tree.withObject("/link").put("samplingEdge", "rising"));
        assertThat(Swap.of(sharp, rising).findings()).extracting(Finding::code).contains("swap-clock-edge");
    }

    /** Section 3-3-2 gives 240 ps from 95 to 105 MHz. */
    @Test
    void aSkewMarginStatedForARangeOfClocksHoldsWithinIt() {
        SkewMargin margin = SkewMargin.at(Fixtures.panel("LP097").link(), 100.03);
        assertThat(margin.ns()).isEqualTo(0.24);
        assertThat(margin.basis()).isEqualTo(SkewMargin.Basis.STATED);
    }

    private static List<String> suggested(String model) {
        return List.of(Parameter.values()).stream()
                .filter(typical(Fixtures.panel(model))::suggested)
                .map(Parameter::label)
                .toList();
    }

    private static Drive typical(Panel panel) {
        return TimingPlan.current(Plan.EMPTY, panel).orElseThrow();
    }
}
