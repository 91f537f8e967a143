package org.panelbench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.Draft;
import org.panelbench.importer.Importer;
import org.panelbench.importer.document.Place;
import org.panelbench.importer.edid.EdidDrafts;
import org.panelbench.importer.edid.EdidFiles;
import org.panelbench.importer.edid.Haul;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.FileTypes;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.UserPanels;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turns a datasheet or EDIDs into draft specs.")
final class ImportCommand extends Subcommand {
    private static final int LONGEST_VALUE = 72;

    @Parameters(paramLabel = "FILE", description = "A datasheet, an EDID, a dump of several, or a folder of them.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DRAFT",
            description = "The spec file to write; for several EDIDs, a folder.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        if (output != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw new BadInput(output + " is what is being imported. Give -o another name.");
        }
        if (!Files.isDirectory(file) && !EdidFiles.isEdid(file)) {
            one(Importer.read(file, share -> {}));
            return DONE;
        }
        Haul haul = EdidFiles.read(List.of(file), share -> {});
        haul.problems().forEach(err::println);
        haul.edids().forEach(found -> found.findings().stream()
                .filter(finding -> haul.edids().size() == 1 || finding.severity() == Finding.Severity.ERROR)
                .forEach(finding -> err.println(found.name() + ": " + finding.message())));
        List<Draft> drafts = EdidDrafts.of(haul.edids(), key -> false);
        if (drafts.size() == 1 && (output == null || isSpecFile(output) || !Files.isDirectory(file))) {
            one(drafts.get(0));
        } else if (!drafts.isEmpty()) {
            several(drafts);
        }
        return haul.problems().isEmpty() ? DONE : BAD_INPUT;
    }

    private void one(Draft draft) {
        ObjectNode result = object();
        Path written = output == null || !Files.isDirectory(output) ? output : freePath(output, draft);
        if (written != null) {
            AtomicFiles.write(written, JsonFiles.pretty(draft.spec()));
            result.put("file", written.toString());
        }
        result.set("draft", draft.spec());
        TextTable table = new TextTable();
        readings(draft, result.putArray("read"), table);
        TextTable missing = new TextTable();
        gaps(draft, result.putArray("notFound"), missing);
        if (json) {
            printJson(result);
        } else {
            out.println(table.toString() + missing);
            out.println(written == null ? "Nothing was written: -o names the spec file." : "Wrote " + written);
        }
    }

    private static void readings(Draft draft, ArrayNode list, TextTable table) {
        draft.readings().stream().map(Draft.Reading::group).distinct().forEach(group -> {
            table.row(group);
            draft.readings().stream().filter(each -> each.group().equals(group)).forEach(reading -> {
                String value = text(draft.spec().at(reading.pointer()));
                table.row(
                        "",
                        reading.label(),
                        place(reading.place()),
                        value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value);
                list.addObject()
                        .put("pointer", reading.pointer())
                        .put("label", reading.label())
                        .put("place", place(reading.place()));
            });
        });
    }

    private static void gaps(Draft draft, ArrayNode list, TextTable table) {
        if (!draft.gaps().isEmpty()) {
            table.row("Not found");
        }
        for (Draft.Gap gap : draft.gaps()) {
            table.row("", gap.label(), place(gap.place()), gap.why());
            list.addObject()
                    .put("pointer", gap.pointer())
                    .put("label", gap.label())
                    .put("place", place(gap.place()))
                    .put("why", gap.why());
        }
    }

    private void several(List<Draft> drafts) {
        if (output != null && isSpecFile(output)) {
            throw new BadInput("%s holds %s different EDIDs, so -o must name a folder. Nothing was written."
                    .formatted(file, drafts.size()));
        }
        Optional.ofNullable(output).ifPresent(AtomicFiles::createFolder);
        ObjectNode result = object();
        TextTable table = new TextTable();
        for (Draft draft : drafts) {
            ObjectNode item = result.withArray("/drafts").addObject();
            if (output != null) {
                Path written = freePath(output, draft);
                AtomicFiles.write(written, JsonFiles.pretty(draft.spec()));
                item.put("file", written.toString());
            }
            item.set("draft", draft.spec());
            table.row(title(draft), item.path("file").asText());
        }
        if (json) {
            printJson(result);
        } else {
            out.println(table);
            out.println(
                    output == null
                            ? "Nothing was written: -o names the folder."
                            : "Wrote " + Numbers.count(drafts.size(), "draft") + " to " + output);
        }
    }

    private static boolean isSpecFile(Path path) {
        return FileTypes.extension(path).equals("json");
    }

    /** The user did not name these files, so none is replaced. */
    private static Path freePath(Path folder, Draft draft) {
        return UserPanels.freePath(folder, FileTypes.safeName(title(draft)));
    }

    private static String title(Draft draft) {
        return draft.spec().path("maker").asText() + " "
                + draft.spec().path("model").asText();
    }

    private static String place(@Nullable Place place) {
        return place == null || place.page() + place.line() == 0 ? "" : place.text();
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(ImportCommand::text).collect(Collectors.joining(" "));
        }
        return value.isObject()
                ? value.propertyStream()
                        .filter(member ->
                                !List.of("about", "source", "number", "label").contains(member.getKey()))
                        .map(member -> member.getKey() + " " + text(member.getValue()))
                        .collect(Collectors.joining(", "))
                : value.asText();
    }
}
