package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import org.panelbench.library.Overview;
import org.panelbench.spec.Json;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pixels;
import picocli.CommandLine.Command;

@Command(name = "list", description = "Lists the bundled panels and your own.")
final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        Overview overview = Overview.of(folders);
        overview.problems().forEach(problem -> err.println("Skipped " + problem));
        if (json) {
            ArrayNode list = Json.MAPPER.createArrayNode();
            overview.lines()
                    .forEach(panel ->
                            list.addObject().put("maker", panel.maker()).put("model", panel.model()));
            printJson(list);
            return DONE;
        }
        TextTable table = new TextTable();
        table.row("Maker", "Model", "Size", "Pixels", "Interface");
        for (Overview.Line panel : overview.lines()) {
            Double inch = panel.sizeInch();
            Pixels pixels = panel.pixels();
            table.row(
                    panel.maker(),
                    panel.model(),
                    inch == null ? "not stated" : Numbers.rounded(inch, 1) + " in",
                    pixels == null ? "not stated" : pixels.text(),
                    panel.linkText());
        }
        out.print(table);
        return DONE;
    }
}
