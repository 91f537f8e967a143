package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.FileTypes;
import org.panelbench.library.Folders;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.Library;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Quantity;
import org.panelbench.spec.Unreviewed;
import picocli.CommandLine.Option;

/** What every command shares: finding panels, --json, and printing findings. */
abstract class Subcommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int FOUND_ERROR = 1;
    static final int BAD_INPUT = 2;
    static final String PANEL_HELP = "A model name, a unique start of one, or a spec file.";

    @Option(names = "--json", description = "Print only JSON.")
    boolean json;

    PrintWriter out = new PrintWriter(Writer.nullWriter());
    PrintWriter err = out;
    Folders folders = Folders.standard();

    private final Set<Panel> used = new LinkedHashSet<>();
    private @Nullable Library library;

    void connect(Folders folders, PrintWriter out, PrintWriter err) {
        this.folders = folders;
        this.out = out;
        this.err = err;
    }

    Library library() {
        if (library == null) {
            library = Library.load(folders).with(carried());
            library.problems().forEach(problem -> err.println("Skipped " + problem));
        }
        return library;
    }

    /** For a command that has changed the user's panels. */
    void reloadLibrary() {
        library = Library.load(folders).with(carried());
    }

    /** Panels that join the library for this run. */
    List<SpecFile> carried() {
        return List.of();
    }

    SpecFile specFile(String name) {
        SpecFile file = namesFile(name)
                ? SpecFile.read(Path.of(name), false)
                : library().find(name);
        used.add(file.panel());
        return file;
    }

    Panel panel(String name) {
        return specFile(name).panel();
    }

    List<Panel> panels(List<String> names) {
        return names.stream().map(this::panel).distinct().toList();
    }

    static boolean namesFile(String name) {
        try {
            Path path = Path.of(name);
            return FileTypes.extension(path).equals("json") || (Files.exists(path) && !Files.isDirectory(path));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    /** A number from an option, with or without a unit, as the window's fields take it. */
    static double number(String option, String text, String unit) {
        try {
            return Quantity.parse(text, unit);
        } catch (BadInput e) {
            throw new BadInput(option + ": " + e.getMessage(), e);
        }
    }

    static ObjectNode object() {
        return Json.MAPPER.createObjectNode();
    }

    void printJson(Object value) {
        out.print(JsonFiles.pretty(value));
    }

    /** Prints the JSON or the text, either followed by the findings, and returns the exit status that they call for. */
    int report(ObjectNode result, String text, List<Finding> found) {
        List<Finding> findings = new ArrayList<>(found);
        if (found.stream().noneMatch(finding -> finding.code().equals(Unreviewed.CODE))) {
            used.forEach(panel -> Unreviewed.finding(panel).ifPresent(findings::add));
        }
        if (json) {
            printJson(result.set("findings", toJson(findings)));
        } else {
            out.println(text.stripTrailing());
            out.println();
            findings.forEach(finding ->
                    out.printf("%-8s %s [%s]%n", Names.of(finding.severity()), finding.message(), finding.code()));
            out.println("Findings: " + Finding.summary(findings));
        }
        return Finding.anyError(findings) ? FOUND_ERROR : DONE;
    }

    int wrote(Path file) {
        if (json) {
            printJson(object().put("file", file.toString()));
        } else {
            out.println("Wrote " + file);
        }
        used.forEach(panel -> Unreviewed.finding(panel).ifPresent(note -> err.println(note.message())));
        return DONE;
    }

    static ArrayNode toJson(List<Finding> findings) {
        ArrayNode list = Json.MAPPER.createArrayNode();
        for (Finding finding : findings) {
            ObjectNode item = list.addObject()
                    .put("severity", Names.of(finding.severity()))
                    .put("code", finding.code())
                    .put("message", finding.message());
            if (finding.target() instanceof Finding.Pins pins) {
                item.put("connector", pins.connector());
                pins.numbers().forEach(item.putArray("pins")::add);
            }
        }
        return list;
    }
}
