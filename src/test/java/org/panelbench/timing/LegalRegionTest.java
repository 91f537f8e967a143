package org.panelbench.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;

class LegalRegionTest {
    /** The region comes from algebra on the limits, and the solver from a search of whole totals. */
    @Test
    void holdsThePointsThatTheSolverCanReach() {
        Random random = new Random(3);
        for (String name : List.of("T460", "T546", "B160")) {
            List<PanelMode> table = PanelMode.of(Fixtures.panel(name)).subList(0, 1);
            Path2D region = new Path2D.Double();
            List<LegalRegion.Corner> corners = LegalRegion.of(table).corners();
            region.moveTo(corners.get(0).refreshHz(), corners.get(0).clockMHz());
            corners.forEach(corner -> region.lineTo(corner.refreshHz(), corner.clockMHz()));
            Rectangle2D box = region.getBounds2D();
            for (int i = 0; i < 150; i++) {
                double hz = box.getCenterX() + (random.nextDouble() - 0.5) * 1.3 * box.getWidth();
                double mHz = box.getCenterY() + (random.nextDouble() - 0.5) * 1.3 * box.getHeight();
                Rectangle2D near = new Rectangle2D.Double(hz * 0.997, mHz * 0.997, hz * 0.006, mHz * 0.006);
                boolean found = Solver.solveModes(
                                table, Goal.atClock(hz, mHz / table.get(0).pixelsPerClock()))
                        .found();
                assertThat(found ? region.intersects(near) : !region.contains(near))
                        .as("%s at %s Hz, %s MHz", name, hz, mHz)
                        .isTrue();
            }
        }
    }
}
