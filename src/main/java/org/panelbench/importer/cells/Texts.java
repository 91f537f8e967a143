package org.panelbench.importer.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the typography and the markup out of a datasheet's text. */
public final class Texts {
    /** No cell or line that states a value is longer, and the patterns stay quick. */
    private static final int MAX_LENGTH = 1500;

    private static final Pattern MATH = Pattern.compile("\\$+([^$]+)\\$+");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+)");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern NOTE = Pattern.compile(
            "(?i)[(\\[]?\\bnotes? ?\\(?\\d+(?:[-.,] ?\\d+)*\\)?[)\\]]?|\\(\\*+\\d*\\)|(?<=^[\\d.]{1,9})\\s\\d\\)$|[(\\[]?[*※]+ ?\\d?[)\\]]?$");
    private static final Map<String, String> SIGNS = Map.of(
            "pm", "±", "times", "×", "circ", "°", "mu", "μ", "theta", "θ", "phi", "φ", "Omega", "Ω", "leq", "≤", "geq",
            "≥", "sim", "~");
    private static final List<Rewrite> MARKUP = List.of(
            new Rewrite("(?i)<br ?/?>", "\n"),
            new Rewrite("(?<=m) ?(?:<sup>2</sup>|\\^\\{?2\\}?|²)", "2"),
            new Rewrite("<sup>[^<]*</sup>|[⁰¹²³⁴-⁹⁽⁾①-⑳]+", " "),
            new Rewrite(" ?<sub>", ""),
            new Rewrite("</?(?:sub|u|i|b|em|strong|p|span)>", ""),
            new Rewrite("^#+ +|^\\*\\*(?=\\S)|(?<=[^\\s*\\\\(])\\*\\*$", ""),
            new Rewrite("\\\\([*_|%#~])", "$1"),
            new Rewrite("[_^]?\\{|\\}|\\^(?=°)|[\\u00ad\\u200b\\ufeff]", ""),
            new Rewrite("[\\u2010-\\u2015\\u2212\\u2500\\u30fc]", "-"),
            new Rewrite("[\\u301c\\u223c]", "~"),
            new Rewrite("[º˚]", "°"),
            new Rewrite("【", "["),
            new Rewrite("】", "]"),
            new Rewrite("\\+ ?/ ?-", "±"),
            new Rewrite("\\h+", " "),
            new Rewrite(" ?\n ?", "\n"));

    private Texts() {}

    private record Rewrite(Pattern from, String to) {
        Rewrite(String from, String to) {
            this(Pattern.compile(from), to);
        }
    }

    /** "$V_{DD}$" and "Ｖ&lt;sub&gt;DD&lt;/sub&gt;" become "VDD", and every dash a hyphen. Line breaks stay. */
    public static String clean(String text) {
        String result = text.substring(0, Math.min(text.length(), MAX_LENGTH));
        result = COMMAND.matcher(result).replaceAll(command -> sign(command.group(1)));
        result = MATH.matcher(result)
                .replaceAll(math -> Matcher.quoteReplacement(math.group(1).replaceAll("(?<!\\\\)_(?![^{]*\\})", "")));

        for (Rewrite rewrite : MARKUP) {
            result = rewrite.from().matcher(result).replaceAll(rewrite.to());
        }
        return Normalizer.normalize(result, Normalizer.Form.NFKC).strip();
    }

    private static String sign(String command) {
        return command.matches("text\\w*|math\\w+|overline|left|right") ? "" : SIGNS.getOrDefault(command, command);
    }

    public static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    /** On one line and in lower case, for matching. */
    public static String key(String text) {
        return oneLine(text).toLowerCase(Locale.ROOT);
    }

    /** Without marks such as "(Note 2)", "*1" and "(*)". */
    public static String withoutNotes(String text) {
        return oneLine(NOTE.matcher(text).replaceAll(" "));
    }
}
