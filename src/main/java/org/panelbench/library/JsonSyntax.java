package org.panelbench.library;

import java.util.List;
import java.util.regex.Pattern;

/** Rewords the parser's complaints about the slips that people make when they type JSON by hand. */
final class JsonSyntax {
    private record Slip(Pattern complaint, String advice) {
        Slip(String complaint, String advice) {
            this(Pattern.compile(complaint), advice);
        }
    }

    private static final String FOUND = "^Unexpected character \\('";

    /** The first match counts. */
    private static final List<Slip> SLIPS = List.of(
            new Slip(FOUND + "[}\\]]'.*(field name|valid value)", "a comma or colon has nothing after it"),
            new Slip(FOUND + "[“”„‘’']'", "use straight double quotes (\")"),
            new Slip(FOUND + "[−–]'", "use a plain hyphen (-) as the minus sign"),
            new Slip(FOUND + "[\\h&&[^ \\t]]'", "there is a non-breaking or wide space: use plain spaces"),
            new Slip(FOUND + "[/#]'", "comments are not allowed"),
            new Slip(FOUND + "\\d'.*field name", "write numbers with a decimal point and no comma, such as 15.6"),
            new Slip(FOUND + "[\"{\\[]'.*expecting comma", "a comma is missing before this"),
            new Slip(
                    FOUND + "[.+]'|Leading zeroes",
                    "write a plain decimal number such as 0.5, with no plus sign or extra zero in front"),
            new Slip(
                    "expecting comma",
                    "a value runs on: numbers are decimal with no unit, and a quote in text is \\\""),
            new Slip("double-quote to start field name", "a field's name needs double quotes"),
            new Slip("^Unrecognized token", "text needs double quotes, and true and false are lower case"),
            new Slip("^Non-standard token", "NaN and Infinity are not numbers: leave an unknown value out"),
            new Slip("^Unrecognized character escape", "write a backslash in text twice (\\\\)"),
            new Slip("^Illegal unquoted character", "a closing quote is missing, or text holds a tab or line break"),
            new Slip("^Unexpected end-of-input", "the file ends too soon: a closing quote, ] or } is missing"),
            new Slip("^Document nesting depth", "it is nested too deeply"),
            new Slip("^Number value length", "a number has too many digits"));

    private JsonSyntax() {}

    static String explain(String complaint) {
        return SLIPS.stream()
                .filter(slip -> slip.complaint().matcher(complaint).find())
                .map(Slip::advice)
                .findFirst()
                .orElseGet(() -> complaint.replaceAll(
                        "(?s)\\s*(\\((start marker|for \\w+ starting) at|: enable `|\\(not recognized as one).*", ""));
    }
}
