package org.panelbench.importer.edid;

import java.util.List;
import java.util.stream.Stream;
import org.panelbench.edid.Edid;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;

/**
 * An EDID and where it came from.
 *
 * @param origin a file, "Clipboard" or a connector
 * @param output which one of a dump, such as "eDP-1"; may be empty
 * @param doubts what the source itself leaves in doubt
 */
public record FoundEdid(String origin, String output, Place place, Edid edid, List<Finding> doubts) {
    /** Throws BadInput, with the origin and the place, where the bytes are no EDID. */
    static FoundEdid of(String origin, String output, Place place, byte[] bytes, List<Finding> doubts) {
        try {
            return new FoundEdid(origin, output, place, Edid.of(bytes), doubts);
        } catch (BadInput e) {
            throw new BadInput(
                    origin + (place.page() + place.line() > 0 ? ", " + place.text() : "") + ": " + e.getMessage(), e);
        }
    }

    public static FoundEdid of(String origin, byte[] bytes) {
        return of(origin, "", Place.onLine(0), bytes, List.of());
    }

    public String name() {
        return output.isEmpty() ? origin : origin + " (" + output + ")";
    }

    public List<Finding> findings() {
        return Stream.concat(doubts.stream(), edid.findings().stream()).toList();
    }
}
