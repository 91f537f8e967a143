package org.panelbench.spec;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the text files that are built in beside a class. */
public final class Resources {
    private Resources() {}

    public static String text(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without blank lines, and without comments, which start with "#". */
    public static Stream<String> lines(Class<?> owner, String name) {
        return text(owner, name).lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    }
}
