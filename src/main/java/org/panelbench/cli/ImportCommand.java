package org.panelbench.cli;

import org.panelbench.spec.BadInput;
import picocli.CommandLine.Command;

@Command(name = "import")
final class ImportCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new BadInput("Not built yet.");
    }
}
