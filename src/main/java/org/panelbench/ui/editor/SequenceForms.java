package org.panelbench.ui.editor;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.library.SequenceTemplate;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.form.EditedTree;
import org.panelbench.ui.form.Form;
import org.panelbench.ui.form.Option;

/** The fields for power sequences. */
final class SequenceForms {
    private SequenceForms() {}

    static void sequences(Form form) {
        MenuButton templates = new MenuButton("Start from a template", new FontIcon(Feather.COPY));
        templates.setId("sequence-templates");
        for (SequenceTemplate template : SequenceTemplate.all()) {
            templates.getItems().add(Layouts.menuItem(template.title(), "", () -> form.tree()
                    .change(template::addTo)));
        }
        form.add(
                Layouts.toolbar(
                        templates,
                        Layouts.wrapped(
                                Layouts.muted(
                                        "A template gives the usual edges. The labels and limits are yours to take from the datasheet."))));
        templates.setMinWidth(Region.USE_PREF_SIZE);
        form.list("Sequence", "sequences", sequence -> sequence.text("Name", "name")
                .text(BodyForms.SOURCE, "source")
                .caption("Intervals", "intervals")
                .list(
                        "Interval",
                        "intervals",
                        SequenceForms::title,
                        row -> row.limits("Time", "ms", "ms"),
                        SequenceForms::interval)
                .caption("Behaviour stated in words", "cases")
                .list("Case", "cases", SequenceForms::behaviour)
                .lines("Notes, one a line", "notes"));
    }

    /** An interval whose edges a person has picked is assumed, until they say that the datasheet states them. */
    static void place(ObjectNode spec, String pointer) {
        if (pointer.matches("/sequences/\\d+/intervals/\\d+/(from|to|dipOf)")
                && spec.at(JsonPointer.compile(pointer).head()) instanceof ObjectNode interval) {
            boolean placed = interval.has("dipOf") || (interval.has("from") && interval.has("to"));
            interval.put("basis", Names.of(placed ? Interval.Basis.ASSUMED : Interval.Basis.UNKNOWN));
        }
    }

    private static Stream<String> rails(EditedTree tree) {
        return tree.at("/supplies")
                .valueStream()
                .map(supply -> supply.path("name").asText(""))
                .filter(name -> !name.isEmpty());
    }

    private static List<Option> edges(EditedTree tree) {
        Stream<Edge> ofRails = rails(tree).flatMap(rail -> Stream.of("rise10", "rise90", "fall90", "fall10")
                .map(point -> new Edge(rail, point, false)));
        Stream<Edge> inUse = Stream.of("from", "to")
                .flatMap(end -> tree.at("/sequences").findValuesAsText(end).stream())
                .filter(name -> !name.isEmpty())
                .map(Edge::of);
        return Stream.of(ofRails, Edge.LOGIC.stream(), inUse)
                .flatMap(some -> some)
                .distinct()
                .map(edge -> Option.of(edge.name(), edge.title()))
                .toList();
    }

    /** "t3: video on to backlight on". */
    private static String title(JsonNode item) {
        try {
            Interval interval = Json.MAPPER.treeToValue(item, Interval.class);
            String edges = interval.hasEdges()
                    ? Edge.of(interval.from()).title()
                            + (interval.nextCycle() ? " to the next " : " to ")
                            + Edge.of(interval.to()).title()
                    : interval.dipOf().isEmpty() ? "edges unknown" : "a dip of " + interval.dipOf();
            return interval.label() + ":  " + edges;
        } catch (JsonProcessingException e) {
            return "";
        }
    }

    private static void interval(Form form) {
        form.text("Label", "label")
                .number("Typical time", "ms/typ", "ms")
                .choice("Starts at", "from", "Unknown", () -> edges(form.tree()))
                .choice("Ends at", "to", "Unknown", () -> edges(form.tree()))
                .flag("Ends in the next power-up", "nextCycle")
                .choice("Or limits a dip of", "dipOf", "No rail", () -> rails(form.tree())
                        .map(rail -> Option.of(rail, rail))
                        .toList())
                .choice("Edges are", "basis", Interval.Basis.class, basis -> switch (basis) {
                    case STATED -> "Stated in the datasheet";
                    case INFERRED -> "Inferred from the datasheet";
                    case ASSUMED -> "Assumed";
                    case UNKNOWN -> "Unknown";
                })
                .flag("Does not apply where the straps are left open", "voidWhenOpen")
                .text("Note", "note");
    }

    private static void behaviour(Form form) {
        form.text("Name", "name")
                .paragraph("Description", "description")
                .lines("Edges in order, one a line", "order")
                .number("Delay of the last edge", "delayFrames", "frames");
    }
}
