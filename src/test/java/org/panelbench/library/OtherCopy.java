package org.panelbench.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Plan;

/** A second Panelbench in a process of its own, which a test can limit or kill. It reports a line at a time. */
final class OtherCopy implements AutoCloseable {
    static final int NOTES_LENGTH = 2_000_000;

    private final Process process;
    private final BufferedReader lines;

    /** @param wrapper a command that runs the rest of its line under some limit, or nothing */
    OtherCopy(List<String> wrapper, String job, Path home) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                OtherCopy.class.getName(),
                job,
                home.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // The system words its faults in the user's language.
        builder.environment().put("LC_ALL", "C.UTF-8");
        process = builder.start();
        lines = process.inputReader(UTF_8);
    }

    String line() throws IOException {
        return lines.readLine();
    }

    List<String> allLines() {
        return lines.lines().toList();
    }

    /** Kills it, with no chance to tidy up. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    static Project noting(String notes) {
        return new Project(List.of(), notes, Plan.EMPTY, List.of());
    }

    /** One write of each kind that the data folder and a project get. */
    static List<Runnable> saves(Path home, String text) {
        Folders folders = new Folders(home.resolve("nothing-bundled"), home);
        Path project = home.resolve("board.panelbench");
        ObjectNode heading = Json.MAPPER
                .createObjectNode()
                .put("format", 1)
                .put("maker", "Test")
                .put("remark", text);
        return List.of(
                () -> ProjectFile.blank(project).save(project, noting(text)),
                () -> UserPanels.save(folders, heading.deepCopy().put("model", "X1")),
                () -> Hosts.save(folders, heading.deepCopy().put("name", "Board")),
                () -> new SettingsFile(folders).save(Settings.FIRST_START.withRecent(List.of(text))));
    }

    public static void main(String[] args) throws IOException {
        Path home = Path.of(args[1]);
        switch (args[0]) {
            case "save-everything" -> saves(home, "new ".repeat(5000)).forEach(OtherCopy::attempt);
            case "save-for-ever" -> {
                Path project = home.resolve("board.panelbench");
                List<String> texts = Stream.of("a", "b")
                        .map(letter -> JsonFiles.pretty(ProjectFile.blank(project)
                                .save(project, noting(letter.repeat(NOTES_LENGTH)))
                                .tree()))
                        .toList();
                System.out.println("saving");
                for (int i = 0; i < 10_000; i++) {
                    AtomicFiles.write(project, texts.get(i % 2));
                }
            }
            case "work" -> {
                try (Recovery recovery = new Recovery(new Folders(home, home))) {
                    recovery.keep(noting("theirs"), ProjectFile.read(home.resolve("board.panelbench")));
                    System.out.println("working");
                    System.in.readAllBytes();
                }
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static void attempt(Runnable save) {
        try {
            save.run();
            System.out.println("saved");
        } catch (BadInput e) {
            System.out.println(e.getMessage());
        }
    }
}
