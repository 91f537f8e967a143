package org.panelbench.spec;

import java.util.Map;

/** Which document the spec was taken from. */
public record Datasheet(String revision, String date, boolean preliminary, String source, Map<String, Remark> about)
        implements Section {

    /** "Revision 1.4, 2013-02-25", as printed on sheets. */
    public String text() {
        return (revision.isEmpty() ? "Revision not stated" : "Revision " + revision)
                + (date.isEmpty() ? "" : ", " + date)
                + (preliminary ? ", preliminary" : "");
    }
}
