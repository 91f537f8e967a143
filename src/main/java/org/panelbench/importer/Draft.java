package org.panelbench.importer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.document.Place;

/** What an import found, where it found it, and what it did not find. */
public record Draft(ObjectNode spec, List<Reading> readings, List<Gap> gaps) {
    /**
     * One thing to review: a value, a range, a pin or an interval.
     *
     * @param pointer its JSON pointer in the spec
     * @param group such as "Optics", or a connector's name
     */
    public record Reading(String pointer, String group, String label, Place place) {}

    /** @param place where to look for it, if that is known */
    public record Gap(String pointer, String label, String why, @Nullable Place place) {}
}
