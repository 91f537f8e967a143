package org.panelbench.library;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;

/** Reads a spec only as far as its row in the library needs, which is usually a twentieth of it. */
final class SpecHead {
    private static final Set<String> FIELDS = Set.of("format", "maker", "model", "display", "link");

    private SpecHead() {}

    /** Empty where anything is unusual: reading the whole file then tells what. */
    static Optional<Listing> read(Path path) {
        try (JsonParser parser = Json.MAPPER.createParser(Files.newInputStream(path));
                TokenBuffer head = new TokenBuffer(parser)) {
            Set<String> wanted = new HashSet<>(FIELDS);
            parser.nextToken();
            head.writeStartObject();
            while (!wanted.isEmpty() && parser.nextToken() == JsonToken.FIELD_NAME) {
                if (wanted.remove(parser.currentName())) {
                    head.copyCurrentStructure(parser);
                } else {
                    parser.nextToken();
                    parser.skipChildren();
                }
            }
            head.writeEndObject();
            return Optional.of(JsonFiles.STRICT.readValue(head.asParser(), Panel.class))
                    .filter(panel -> panel.format() == Panel.FORMAT)
                    .map(Listing::of);
        } catch (IOException unusual) {
            return Optional.empty();
        }
    }
}
