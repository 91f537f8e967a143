package org.panelbench.export;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Line comments. Nothing in the text can end one, or splice the next line on to it. */
final class Comments {
    private static final Pattern LINE = Pattern.compile("(.{1,100})(?: +|$)|(.{100})");

    private Comments() {}

    /** Each paragraph is wrapped, with its further lines indented. An empty one is a blank comment line. */
    static String of(String marker, List<String> paragraphs) {
        StringBuilder text = new StringBuilder();
        for (String paragraph : paragraphs) {
            String indent = paragraph.startsWith(" ") ? "  " : "";
            List<String> lines = LINE.matcher(plain(paragraph))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            for (int i = 0; i < lines.size(); i++) {
                text.append(line(marker + indent + (i == 0 ? "" : "  "), lines.get(i)))
                        .append('\n');
            }
            text.append(lines.isEmpty() ? marker + "\n" : "");
        }
        return text.toString();
    }

    /** A closing backslash would join the next line in C, and so would its trigraph. */
    static String line(String marker, String text) {
        return marker + " " + plain(text).replaceAll("\\?(?=\\?)", "? ").replaceAll("\\\\$", "\\\\.");
    }

    private static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ").strip();
    }
}
