package org.panelbench.importer.sequence;

import org.panelbench.importer.document.Place;
import org.panelbench.importer.document.Wording;
import org.panelbench.spec.Range;

/**
 * One interval as printed.
 *
 * @param unread what the datasheet prints that is not a time, such as "2 frames"; empty where all was read
 */
record Limit(String label, Range ms, String note, String unread, Place place) {
    static final Wording WORDS = new Wording(Limit.class);

    static boolean isLabel(String text) {
        return WORDS.is("numbered", text) || WORDS.is("named", text);
    }

    boolean isNumbered() {
        return WORDS.is("numbered", label);
    }
}
