package org.panelbench.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TabbedTextTest {
    @Test
    void aValueStaysUnderItsHeadingBesideEmptyAndWrappedCells() {
        Grid grid = new Grid(
                List.of(new Grid.Column("Figure", 1), new Grid.Column("A", 1), new Grid.Column("B", 1)),
                List.of(Grid.row("Supply", "", "12 V"), Grid.row("Current", "1 A", "2 A\nat most")),
                9);

        assertThat(TabbedText.of(grid.draw(400)))
                .isEqualTo("Figure\tA\tB\nSupply\t\t12 V\nCurrent\t1 A\t2 A\n\t\tat most\n");
    }
}
