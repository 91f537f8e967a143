package org.panelbench.importer.edid;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbench.edid.DetailedTiming;
import org.panelbench.edid.Edid;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.document.Document;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Polarity;
import org.panelbench.timing.VideoTiming;

/** Turns EDIDs into partial specs. An EDID gives typical values only, so no limit is ever drafted. */
public final class EdidDrafts {
    private static final String SOURCE = "EDID";
    private static final int ROW = 16;

    private final FoundEdid found;
    private final Edid edid;
    private final ObjectNode spec = Json.MAPPER.createObjectNode();
    private final List<Draft.Reading> readings = new ArrayList<>();
    private final List<Draft.Gap> gaps = new ArrayList<>();

    private EdidDrafts(FoundEdid found) {
        this.found = found;
        edid = found.edid();
    }

    /** Adds a datasheet's EDID table, if it has one, to the datasheet's draft. */
    public static void readTable(Document document, DraftBuilder builder) {
        try {
            EdidFiles.table(document)
                    .ifPresent(table -> builder.put(
                            new Draft.Reading("/edid/hex", SOURCE, "Bytes", table.place()),
                            hexRows(table.edid()),
                            "EDID table, " + table.place().text()));
        } catch (BadInput incomplete) {
            builder.gap(
                    "/edid/hex",
                    SOURCE,
                    BadInput.sentence(incomplete).replace(document.origin() + ", ", "After "),
                    null);
        }
    }

    /**
     * A draft for each different EDID. Where a model's name is in use, it gets a suffix.
     *
     * @param taken whether a panel's key is in use already
     */
    public static List<Draft> of(List<FoundEdid> edids, Predicate<String> taken) {
        Set<List<String>> seen = new HashSet<>();
        Set<String> keys = new HashSet<>();
        List<Draft> drafts = new ArrayList<>();
        for (FoundEdid found : edids) {
            if (seen.add(hexRows(found.edid()))) {
                Draft draft = new EdidDrafts(found).draft();
                String model = draft.spec().path("model").asText();
                for (int number = 1; taken.test(key(draft)) || !keys.add(key(draft)); number++) {
                    draft.spec().put("model", model + (number == 1 ? " (EDID)" : " (EDID " + number + ")"));
                }
                drafts.add(draft);
            }
        }
        return drafts;
    }

    /** The rows of a spec's edid.hex. */
    public static List<String> hexRows(Edid edid) {
        byte[] bytes = edid.ownBytes();
        return IntStream.range(0, bytes.length / ROW)
                .mapToObj(
                        row -> HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, row * ROW, (row + 1) * ROW))
                .toList();
    }

    private static String key(Draft draft) {
        return Names.plain(draft.spec().path("maker").asText()) + "/"
                + Names.plain(draft.spec().path("model").asText());
    }

    private Draft draft() {
        spec.put("format", Panel.FORMAT)
                .put("maker", edid.maker().matches("[A-Z]{3}") ? edid.makerName() : "Unknown maker")
                .put("model", edid.model().orElse(edid.id()));
        read("/maker", "Panel", "Maker");
        read("/model", "Panel", "Model");
        display();
        edid.chromaticity().forEach(this::colour);
        List<String> modes =
                edid.timings().stream().filter(this::isMode).map(this::mode).toList();
        ObjectNode table = spec.putObject("edid").put("source", SOURCE);
        hexRows(edid).forEach(table.putArray("hex")::add);
        if (modes.size() == edid.timings().size()) {
            modes.forEach(table.putArray("timingModes")::add);
        }
        read("/edid/hex", SOURCE, "Bytes");
        gap("/link/type", "Interface");
        gap("/supplies", "Supplies");
        gap("/connectors", "Pins");
        gap("/sequences", "Power sequence");
        return new Draft(spec, readings, gaps);
    }

    private void display() {
        ObjectNode display = spec.putObject("display").put("source", SOURCE);
        edid.pixels()
                .ifPresentOrElse(
                        pixels -> {
                            display.putObject("pixels").put("h", pixels.h()).put("v", pixels.v());
                            read("/display/pixels", "Display", "Resolution");
                        },
                        () -> gap("/display/pixels", "Resolution"));
        edid.imageMm()
                .ifPresentOrElse(
                        size -> {
                            display.putObject("activeAreaMm")
                                    .put("h", (int) size.h())
                                    .put("v", (int) size.v());
                            display.withObject("/about/activeAreaMm")
                                    .put("status", "inferred")
                                    .put("note", "The EDID's image size, in whole millimetres.");
                            read("/display/activeAreaMm", "Display", "Active area");
                        },
                        () -> gap("/display/activeAreaMm", "Active area"));
        if (edid.bitsPerColor() == null) {
            gap("/display/bitsPerColor", "Colour depth");
        } else {
            display.put("bitsPerColor", edid.bitsPerColor());
            read("/display/bitsPerColor", "Display", "Colour depth");
        }
    }

    private void colour(String name, List<Double> point) {
        ObjectNode colour = spec.withObject("/optics").put("source", SOURCE).putObject(name);
        typical(colour, "x", point.get(0));
        typical(colour, "y", point.get(1));
        read("/optics/" + name, "Optics", "Chromaticity, " + name);
    }

    /** A monitor also lists the timings that it scales, which are not its panel's. */
    private boolean isMode(DetailedTiming timing) {
        return timing.plain() && timing.possible() && edid.pixels().equals(Optional.of(timing.pixels()));
    }

    private String mode(DetailedTiming timing) {
        VideoTiming video = timing.video();
        ArrayNode modes = spec.withArray("/modes");
        int number = edid.timings().indexOf(timing) + 1;
        String rate = Numbers.rounded(video.refreshHz(), 2) + " Hz";
        String name = modes.findValuesAsText("name").contains(rate) ? rate + ", timing " + number : rate;
        read("/modes/" + modes.size(), "Timing", name);
        ObjectNode mode = modes.addObject()
                .put("name", name)
                .put("source", "EDID timing " + number)
                .put("pixelsPerClock", 1);
        typical(mode, "clockMHz", video.clockMHz());
        typical(mode, "refreshHz", video.refreshHz());
        axis(mode, "h", List.of(video.hTotal(), video.hFront(), video.hSync(), video.hBack()), timing.hSync());
        axis(mode, "v", List.of(video.vTotal(), video.vFront(), video.vSync(), video.vBack()), timing.vSync());
        return name;
    }

    private static void axis(ObjectNode mode, String axis, List<Integer> counts, @Nullable Polarity polarity) {
        List<String> parts = List.of("Total", "Front", "Sync", "Back");
        for (int i = 0; i < parts.size(); i++) {
            mode.putObject(axis + parts.get(i)).put("typ", counts.get(i));
        }
        if (polarity != null) {
            mode.put(axis + "SyncPolarity", Names.of(polarity));
        }
    }

    private static void typical(ObjectNode parent, String field, double value) {
        parent.putObject(field).put("typ", Double.parseDouble(Numbers.rounded(value, 3)));
    }

    private void read(String pointer, String group, String label) {
        readings.add(new Draft.Reading(pointer, group, label, found.place()));
    }

    private void gap(String pointer, String label) {
        gaps.add(new Draft.Gap(pointer, label, "The EDID does not give it.", null));
    }
}
