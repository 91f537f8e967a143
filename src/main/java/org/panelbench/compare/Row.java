package org.panelbench.compare;

import java.util.List;

/**
 * One figure across the panels.
 *
 * @param derived calculated from the specs, not printed in them
 */
public record Row(String label, boolean derived, List<Cell> cells) {
    public boolean differs() {
        return cells.stream().map(cell -> cell.reading().text()).distinct().count() > 1;
    }

    public String title() {
        return derived ? label + " (derived)" : label;
    }
}
