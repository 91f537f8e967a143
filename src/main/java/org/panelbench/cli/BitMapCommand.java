package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Svg;
import org.panelbench.figures.BitMapFigure;
import org.panelbench.figures.TestPictureFigure;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.Levels;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;
import org.panelbench.timing.link.Reception;
import org.panelbench.timing.link.Slot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bitmap",
        description = "Shows the LVDS slots for a colour, the straps, and what a wrong host format looks like.")
final class BitMapCommand extends PlanCommand {
    private static final double PICTURE_WIDTH = 780;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(arity = "0..*", paramLabel = "PANEL", description = PANEL_HELP)
    List<String> names = List.of();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "What the panel takes: jeida-18, vesa-24, jeida-24, vesa-30 or jeida-30. Default: its first.")
    @Nullable
    String format;

    @Option(names = "--host", paramLabel = "NAME", description = "The format that the host sends. Default: the same.")
    @Nullable
    String host;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "RRGGBB",
            description = "The colour, in hex.")
    @Nullable
    String colour;

    @Option(names = "--picture", paramLabel = "FILE.svg", description = "Also write the slots and the test picture.")
    @Nullable
    Path picture;

    @Override
    public Integer call() {
        boolean formatAlone = names.isEmpty()
                && format != null
                && !command.commandLine().getParseResult().hasMatchedOption("--project");
        List<Panel> panels = formatAlone ? List.of() : panels(names);
        BitMapPlan chosen = chosen();
        if (chosen.panel() == null
                && panels.stream().allMatch(panel -> PanelFormats.of(panel).isEmpty())) {
            throw new BadInput("No LVDS format is known for " + panels.get(0).model() + " ("
                    + panels.get(0).link().text() + "): give --format.");
        }
        Reception reception = chosen.reception(panels);
        ObjectNode result = object().put("format", reception.panel().id());
        StringBuilder text = slots(reception.panel(), Levels.of(chosen.rgb()), result.putArray("pairs"));
        ObjectNode straps = result.putObject("straps");
        for (Panel panel : panels) {
            String selection = PanelFormats.selection(panel, reception.panel());
            straps.put(panel.model(), selection);
            text.append("%s: %s%n".formatted(panel.model(), selection));
        }
        Levels shown = reception.shown(Levels.of(chosen.rgb()));
        result.put("host", reception.host().id())
                .put("fit", Names.of(reception.fit()))
                .put("symptom", reception.symptom())
                .putPOJO("shown", shown);
        text.append("%nFrom a %s host the colour shows as %s.%n%s"
                .formatted(reception.host().label(), shown.text(), reception.drives() ? reception.symptom() : ""));
        if (picture != null) {
            if (!FileTypes.extension(picture).equals("svg")) {
                throw new BadInput(picture + ": --picture writes SVG, so the name must end in .svg.");
            }
            Drawing drawing = Drawing.stack(
                    List.of(
                            BitMapFigure.draw(reception.panel(), chosen.rgb(), panels, PICTURE_WIDTH),
                            TestPictureFigure.draw(reception, chosen.rgb(), PICTURE_WIDTH)),
                    20);
            AtomicFiles.write(picture, Svg.of(drawing));
        }
        keep(names, plan().with(BitMapPlan.KEY, chosen));
        return report(result, text.toString(), chosen.findings(panels));
    }

    private BitMapPlan chosen() {
        BitMapPlan chosen = BitMapPlan.of(plan());
        if (colour != null) {
            if (!colour.matches("(#|0[xX])?\\p{XDigit}{6}")) {
                throw new BadInput("--colour takes six hex digits, such as FF8000, not \"" + colour + "\".");
            }
            chosen = chosen.withColour(Integer.parseInt(colour.substring(colour.length() - 6), 16));
        }
        chosen = format == null ? chosen : chosen.withPanel(LvdsFormat.named(format));
        return host == null ? chosen : chosen.withHost(LvdsFormat.named(host));
    }

    private static StringBuilder slots(LvdsFormat format, Levels colour, ArrayNode pairs) {
        Levels pixel = colour.at(format.bitsPerColor());
        StringBuilder text =
                new StringBuilder("%s, %s. The left slot is sent first.%n".formatted(format.label(), pixel.text()));
        for (List<Slot> pair : format.pairs()) {
            text.append("  Pair ").append(pairs.size());
            ArrayNode slots = pairs.addArray();
            for (Slot slot : pair) {
                slots.addObject().put("slot", slot.label()).put("bit", slot.value(pixel));
                text.append(" %4s=%s".formatted(slot.label(), slot.value(pixel)));
            }
            text.append(System.lineSeparator());
        }
        return text;
    }
}
