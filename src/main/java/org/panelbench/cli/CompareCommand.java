package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Reading;
import org.panelbench.compare.Row;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paper;
import org.panelbench.sheets.ComparisonSheet;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Sets panels side by side.")
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "PANEL", arity = "1..*", description = PANEL_HELP)
    List<String> names = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .pdf, .csv or .xlsx file.")
    @Nullable
    Path output;

    @Option(names = "--differences", description = "Leave out the rows in which all panels agree.")
    boolean differencesOnly;

    @Option(names = "--baseline", paramLabel = "PANEL", description = "Show how the others differ from this one.")
    @Nullable
    String baseline;

    @Option(names = "--paper", paramLabel = "a4|letter", description = "The PDF's paper; a4 unless given.")
    Paper paper = Paper.A4;

    @Override
    public Integer call() {
        List<Panel> panels = panels(
                Stream.concat(names.stream(), Stream.ofNullable(baseline)).toList());
        Comparison comparison = Comparison.of(panels, baseline == null ? null : panel(baseline), differencesOnly);
        if (output != null) {
            ComparisonSheet.write(output, comparison, panel -> Ink.series(panels.indexOf(panel)), paper);
            return wrote(output);
        }
        if (json) {
            printJson(toJson(comparison));
        } else {
            out.print(ComparisonText.of(comparison));
        }
        return DONE;
    }

    private static ObjectNode toJson(Comparison comparison) {
        ObjectNode result = object();
        ArrayNode panels = result.putArray("panels");
        comparison.panels().forEach(panel -> panels.addObject()
                .put("maker", panel.maker())
                .put("model", panel.model())
                .put("baseline", panel.equals(comparison.baseline())));
        ArrayNode rows = result.putArray("rows");
        for (Comparison.Group group : comparison.groups()) {
            for (Row row : group.rows()) {
                ArrayNode cells = rows.addObject()
                        .put("group", group.title())
                        .put("label", row.label())
                        .put("derived", row.derived())
                        .put("differs", row.differs())
                        .putArray("cells");
                row.cells().forEach(cell -> cells.add(toJson(cell)));
            }
        }
        return result;
    }

    private static ObjectNode toJson(Cell cell) {
        Reading reading = cell.reading();
        ObjectNode item = object().put("text", reading.text())
                .put("state", Names.of(reading.state()))
                .put("best", cell.best())
                .put("unlike", !cell.unlike().isEmpty())
                .put("delta", cell.delta())
                .put("source", reading.source());
        if (!reading.figure().isEmpty()) {
            item.put("unit", reading.unit()).put("method", reading.method()).putPOJO("value", reading.figure());
        }
        cell.notes().forEach(item.putArray("notes")::add);
        return item;
    }
}
