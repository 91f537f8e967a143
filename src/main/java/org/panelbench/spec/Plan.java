package org.panelbench.spec;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the user has chosen: edited timings, planned edges, PWM settings. Each feature keeps its own record under its
 * own key. Entries are held as JSON, so one that this version does not know survives a save.
 */
public record Plan(Map<String, JsonNode> entries) {
    public static final Plan EMPTY = new Plan(Map.of());

    public Plan {
        entries = Collections.unmodifiableMap(new TreeMap<>(entries));
    }

    public record Key<T>(String name, Class<T> type) {
        /** The same choice, kept apart for one panel. */
        public Key<T> of(Panel panel) {
            return new Key<>(name + ":" + panel.key(), type);
        }
    }

    public <T> Optional<T> get(Key<T> key) {
        return Optional.ofNullable(entries.get(key.name())).map(node -> Json.MAPPER.convertValue(node, key.type()));
    }

    public <T> Plan with(Key<T> key, T value) {
        Map<String, JsonNode> changed = new TreeMap<>(entries);
        changed.put(key.name(), Json.MAPPER.valueToTree(value));
        return new Plan(changed);
    }

    public Plan without(Key<?> key) {
        Map<String, JsonNode> changed = new TreeMap<>(entries);
        changed.remove(key.name());
        return new Plan(changed);
    }
}
