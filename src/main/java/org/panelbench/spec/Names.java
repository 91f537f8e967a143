package org.panelbench.spec;

import java.util.Locale;

/** Compares names as people type them, and spells them for files and labels. */
public final class Names {
    private Names() {}

    /** Upper case, with only letters and digits kept. */
    public static String plain(String name) {
        StringBuilder plain = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); ) {
            int letter = name.codePointAt(at);
            at += Character.charCount(letter);
            if (Character.isLetterOrDigit(letter)) {
                plain.appendCodePoint(Character.toUpperCase(letter));
            }
        }
        return plain.toString();
    }

    /** A name is one line, whatever was pasted into it. */
    public static String oneLine(String name) {
        return name.chars().anyMatch(Character::isISOControl)
                ? name.replaceAll("\\s*\\p{Cc}[\\s\\p{Cc}]*", " ").strip()
                : name;
    }

    /** With the first letter in upper case, to start a label or a sentence. */
    public static String capital(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** How an enum constant is spelled in files and JSON output: {@code MIPI_DSI} is "mipi-dsi". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
