package org.panelbench.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panelbench.Fixtures;
import org.panelbench.export.ExportFormat;
import org.panelbench.spec.Names;

/** Command lines that between them use every check, figure, export and report. Capitals stand for files. */
final class Commands {
    static final List<String> OF_HOST = List.of(
            "fit PANEL --host HOST",
            "cable PANEL --host HOST -o OUT.pdf",
            "cable PANEL --host HOST -o OUT.csv",
            "report PANEL --host HOST -o OUT.pdf");

    /** Those that start from a project's plan. */
    static final List<String> PLANNED = Stream.concat(
                    Stream.of(
                            "timing PANEL -o OUT.svg",
                            "timing PANEL --solve --refresh 59.94",
                            "sequence PANEL -o OUT.svg",
                            "sequence PANEL --fastest --to-scale -o OUT.svg",
                            "backlight PANEL",
                            "link PANEL",
                            "bitmap PANEL --picture OUT.svg",
                            "vcom PANEL -o OUT.svg",
                            "capture CAPTURE --panel PANEL --map VDD=CH1,video=CH2,backlight=CH3"),
                    Stream.of(ExportFormat.values())
                            .map(format -> "export PANEL --to " + Names.of(format) + " -o OUT." + format.extension()))
            .toList();

    static final List<String> OF_PANEL = Stream.of(
                    OF_HOST,
                    PLANNED,
                    List.of(
                            "show PANEL",
                            "check PANEL",
                            "supplies PANEL T460",
                            "compare PANEL T460 -o OUT.pdf",
                            "compare PANEL T460 -o OUT.csv",
                            "compare PANEL T460 -o OUT.xlsx",
                            "sheet PANEL -o OUT.svg",
                            "swap PANEL T460 -o OUT.svg",
                            "swap T460 PANEL",
                            "modeline PANEL --vic 16"))
            .flatMap(List::stream)
            .toList();

    private Commands() {}

    /** Runs a line with the folder as its data folder and the place of its output. */
    static Run run(String line, Path folder, Map<String, Path> files) {
        Map<String, Path> all = new HashMap<>(Map.of(
                "PANEL",
                Fixtures.stored("spec-1.json"),
                "HOST",
                Fixtures.stored("host-1.json"),
                "PROJECT",
                Fixtures.stored("project-1.panelbench"),
                "CAPTURE",
                Fixtures.stored("captures/boot.csv")));
        all.putAll(files);
        return Run.in(
                folder,
                Stream.of(line.split(" "))
                        .map(word -> word.startsWith("OUT.")
                                ? folder.resolve(word).toString()
                                : all.containsKey(word) ? all.get(word).toString() : word)
                        .toArray(String[]::new));
    }
}
