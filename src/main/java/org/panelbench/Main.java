package org.panelbench;

import java.util.stream.Stream;
import org.panelbench.cli.Cli;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.Launcher;

/** Runs a command, or opens the window. It must not extend JavaFX's Application, or commands would need a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        boolean window = args.length == 0 || (args.length == 1 && args[0].endsWith("." + ProjectFile.EXTENSION));
        System.exit(window ? openWindow(args) : Cli.run(args));
    }

    private static int openWindow(String[] project) {
        try {
            return Launcher.open(project).map(Main::compareAsText).orElse(0);
        } catch (BadInput e) {
            System.err.println(BadInput.sentence(e));
            return 2;
        }
    }

    private static int compareAsText(String lack) {
        System.err.println("The window cannot open, because " + lack + ".");
        System.err.println("Here are the bundled panels as text; panelbench --help lists the commands.\n");
        Stream<String> files = Library.load(Folders.standard()).files().stream()
                .filter(SpecFile::bundled)
                .map(file -> file.path().toString());
        return Cli.run(Stream.concat(Stream.of("compare"), files).toArray(String[]::new));
    }
}
