package org.panelbench.sheets;

import org.panelbench.drawing.Pages;

/** The user's own notes, where there are any. */
record ReportNotes(String notes) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        if (!notes.isBlank()) {
            pages.heading("Project notes");
            pages.paragraph(notes.strip().replace("\t", "    "));
        }
    }
}
