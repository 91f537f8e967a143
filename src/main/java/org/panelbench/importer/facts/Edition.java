package org.panelbench.importer.facts;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.document.Block;

/** The datasheet's revision and date, and whether it is preliminary. */
final class Edition {
    private static final Pattern REVISION = Pattern.compile(
            "\\b(?i:rev(?:ision)?|ver(?:sion)?)\\b(?i: ?no)?\\.?[ :]*([A-Z]?\\d{1,2}(?:\\.\\d{1,2})?|[A-Z])(?![\\w/-]|\\.\\w)");
    private static final Pattern HISTORY_ROW = Pattern.compile("(\\d{1,2}\\.\\d{1,2}) .*");
    private static final Pattern DATE =
            Pattern.compile("\\b((?:19|20)\\d\\d)[/.-](0?[1-9]|1[0-2])[/.-](0?[1-9]|[12]\\d|3[01])\\b");
    private static final Pattern TICKED = Pattern.compile(
            "(?i)(?:\\( ?[^\\s()] ?\\)|[■☑☒●◆]) ?:? ?(?:preliminary|tentative)|^(?:preliminary|tentative)\\b");

    private Edition() {}

    static void read(Outline outline, DraftBuilder draft) {
        for (Block.Line line : Identity.front(outline)) {
            Matcher revision = REVISION.matcher(line.text());
            if (revision.find() && !Texts.key(line.text()).contains("record") && !draft.has("/datasheet/revision")) {
                Identity.put(draft, "/datasheet/revision", "Revision", revision.group(1), line);
            }
            Matcher date = DATE.matcher(line.text());
            if (date.find()
                    && Texts.key(line.text()).matches(".*\\b(date|ver|rev).*")
                    && !draft.has("/datasheet/date")) {
                String iso = date.group(1) + "-" + twoDigits(date.group(2)) + "-" + twoDigits(date.group(3));
                Identity.put(draft, "/datasheet/date", "Date", iso, line);
            }
            if (TICKED.matcher(line.text()).find() && !draft.has("/datasheet/preliminary")) {
                Identity.put(draft, "/datasheet/preliminary", "Preliminary", true, line);
            }
        }
        if (!draft.has("/datasheet/revision")) {
            outline.history().stream()
                    .filter(Block.Table.class::isInstance)
                    .flatMap(Identity::rows)
                    .filter(row -> HISTORY_ROW.matcher(row.text()).matches()
                            && DATE.matcher(row.text()).find())
                    .max(Comparator.comparingDouble(row -> Double.parseDouble(version(row))))
                    .ifPresent(row -> Identity.put(draft, "/datasheet/revision", "Revision", version(row), row));
        }
    }

    private static String version(Block.Line row) {
        return row.text().substring(0, row.text().indexOf(' '));
    }

    private static String twoDigits(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }
}
