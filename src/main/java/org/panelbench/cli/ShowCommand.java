package org.panelbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.library.SpecFile;
import org.panelbench.review.SpecListing;
import org.panelbench.spec.Link;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints all that a panel's spec holds, with sources.")
final class ShowCommand extends Subcommand {
    private static final int TEXT_WIDTH = 80;

    @Parameters(paramLabel = "PANEL", description = PANEL_HELP)
    String name = "";

    @Override
    public Integer call() {
        SpecFile file = specFile(name);
        if (json) {
            printJson(file.tree());
            return DONE;
        }
        TextTable table = new TextTable();
        table.row(file.panel().title());
        table.row("Ranges read \"typical (minimum to maximum)\". What is not listed is not stated.");
        table.row("[Brackets] hold the datasheet's section; a value without them has its heading's.");
        if (file.panel().link().type() == Link.Type.LVDS) {
            table.row("Clocks and horizontal timing are per LVDS channel.");
        }
        out.print(table);
        List<String> empty = new ArrayList<>();
        for (SpecListing.Group group : SpecListing.of(file.panel())) {
            if (group.rows().isEmpty()) {
                empty.add(group.title());
            } else {
                out.println();
                out.print(table(group));
            }
        }
        if (!empty.isEmpty()) {
            TextTable rest = new TextTable();
            add(rest, "Nothing stated:", String.join(", ", empty));
            out.println();
            out.print(rest);
        }
        return DONE;
    }

    private static TextTable table(SpecListing.Group group) {
        TextTable table = new TextTable();
        table.row(group.title() + cite(group.source()));
        for (SpecListing.Row row : group.rows()) {
            add(
                    table,
                    "  " + row.label(),
                    row.text() + (row.source().equals(group.source()) ? "" : cite(row.source())));
            row.notes().forEach(note -> add(table, "", note));
        }
        return table;
    }

    private static String cite(String source) {
        return source.isEmpty() ? "" : " [" + source + "]";
    }

    /** Wraps the text at spaces; only its first line has the label. */
    private static void add(TextTable table, String label, String text) {
        int start = 0;
        while (text.length() - start > TEXT_WIDTH) {
            int end = text.lastIndexOf(' ', start + TEXT_WIDTH);
            if (end <= start) {
                break;
            }
            table.row(start == 0 ? label : "", text.substring(start, end));
            start = end + 1;
        }
        table.row(start == 0 ? label : "", text.substring(start));
    }
}
