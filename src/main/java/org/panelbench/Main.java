package org.panelbench;

import org.panelbench.cli.Cli;
import org.panelbench.ui.Workbench;

/** Runs a command, or opens the window. It must not extend JavaFX's Application, or commands would need a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            Workbench.open();
            return;
        }
        System.exit(Cli.run(args));
    }
}
