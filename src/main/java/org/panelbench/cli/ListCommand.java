package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import org.panelbench.spec.Json;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import picocli.CommandLine.Command;

@Command(name = "list", description = "Lists the bundled panels and your own.")
final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        if (json) {
            ArrayNode list = Json.MAPPER.createArrayNode();
            library().panels().forEach(panel -> list.addObject()
                    .put("maker", panel.maker())
                    .put("model", panel.model()));
            printJson(list);
            return DONE;
        }
        TextTable table = new TextTable();
        table.row("Maker", "Model", "Size", "Pixels", "Interface");
        for (Panel panel : library().panels()) {
            Double inch = panel.display().sizeInch();
            Pixels pixels = panel.display().pixels();
            table.row(
                    panel.maker(),
                    panel.model(),
                    inch == null ? "not stated" : Numbers.rounded(inch, 1) + " in",
                    pixels == null ? "not stated" : pixels.text(),
                    panel.link().text());
        }
        out.print(table);
        return DONE;
    }
}
