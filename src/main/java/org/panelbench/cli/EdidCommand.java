package org.panelbench.cli;

import org.panelbench.spec.BadInput;
import picocli.CommandLine.Command;

@Command(name = "edid")
final class EdidCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new BadInput("Not built yet.");
    }
}
