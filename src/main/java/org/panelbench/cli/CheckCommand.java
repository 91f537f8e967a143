package org.panelbench.cli;

import org.panelbench.review.DatasheetCheck;
import org.panelbench.spec.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks a panel's datasheet against itself.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PANEL", description = PANEL_HELP)
    String name = "";

    @Override
    public Integer call() {
        Panel panel = panel(name);
        return report(
                object().put("maker", panel.maker()).put("model", panel.model()),
                panel.title() + ": " + panel.datasheet().text(),
                DatasheetCheck.of(panel));
    }
}
