package org.panelbench.sequence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;

/** The edges that a user gives to one interval of one panel. Its limits stay the datasheet's. */
public record Placement(Panel panel, String label, Edge from, Edge to, Interval.Basis basis) {
    private static final String NOTE = "Edges set by the user.";

    public Placement {
        if (from.nextCycle()) {
            throw new BadInput(label + " cannot start in the next power-up; only its end can lie there.");
        }
        if (from.equals(to)) {
            throw new BadInput(label + " cannot start and end at " + from.name() + ".");
        }
        if (from.signal().equals(to.signal()) && from.rank() > to.rank()) {
            throw new BadInput("%s cannot end at %s, which comes before %s. For the next power-up, use next.%s."
                    .formatted(label, to.name(), from.name(), to.name()));
        }
    }

    /** Every edge that an interval of this panel can have; those of the next power-up come last. */
    public static List<Edge> choices(Panel panel) {
        List<Edge> edges = Stream.of(
                        panel.supplies().stream().flatMap(rail -> Edge.RAIL_POINTS.stream()
                                .map(point -> new Edge(rail.name(), point, false))),
                        panel.intervals()
                                .filter(Interval::hasEdges)
                                .flatMap(interval -> Stream.of(interval.from(), interval.to()))
                                .map(Edge::of),
                        Edge.LOGIC.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        return Stream.concat(edges.stream(), edges.stream().filter(Edge::rises).map(Edge::inNextCycle))
                .toList();
    }

    /** The edge of this panel that has this name. */
    public static Edge edge(Panel panel, String name) {
        List<Edge> choices = choices(panel);
        return choices.stream()
                .filter(edge -> edge.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "The %s has no edge \"%s\". It has %s; put \"next.\" before one for the next power-up."
                                .formatted(
                                        panel.model(),
                                        name,
                                        choices.stream()
                                                .filter(edge -> !edge.nextCycle())
                                                .map(Edge::name)
                                                .collect(Collectors.joining(", ")))));
    }

    /** Changes the panel's spec file, given as a tree, and leaves its other fields alone. */
    public void applyTo(ObjectNode spec) {
        List<ObjectNode> found = new ArrayList<>();
        for (JsonNode table : spec.path("sequences")) {
            for (JsonNode interval : table.path("intervals")) {
                if (interval instanceof ObjectNode row
                        && row.path("label").asText().equals(label)) {
                    found.add(row);
                }
            }
        }
        if (found.size() != 1) {
            throw new BadInput("The file of the %s has %s labelled %s; exactly one is needed."
                    .formatted(panel.model(), Numbers.count(found.size(), "interval"), label));
        }
        ObjectNode row = found.get(0);
        row.remove(List.of("dipOf", "nextCycle"));
        row.put("from", from.name()).put("to", to.signal() + "." + to.point()).put("basis", Names.of(basis));
        if (to.nextCycle()) {
            row.put("nextCycle", true);
        }
        String note = row.path("note").asText("");
        row.put("note", note.contains(NOTE) ? note : (note + " " + NOTE).strip());
    }
}
