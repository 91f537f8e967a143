package org.panelbench.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;

class DriveTest {
    @Test
    void aRateFarBelowEveryModeGoesToTheSlowest() {
        // CTA-861's 1080p at 30, 25 and 24 Hz.
        for (int hTotal : List.of(2200, 2640, 2750)) {
            Timing timing = Timing.of(74.25, hTotal, 1125);
            List<Drive> drives = PanelMode.of(Fixtures.panel("B160")).stream()
                    .map(table -> new Drive(table, timing))
                    .toList();
            assertThat(Drive.best(drives).table().mode().name()).isEqualTo("2D 60 Hz");
        }
    }
}
