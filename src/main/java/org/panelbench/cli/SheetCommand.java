package org.panelbench.cli;

import java.nio.file.Path;
import org.panelbench.drawing.Paper;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.sheets.PinoutSheet;
import org.panelbench.spec.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sheet", description = "Writes a panel's pinout sheet, with a page for each connector.")
final class SheetCommand extends Subcommand {
    @Parameters(paramLabel = "PANEL", description = PANEL_HELP)
    String name = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .pdf or .svg file to write.")
    Path output = Path.of("");

    @Option(names = "--paper", paramLabel = "a4|letter", description = "The paper size; A4 unless given.")
    Paper paper = Paper.A4;

    @Override
    public Integer call() {
        Panel panel = panel(name);
        DrawingFiles.write(output, PinoutSheet.title(panel), PinoutSheet.pages(panel, paper));
        return wrote(output);
    }
}
