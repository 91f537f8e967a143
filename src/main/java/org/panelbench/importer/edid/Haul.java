package org.panelbench.importer.edid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.panelbench.spec.BadInput;

/** The EDIDs that were read, and a sentence for each that could not be. */
public record Haul(List<FoundEdid> edids, List<String> problems) {
    static Haul empty() {
        return new Haul(new ArrayList<>(), new ArrayList<>());
    }

    public Haul plus(Haul more) {
        Haul both = empty();
        both.attempt(() -> this);
        both.attempt(() -> more);
        return both;
    }

    /** One bad source does not stop the rest. */
    void attempt(Supplier<Haul> read) {
        try {
            Haul more = read.get();
            edids.addAll(more.edids);
            problems.addAll(more.problems);
        } catch (BadInput e) {
            problems.add(BadInput.sentence(e));
        }
    }

    static Haul of(FoundEdid found) {
        return new Haul(List.of(found), List.of());
    }

    boolean isEmpty() {
        return edids.isEmpty() && problems.isEmpty();
    }
}
