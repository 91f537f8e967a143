package org.panelbench.cli;

import java.nio.file.Path;
import org.panelbench.importer.Draft;
import org.panelbench.importer.Importer;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.JsonFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turn a datasheet into a draft spec.")
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A datasheet.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DRAFT",
            required = true,
            description = "The spec file to write.")
    Path output;

    @Override
    public Integer call() {
        Draft draft = Importer.read(file, share -> {});
        AtomicFiles.write(output, JsonFiles.pretty(draft.spec()));
        return wrote(output);
    }
}
