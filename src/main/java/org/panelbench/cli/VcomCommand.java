package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Drawing;
import org.panelbench.figures.VcomFigure;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.wiring.VcomChoice;
import org.panelbench.wiring.VcomProcedure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "vcom", description = "Shows the I2C steps that tune VCOM, with their bytes.")
final class VcomCommand extends PlanCommand {
    private static final double FIGURE_WIDTH = 900;

    @Parameters(arity = "0..*", paramLabel = "PANEL", description = PANEL_HELP)
    private @Nullable List<String> names;

    @Option(names = "--value", paramLabel = "N", description = "The value to write, such as 64 or 0x40.")
    private @Nullable String value;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the SDA and SCL waveforms, as .svg or .pdf.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        Plan plan = plan();
        ObjectNode result = object();
        ArrayNode steps = result.putArray("steps");
        TextTable table = new TextTable();
        List<Finding> findings = new ArrayList<>();
        List<VcomProcedure> procedures = new ArrayList<>();
        for (Panel panel : panels(names)) {
            table.row(panel.title());
            if (!panel.vcom().steps().isEmpty()) {
                plan = value == null ? plan : plan.with(VcomChoice.KEY.of(panel), choice(value, panel));
                VcomProcedure procedure = VcomProcedure.of(plan, panel);
                procedures.add(procedure);
                list(procedure, table, steps);
            }
            findings.addAll(VcomProcedure.of(plan, panel).findings());
        }
        String text = table.toString();
        if (output != null) {
            write(output, procedures);
            result.put("file", output.toString());
            text = text.stripTrailing() + System.lineSeparator() + "Wrote " + output;
        }
        keep(names, plan);
        return report(result, text, findings);
    }

    private static void write(Path file, List<VcomProcedure> procedures) {
        if (procedures.isEmpty()) {
            throw new BadInput(file + " was not written: none of these panels states a VCOM procedure.");
        }
        List<Drawing> sheets = procedures.stream()
                .map(procedure -> VcomFigure.titled(procedure, FIGURE_WIDTH))
                .toList();
        DrawingFiles.writeFigure(file, "VCOM waveforms", Drawing.stack(sheets, 28));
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
