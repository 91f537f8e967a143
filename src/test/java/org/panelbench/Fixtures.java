package org.panelbench;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Panel;

/** Panels, outside data and outside tools for tests. */
public final class Fixtures {
    private static final Library BUNDLED = Library.load(new Folders(Path.of("specs"), Path.of("target", "no-home")));

    private Fixtures() {}

    public static List<Panel> bundled() {
        return BUNDLED.panels();
    }

    public static Panel panel(String name) {
        return BUNDLED.find(name).panel();
    }

    /** A made-up panel from the members after format, maker and model. Single quotes stand for double ones. */
    public static Panel partial(String members) {
        String rest = members.isBlank() ? "" : "," + members.replace('\'', '"');
        return SpecFile.parse("test", "{\"format\":1,\"maker\":\"Test\",\"model\":\"X1\"" + rest + "}");
    }

    /** A bundled panel with something changed. */
    public static Panel changed(String name, Consumer<ObjectNode> change) {
        ObjectNode tree = BUNDLED.find(name).tree();
        change.accept(tree);
        return SpecFile.parse(name, tree.toString());
    }

    /** A path in the reference data beside the project. Without that data the test is skipped, except in CI. */
    public static Path shared(String path) {
        Path file = Path.of("..", "shared", path);
        need(Files.exists(file), "the reference data " + file);
        return file;
    }

    /** A file as a version of Panelbench wrote it. These are added to, and never changed. */
    public static Path stored(String name) {
        return Path.of("src/test/resources/org/panelbench/formats", name);
    }

    public record Ran(int status, String output) {}

    /** Runs an outside tool, with its two outputs merged. Without the tool the test is skipped, except in CI. */
    public static Ran tool(String... command) {
        need(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(command[0]))),
                command[0]);
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Ran(process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void need(boolean present, String what) {
        if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError("CI must have " + what);
        }
        assumeTrue(present, "Needs " + what);
    }
}
