package org.panelbench.importer.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.cells.Values;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Range;

/** Reads limits written as "0.5 ms &lt; t1 ≤ 10 ms" or "T4 ≥ 1 s". A strict bound is kept as the limit. */
final class Inequalities {
    static final String UNIT = "(?:[mμu]?s(?:ec(?:ond)?s?)?)\\b";

    private static final String SIGN = "(<=|>=|=<|[<>≤≥≦≧⩽⩾])";
    private static final String TIME = "(" + Values.NUMBER + ")(?![\\d]|\\.\\d) ?(?:[(\\[]?(" + UNIT + ")[)\\]]?)?";
    private static final Pattern CHAIN = Pattern.compile(
            "(?<![\\w.+*/])(?<![+*/] )(?:" + TIME + " ?" + SIGN + " ?)?(t(?: (?=\\d))?\\w{1,8}+)(?! ?[+*/]| ?- ?t)(?: ?"
                    + SIGN + " ?" + TIME + ")?",
            Pattern.CASE_INSENSITIVE);
    /** After a bare number: a unit that is not a time, or the rest of a formula. */
    private static final Pattern FOREIGN = Pattern.compile("(?i) ?(?:[+*/×%°]|(?:frames?|v|ns|clk|lines?|h|min|x)\\b)");

    private static final Pattern FORMULA = Pattern.compile(" ?[+/×]");

    private Inequalities() {}

    /** @param unit what a table gives for numbers that have none; may be empty */
    static List<Limit> in(String text, String unit, Place place) {
        List<Limit> limits = new ArrayList<>();
        Matcher chain = CHAIN.matcher(text);
        while (chain.find()) {
            boolean foreign = (chain.group(6) != null && chain.group(7) == null ? FOREIGN : FORMULA)
                    .matcher(text)
                    .region(chain.end(), text.length())
                    .lookingAt();
            boolean subtracted = text.substring(0, chain.start()).matches("(?is).*\\bt\\w+ ?- ?");
            if (!Limit.isLabel(chain.group(4)) || foreign || subtracted) {
                continue;
            }
            Double left = ms(chain.group(1), chain.group(2), chain.group(7), unit);
            Double right = ms(chain.group(6), chain.group(7), chain.group(2), unit);
            boolean rising = isLess(chain.group(left == null ? 5 : 3));
            boolean mixed = left != null && right != null && rising != isLess(chain.group(5));
            boolean unitless = (left == null && chain.group(1) != null) || (right == null && chain.group(6) != null);
            if ((left != null || right != null) && !mixed) {
                Range ms = rising ? new Range(left, null, right) : new Range(right, null, left);
                limits.add(new Limit(chain.group(4).replace(" ", ""), ms, "", unitless ? chain.group() : "", place));
            }
        }
        return limits;
    }

    private static boolean isLess(@Nullable String sign) {
        return sign != null && sign.matches(".?[<≤≦⩽].?");
    }

    private static @Nullable Double ms(
            @Nullable String number, @Nullable String own, @Nullable String other, String table) {
        if (number == null) {
            return null;
        }
        return Values.parse(number) == 0
                ? Double.valueOf(0)
                : Values.in(number, own != null ? own : other != null ? other : table, "ms");
    }
}
