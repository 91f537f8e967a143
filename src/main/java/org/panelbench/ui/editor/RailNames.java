package org.panelbench.ui.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.panelbench.spec.Json;

/** Keeps the edges, pins, ratings and discrepancies that name a supply attached to it while it is renamed. */
final class RailNames {
    private static final String SUPPLIES = "supplies.";

    private RailNames() {}

    /** Works from the tree before the typing began, so a name that passes through another supply's does no harm. */
    static void follow(JsonNode before, ObjectNode next, String pointer) {
        String old = before.at(pointer).asText();
        if (!pointer.matches("/supplies/\\d+/name") || old.isBlank()) {
            return;
        }
        String typed = next.at(pointer).asText();
        boolean shared = before.path("supplies")
                        .valueStream()
                        .filter(supply -> supply.path("name").asText().equals(old))
                        .count()
                > 1;
        if (!shared) {
            rename(before, next, old, typed.isBlank() ? old : typed);
        }
    }

    private static void rename(JsonNode before, JsonNode next, String old, String name) {
        if (next instanceof ObjectNode part) {
            for (String member : List.of("rail", "dipOf", "signalOverRail")) {
                if (before.path(member).asText().equals(old)) {
                    part.put(member, name);
                }
            }
            for (String end : List.of("from", "to")) {
                if (before.path(end).isTextual()) {
                    part.put(end, edge(before.path(end).asText(), old, name));
                }
            }
            String value = before.path("path").asText();
            if (value.startsWith(SUPPLIES + old + ".")) {
                part.put("path", SUPPLIES + name + value.substring((SUPPLIES + old).length()));
            }
            if (before.path("order").isArray()) {
                part.set(
                        "order",
                        Json.MAPPER.valueToTree(before.path("order")
                                .valueStream()
                                .map(edge -> edge(edge.asText(), old, name))
                                .toList()));
            }
            before.properties().forEach(member -> rename(member.getValue(), part.path(member.getKey()), old, name));
        } else {
            for (int i = 0; i < before.size(); i++) {
                rename(before.path(i), next.path(i), old, name);
            }
        }
    }

    private static String edge(String edge, String old, String name) {
        return edge.startsWith(old + ".") && edge.lastIndexOf('.') == old.length()
                ? name + edge.substring(old.length())
                : edge;
    }
}
