package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.CtaMode;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Offer;
import org.panelbench.timing.OfferFit;
import org.panelbench.timing.PastedTiming;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "modeline", description = "Checks a modeline, a devicetree timing or a CTA-861 mode against panels.")
final class ModelineCommand extends PlanCommand {
    @Parameters(paramLabel = "PANEL", arity = "0..*", description = PANEL_HELP)
    private List<String> names = new ArrayList<>();

    @Option(names = "--text", paramLabel = "TEXT", description = "The timing itself.")
    private @Nullable String text;

    @Option(names = "--file", paramLabel = "FILE", description = "A file that holds it, or - for standard input.")
    private @Nullable Path file;

    @Option(names = "--vic", paramLabel = "N", description = "A CTA-861 preset.")
    private @Nullable Integer vic;

    @Option(names = "--list", description = "List the CTA-861 presets.")
    private boolean list;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        if (Stream.of(text, file, vic).filter(Objects::nonNull).count() + (list ? 1 : 0) > 1) {
            throw new BadInput("Give only one of --text, --file, --vic and --list.");
        }
        if (list) {
            return presets();
        }
        List<Panel> panels = names.isEmpty() && !inProject() ? List.of() : panels(names);
        Offer offer = offer();
        List<OfferFit> fits =
                panels.stream().map(panel -> OfferFit.of(offer, panel)).toList();
        ObjectNode result =
                OfferText.json(offer.timing()).put("refreshHz", offer.timing().refreshHz());
        ArrayNode items = result.putArray("panels");
        List<Finding> findings = new ArrayList<>(offer.notes());
        TextTable verdicts = new TextTable();
        Plan plan = plan();
        for (OfferFit fit : fits) {
            describe(fit, items.addObject());
            verdicts.row(fit.table().title(), fit.summary());
            fit.findings()
                    .forEach(found -> findings.add(new Finding(
                            found.severity(),
                            found.code(),
                            fit.table().panel().model() + ": " + found.message(),
                            found.panel(),
                            found.target())));
            plan = fit.keptIn(plan);
        }
        if (panels.isEmpty()) {
            findings.add(
                    Finding.note("timing.no-panel", "No panel was named, so the timing was read but not checked."));
        } else {
            keep(names, plan);
        }
        return report(
                result, OfferText.text(offer, OfferFit.channels(fits)) + System.lineSeparator() + verdicts, findings);
    }

    private boolean inProject() {
        return spec.commandLine().getParseResult().hasMatchedOption("--project");
    }

    private static void describe(OfferFit fit, ObjectNode item) {
        item.put("model", fit.table().panel().model())
                .put("mode", fit.table().mode().name())
                .put("channels", fit.table().pixelsPerClock())
                .put("verdict", fit.summary());
        Drive drive = fit.drive();
        if (drive != null) {
            item.put("clockMHz", drive.timing().clockMHz())
                    .put("hTotal", drive.timing().hTotal())
                    .put("vTotal", drive.timing().vTotal());
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Its replacement, Console.isTerminal, needs Java 22.
    private Offer offer() {
        if (vic != null) {
            return Offer.of(CtaMode.of(vic));
        }
        if (text != null) {
            return read("--text", text);
        }
        if (file == null && System.console() != null) {
            throw new BadInput("Give the timing with --text, --file or --vic, or pipe it in.");
        }
        if (file != null && !file.toString().equals("-")) {
            return read(file.toString(), TextFiles.read(file, 1));
        }
        try {
            return read("Standard input", TextFiles.decode(System.in.readNBytes(2 * PastedTiming.MAX_CHARACTERS + 4)));
        } catch (IOException e) {
            throw new BadInput("Standard input cannot be read.", e);
        }
    }

    private static Offer read(String origin, String text) {
        try {
            return PastedTiming.read(text);
        } catch (BadInput e) {
            throw new BadInput(origin + ": " + e.getMessage(), e);
        }
    }

    private int presets() {
        if (json) {
            printJson(CtaMode.COMMON.stream()
                    .map(mode -> OfferText.json(mode.timing()).put("vic", mode.vic()))
                    .toList());
        } else {
            TextTable table = new TextTable();
            CtaMode.COMMON.forEach(
                    mode -> table.row(mode.title(), Numbers.text(mode.timing().clockMHz(), "MHz")));
            out.print(table);
        }
        return DONE;
    }
}
