package org.panelbench.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class ChecklistTest {
    private static Checklist of(String name) {
        return Checklist.of(Fixtures.panel(name), Plan.EMPTY, Schedule.of(Fixtures.bundled(), Plan.EMPTY));
    }

    private static List<String> lines(Checklist checklist, int stage) {
        return checklist.stages().get(stage).items().stream()
                .map(item -> item.check() + " | " + item.limits())
                .toList();
    }

    @Test
    void goesFromWiringToPowerDown() {
        assertThat(of("T460").stages())
                .extracting(Checklist.Stage::title)
                .containsExactly(
                        "Before power",
                        "Supplies",
                        "Power-up sequence",
                        "Video",
                        "Backlight and picture",
                        "Power-down");
    }

    @Test
    void ringsOutTheSupplyAndThePinsToLeaveOpen() {
        assertThat(lines(of("T460"), 0))
                .anyMatch(line -> line.contains("VDD reaches") && line.endsWith("48 to 51"))
                .anyMatch(line -> line.contains("not even ground") && line.contains("26, 27, 42, 43"));
    }

    @Test
    void measuresEveryRailBeforeThePanelIsPluggedIn() {
        assertThat(String.join("\n", lines(of("T460"), 1)))
                .containsSubsequence(
                        "unplugged: VDD ",
                        "10.8 to 13.2",
                        "14 V",
                        "unplugged: VDDB",
                        "22.8 to 25.2",
                        "plug the panel in",
                        "under load");
    }

    @Test
    void eachIntervalComesOnceWithThePanelsOwnLimits() {
        for (Panel panel : Fixtures.bundled()) {
            Checklist checklist = of(panel.model());
            List<String> lines = Stream.concat(lines(checklist, 2).stream(), lines(checklist, 5).stream())
                    .toList();
            panel.intervals().forEach(interval -> assertThat(lines)
                    .filteredOn(line -> line.startsWith(interval.label() + ":"))
                    .singleElement()
                    .asString()
                    .contains(interval.ms().limits("ms")));
        }
        assertThat(lines(of("T460"), 2)).contains("t3: video on to backlight on (inferred) | ≥ 450 ms");
    }

    @Test
    void bareLedsAndAPixelBusHaveTheirOwnChecks() {
        assertThat(lines(of("AT070"), 0))
                .anyMatch(line -> line.contains("anodes") && line.endsWith("pins 1, 2"))
                .anyMatch(line -> line.contains("cathodes") && line.endsWith("pins 3, 4"))
                .anyMatch(line -> line.contains("top bit") && line.endsWith("pins 12 to 35"))
                .anyMatch(line -> line.endsWith("mates with Hirose FH12A-50S-0.5SH"));
        assertThat(String.join("\n", lines(of("AT070"), 1)))
                .containsSubsequence("LED driver", "180 mA", "plug the panel in");
        assertThat(lines(of("AT070"), 3)).anyMatch(line -> line.endsWith("falling edge"));
    }

    @Test
    void borrowsNoLimitsFromOtherPanels() {
        assertThat(lines(of("B160"), 2)).singleElement().asString().endsWith("not stated");
        assertThat(lines(of("T420"), 4)).noneMatch(line -> line.contains("PWM"));
    }
}
