package org.panelbench.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.panelbench.library.Folders;
import org.panelbench.library.Product;
import org.panelbench.spec.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command. */
@Command(
        name = "panelbench",
        description = "Compares LCD panels and plans their bring-up. With no command it opens the window.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        scope = ScopeType.INHERIT,
        footerHeading = "%n",
        footer = "Exit status: 0 done, 1 a check found an error or has no solution, 2 bad input.")
public final class Cli {
    private Cli() {}

    private static List<Subcommand> commands() {
        return List.of(
                new ListCommand(),
                new ShowCommand(),
                new CheckCommand(),
                new CompareCommand(),
                new SheetCommand(),
                new TimingCommand(),
                new SequenceCommand(),
                new BacklightCommand(),
                new CvtCommand(),
                new ModelineCommand(),
                new LinkCommand(),
                new BitMapCommand(),
                new SuppliesCommand(),
                new VcomCommand(),
                new ProjectCommand(),
                new SwapCommand(),
                new FitCommand(),
                new HostsCommand(),
                new CableCommand(),
                new CaptureCommand(),
                new ExportCommand(),
                new ReportCommand(),
                new ImportCommand(),
                new EdidCommand());
    }

    public static int run(String... args) {
        return run(Folders.standard(), writer(System.out), writer(System.err), args);
    }

    static int run(Folders folders, PrintWriter out, PrintWriter err, String... args) {
        int status = List.of(args).equals(List.of("list")) ? list(folders, out, err) : parse(folders, out, err, args);
        out.flush();
        err.flush();
        return status;
    }

    /** Starting the parser takes a quarter of this command's time, and there is nothing to parse. */
    private static int list(Folders folders, PrintWriter out, PrintWriter err) {
        ListCommand command = new ListCommand();
        command.connect(folders, out, err);
        try {
            return command.call();
        } catch (RuntimeException failure) {
            return fail(err, failure);
        }
    }

    private static int parse(Folders folders, PrintWriter out, PrintWriter err, String[] args) {
        CommandLine line = new CommandLine(new Cli());
        for (Subcommand command : needed(args)) {
            command.connect(folders, out, err);
            line.addSubcommand(command);
        }
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, typed) -> refuse(err, problem))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(err, failure))
                .execute(args);
    }

    private static int fail(PrintWriter err, Exception failure) {
        err.println(BadInput.sentence(failure));
        return Subcommand.BAD_INPUT;
    }

    /** Reading every command's options takes longer than running a small one. */
    private static List<Subcommand> needed(String[] args) {
        List<Subcommand> named = commands().stream()
                .filter(command -> args.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(args[0]))
                .toList();
        return named.isEmpty() ? commands() : named;
    }

    private static int refuse(PrintWriter err, ParameterException problem) {
        err.println(problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return Subcommand.BAD_INPUT;
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Product.nameAndVersion()};
        }
    }
}
