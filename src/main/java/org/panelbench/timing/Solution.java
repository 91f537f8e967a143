package org.panelbench.timing;

import java.util.List;
import org.panelbench.spec.Finding;

/** One picture timing as each panel receives it, in the order asked; or no drives, and the limits that forbid one. */
public record Solution(List<Drive> drives, List<Finding> findings) {
    static Solution none(List<Finding> reasons) {
        return new Solution(List.of(), reasons);
    }

    public boolean found() {
        return !drives.isEmpty();
    }
}
