package org.panelbench.sheets;

import java.util.List;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.TextStyle;

/** One part of the bring-up report. */
interface ReportSection {
    double TABLE_TEXT = 7.5;
    TextStyle SMALL = TextStyle.of(TABLE_TEXT).in(Ink.MUTED);

    void addTo(Pages pages);

    static Grid table(List<List<Grid.Cell>> rows, Grid.Column... columns) {
        return new Grid(List.of(columns), rows, TABLE_TEXT);
    }
}
