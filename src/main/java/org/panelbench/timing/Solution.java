package org.panelbench.timing;

import java.util.List;
import org.panelbench.spec.Finding;

/** One picture timing as each panel receives it, in the order asked; or no drives, and the limits that forbid one. */
public record Solution(List<Drive> drives, List<Finding> findings) {
    static Solution none(List<Finding> reasons) {
        return new Solution(List.of(), reasons);
    }

    /** The modes that it uses, or the given ones where there is no timing. */
    public List<PanelMode> tablesOr(List<PanelMode> tried) {
        return found() ? drives.stream().map(Drive::table).toList() : tried;
    }

    public boolean found() {
        return !drives.isEmpty();
    }
}
