package org.panelbench.cli;

import org.panelbench.spec.BadInput;
import picocli.CommandLine.Command;

@Command(name = "sheet")
final class SheetCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new BadInput("Not built yet.");
    }
}
