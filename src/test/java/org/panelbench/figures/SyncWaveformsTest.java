package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.Typical;

class SyncWaveformsTest {
    @Test
    void bothFiguresAreLegibleForEveryModeAndForWildTotals() {
        for (Panel panel : Fixtures.bundled()) {
            for (PanelMode table : PanelMode.of(panel)) {
                for (Timing timing : List.of(
                        Typical.start(table).orElseThrow(),
                        Timing.of(0.001, 65535, 1081),
                        Timing.of(9000, 1921, 65535))) {
                    Drive drive = new Drive(table, timing);
                    Drawings.assertLegible(SyncWaveforms.of(drive, Ink.BLUE, 440));
                    Drawings.assertLegible(FramePicture.of(drive, Ink.BLUE, 210));
                }
            }
        }
    }

    @Test
    void labelsHoldTheDatasheetsPeriods() {
        Drive drive = TimingPlan.current(Plan.EMPTY, Fixtures.panel("B160")).orElseThrow();
        assertThat(Drawings.words(SyncWaveforms.of(drive, Ink.BLUE, 600)))
                .contains("2100 clocks = 14.58 µs", "Front 40", "Sync 80", "Back 60", "VSYNC");
        assertThat(Drawings.words(FramePicture.of(drive, Ink.BLUE, 300))).contains("1920 × 1080", "2100 pixels");
    }

    @Test
    void saysWhyNothingIsDrawn() {
        Drive drive = new Drive(PanelMode.of(Fixtures.partial("")).get(0), Timing.of(10, 500, 300));
        assertThat(Drawings.words(SyncWaveforms.of(drive, Ink.BLUE, 600)))
                .containsExactly("No waveforms can be drawn: the resolution is not stated.");
    }
}
