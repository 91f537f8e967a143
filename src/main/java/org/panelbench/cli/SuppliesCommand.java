package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Panel;
import org.panelbench.wiring.BoardSupply;
import org.panelbench.wiring.Rail;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "supplies", description = "Shows each rail, and what one board must give to suit all the panels.")
final class SuppliesCommand extends PlanCommand {
    @Parameters(arity = "0..*", paramLabel = "PANEL", description = PANEL_HELP)
    private @Nullable List<String> names;

    @Override
    public Integer call() {
        List<Panel> panels = panels(names);
        ObjectNode result = object();
        ArrayNode outputs = result.putArray("outputs");
        TextTable table = new TextTable();
        for (BoardSupply output : BoardSupply.of(panels)) {
            ArrayNode rails = outputs.addObject()
                    .put("name", output.name())
                    .putPOJO("volts", output.volts())
                    .put("maxAmps", output.maxAmps())
                    .put("inrushAmps", output.inrushAmps())
                    .put("rippleMv", output.rippleMv())
                    .putArray("rails");
            table.row(row(output.name(), BoardSupply.COLUMNS, "Absolute maximum"));
            for (Rail rail : output.rails()) {
                table.row(row("  " + rail.panel().model(), BoardSupply.cells(rail), rail.absoluteText()));
                rails.addObject()
                        .put("model", rail.panel().model())
                        .putPOJO("supply", rail.supply())
                        .put("pins", rail.pins())
                        .put("ampsPerPin", rail.ampsPerPin());
            }
            table.row(row("  Board must give", output.cells(), ""));
            table.row("");
        }
        keep(names, plan());
        return report(result, table.toString(), BoardSupply.findings(panels));
    }

    private static List<String> row(String first, List<String> cells, String last) {
        return Stream.of(List.of(first), cells, List.of(last))
                .flatMap(List::stream)
                .toList();
    }
}
