package org.panelbench.importer.document;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.panelbench.spec.Resources;

/** Makers' words for one kind of table, kept as lines of "key = pattern". Lines with the same key are alternatives. */
public final class Wording {
    private static final Pattern SPACE = Pattern.compile("[\\s\\u200B\\uFEFF]+");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");

    private final Map<String, Pattern> patterns = new HashMap<>();

    /** Reads the wording.txt that lies beside a class. */
    public Wording(Class<?> owner) {
        Map<String, String> sources = new HashMap<>();
        Resources.lines(owner, "wording.txt")
                .map(line -> line.split(" += ", 2))
                .forEach(entry -> sources.merge(entry[0], entry[1], (a, b) -> a + "|" + b));
        sources.forEach((key, source) -> patterns.put(key, Pattern.compile(source, Pattern.CASE_INSENSITIVE)));
    }

    /** On one line, with plain letters, spaces and dashes. */
    public static String plain(String text) {
        String narrow =
                DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
        return SPACE.matcher(narrow).replaceAll(" ").strip();
    }

    public Pattern pattern(String key) {
        return Objects.requireNonNull(patterns.get(key), key);
    }

    public boolean is(String key, String text) {
        return pattern(key).matcher(plain(text)).matches();
    }

    public boolean occurs(String key, String text) {
        return pattern(key).matcher(plain(text)).find();
    }
}
