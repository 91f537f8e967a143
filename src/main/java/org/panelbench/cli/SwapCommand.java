package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.figures.SwapFigure;
import org.panelbench.fit.swap.Swap;
import org.panelbench.fit.swap.SwapChoice;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "swap", description = "Tells whether panel B can be plugged into a board wired for panel A.")
final class SwapCommand extends PlanCommand {
    private static final double FIGURE_WIDTH = 960;

    @Parameters(index = "0", paramLabel = "A", description = "The panel the board is wired for. " + PANEL_HELP)
    String from = "";

    @Parameters(index = "1", paramLabel = "B", description = "The panel to plug in.")
    String to = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also draw the result in a .pdf or .svg file.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        Swap swap = Swap.of(panel(from), panel(to));
        ObjectNode result = object().put("from", swap.from().model())
                .put("to", swap.to().model())
                .put("verdict", Names.of(swap.verdict()));
        String text = swap.verdict().label() + ": " + swap.title();
        if (output != null) {
            DrawingFiles.writeFigure(output, swap.title(), SwapFigure.of(swap, "", FIGURE_WIDTH));
            result.put("file", output.toString());
            text += "\nWrote " + output;
        }
        keep(List.of(from, to), SwapChoice.choose(plan(), swap.to()));
        return report(result, text, swap.findings());
    }
}
