package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.edid.DetailedTiming;
import org.panelbench.edid.Edid;
import org.panelbench.edid.Entry;
import org.panelbench.edid.PanelCheck;
import org.panelbench.importer.edid.EdidFiles;
import org.panelbench.importer.edid.FoundEdid;
import org.panelbench.importer.edid.Haul;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Json;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "edid", description = "Decodes EDIDs from files, dumps, datasheets or this machine's displays.")
final class EdidCommand extends Subcommand {
    @Parameters(paramLabel = "FILE|FOLDER", arity = "0..*", description = "Binary, hex, a tool's dump or a datasheet.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--displays", description = "Read the displays connected to this machine (Linux).")
    private boolean displays;

    @Option(names = "--panel", paramLabel = "PANEL", description = "Check against this panel. " + PANEL_HELP)
    private @Nullable String panelName;

    @Option(names = "--fields", description = "List every field, also where there are several EDIDs.")
    private boolean fields;

    @Override
    public Integer call() {
        if (paths.isEmpty() && !displays) {
            throw new BadInput("Name a file or a folder, or give --displays.");
        }
        Panel panel = panelName == null ? null : panel(panelName);
        Haul haul = EdidFiles.read(paths, done -> {});
        if (displays) {
            haul = haul.plus(EdidFiles.displays(EdidFiles.LINUX_DISPLAYS));
        }
        int status = DONE;
        for (FoundEdid found : haul.edids()) {
            List<Finding> findings = new ArrayList<>(found.findings());
            if (panel != null) {
                findings.addAll(PanelCheck.of(found.edid(), panel));
            }
            if (json) {
                out.println(line(found).set("findings", toJson(findings)).toString());
            } else {
                report(object(), text(found, fields || haul.edids().size() == 1), findings);
                out.println();
            }
            status = Finding.anyError(findings) ? FOUND_ERROR : status;
        }
        haul.problems().forEach(err::println);
        return haul.problems().isEmpty() ? status : BAD_INPUT;
    }

    private static ObjectNode line(FoundEdid found) {
        Edid edid = found.edid();
        ObjectNode line = object().put(
                        "file", String.valueOf(Path.of(found.origin()).getFileName()))
                .put("path", found.origin())
                .put("maker", edid.maker())
                .put("product", edid.product());
        edid.model().ifPresent(model -> line.put("model", model));
        if (!found.output().isEmpty()) {
            line.put("output", found.output());
        }
        ArrayNode timings = line.putArray("timings");
        for (DetailedTiming timing : edid.timings()) {
            ObjectNode numbers = Json.MAPPER.valueToTree(timing.video());
            if (timing.plain()) {
                timings.add(numbers);
            } else {
                line.withArray("/otherTimings")
                        .add(numbers.put("interlaced", timing.interlaced()).put("bordered", timing.bordered()));
            }
        }
        return line;
    }

    private static String text(FoundEdid found, boolean everyField) {
        TextTable table = new TextTable();
        table.row(found.name() + ": " + found.edid().title());
        if (!everyField) {
            found.edid()
                    .timings()
                    .forEach(timing -> table.row(
                            "", timing.text(), Numbers.text(timing.video().clockMHz(), "MHz")));
            return table.toString();
        }
        String group = "";
        for (Entry entry : found.edid().entries()) {
            if (!entry.group().equals(group)) {
                group = entry.group();
                table.row(group);
            }
            table.row("", entry.place(), entry.name(), entry.value());
        }
        return table.toString();
    }
}
