package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.wiring.VcomChoice;
import org.panelbench.wiring.VcomProcedure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "vcom", description = "Show the I2C steps that tune VCOM, with their bytes.")
final class VcomCommand extends PlanCommand {
    @Parameters(arity = "0..*", paramLabel = "PANEL", description = PANEL_HELP)
    private @Nullable List<String> names;

    @Option(names = "--value", paramLabel = "N", description = "The value to write, such as 64 or 0x40.")
    private @Nullable String value;

    @Override
    public Integer call() {
        Plan plan = plan();
        ObjectNode result = object();
        ArrayNode steps = result.putArray("steps");
        TextTable table = new TextTable();
        List<Finding> findings = new ArrayList<>();
        for (Panel panel : panels(names)) {
            table.row(panel.title());
            if (!panel.vcom().steps().isEmpty()) {
                plan = value == null ? plan : plan.with(VcomChoice.KEY.of(panel), choice(value, panel));
                list(VcomProcedure.of(plan, panel), table, steps);
            }
            findings.addAll(VcomProcedure.of(plan, panel).findings());
        }
        keep(names, plan);
        return report(result, table.toString(), findings);
    }

    private static void list(VcomProcedure procedure, TextTable table, ArrayNode steps) {
        procedure.preparation().forEach(line -> table.row("  " + line));
        table.row("");
        for (VcomProcedure.Transfer transfer : procedure.transfers()) {
            table.row("  " + transfer.title(), transfer.bytes(), transfer.step().meaning());
            ArrayNode bytes = steps.addObject()
                    .put("model", procedure.panel().model())
                    .put("number", transfer.number())
                    .put("name", transfer.step().name())
                    .put("reading", transfer.reading())
                    .putArray("bytes");
            transfer.octets().forEach(octet -> bytes.add(octet.value()));
        }
    }

    private static VcomChoice choice(String text, Panel panel) {
        double typed = text.matches("0[xX]\\p{XDigit}{1,4}") ? Integer.decode(text) : number("--value", text, "");
        if (typed != Math.rint(typed) || typed < 0 || typed > VcomProcedure.highest(panel)) {
            throw new BadInput("--value: " + panel.model() + " takes a whole number from 0 to "
                    + VcomProcedure.highest(panel) + ".");
        }
        return new VcomChoice((int) typed);
    }
}
