package org.panelbench.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;
import org.panelbench.spec.Supply;

/**
 * The usual intervals of a kind of power sequence, for the user to fill with a datasheet's limits.
 *
 * @param feeds which of the panel's supplies "{rail}" stands for
 * @param usualRail the name of the supply that is added where the panel has no such one
 */
public record SequenceTemplate(String title, Supply.Feeds feeds, String usualRail, ObjectNode sequence) {
    public static List<SequenceTemplate> all() {
        try (InputStream in = SequenceTemplate.class.getResourceAsStream("sequence-templates.json")) {
            return List.of(Json.MAPPER.readValue(in, SequenceTemplate[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Appends the sequence. A label that the panel already uses gets a prime. */
    public void addTo(ObjectNode spec) {
        String rail = rail(spec);
        Set<String> labels = new HashSet<>(spec.path("sequences").findValuesAsText("label"));
        ObjectNode added = sequence.deepCopy();
        for (JsonNode item : added.path("intervals")) {
            ObjectNode interval = (ObjectNode) item;
            for (String end : List.of("from", "to")) {
                interval.put(end, interval.path(end).asText().replace("{rail}", rail));
            }
            while (!labels.add(interval.path("label").asText())) {
                interval.put("label", interval.path("label").asText() + "'");
            }
        }
        spec.withArrayProperty("sequences").add(added);
    }

    private String rail(ObjectNode spec) {
        for (JsonNode supply : spec.path("supplies")) {
            if (supply.hasNonNull("name") && supply.path("feeds").asText("lcd").equalsIgnoreCase(Names.of(feeds))) {
                return supply.path("name").asText();
            }
        }
        spec.withArrayProperty("supplies").addObject().put("name", usualRail).put("feeds", Names.of(feeds));
        return usualRail;
    }
}
