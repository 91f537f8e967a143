package org.panelbench;

import org.panelbench.cli.Cli;

/** Runs a command, or opens the window. It must not extend JavaFX's Application, or commands would need a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.run(args));
    }
}
