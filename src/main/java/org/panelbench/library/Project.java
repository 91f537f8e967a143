package org.panelbench.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Plan;

/**
 * A bring-up as it is saved: the ticked panels, the plan and the notes.
 *
 * @param ticked panel keys, in the order of their columns
 * @param panels the whole spec of each ticked panel that is not bundled, so that the project opens on any machine
 */
public record Project(List<String> ticked, String notes, Plan plan, List<ObjectNode> panels) {
    public static final Project EMPTY = new Project(List.of(), "", Plan.EMPTY, List.of());

    public static Project of(List<SpecFile> ticked, String notes, Plan plan) {
        return new Project(
                ticked.stream().map(file -> file.panel().key()).toList(),
                notes,
                plan,
                ticked.stream()
                        .filter(file -> !file.bundled())
                        .map(Project::specOf)
                        .toList());
    }

    /** A panel whose file has gone since it was loaded must not keep the project from being saved. */
    private static ObjectNode specOf(SpecFile file) {
        try {
            return file.tree();
        } catch (BadInput gone) {
            return Json.MAPPER.valueToTree(file.panel());
        }
    }
}
