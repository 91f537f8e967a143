package org.panelbench.importer.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text export spells its cells.
 *
 * @param separator a space stands for any run of blanks
 * @param decimalPoint with {@code decimalComma} where the head of the file shows neither, or both
 */
record Dialect(char separator, boolean decimalPoint, boolean decimalComma) {
    private static final int SURE = 1000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \u00A0\u202F])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern OVER_RANGE =
            Pattern.compile("(?i)[-+]?(∞|\\?|inf(inity)?|1\\.#INF0*|over ?(range|load|flow)?|ovld|ol|\\*+)");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)-?nan|#?n/?a|null|-+|");
    private static final Pattern DATA_LINE = Pattern.compile("[\\s\"',;|]*[-+−]?[.,]?\\d");
    private static final Pattern SPACED_COMMA_NUMBERS =
            Pattern.compile("\\s*[-+\\deE]+(,[-+\\deE]+)?( +[-+\\deE]+(,[-+\\deE]+)?)+\\s*");
    private static final Pattern LONE_COMMA_NUMBER = Pattern.compile("\\s*-?\\d+,\\d{2,}([eE][-+]?\\d+)?\\s*");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern DATE_AND_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) (?=\\d\\d:)");

    /** Judged by the rows of numbers, since a preamble may be written otherwise. */
    static Dialect of(List<String> lines) {
        List<String> rows = new ArrayList<>();
        for (int i = lines.size() - 1; i >= 0 && rows.size() < 60; i--) {
            if (DATA_LINE.matcher(lines.get(i)).lookingAt()) {
                rows.add(lines.get(i));
            }
        }
        Dialect either = new Dialect(separatorOf(rows, lines), true, true);
        int points = 0;
        int commas = 0;
        for (String row : rows) {
            for (String cell : either.split(row)) {
                if (NUMBER.matcher(cell).matches() || GROUPED.matcher(cell).matches()) {
                    // "1,234" may be a thousand, so it counts for less than "0,5".
                    int weight = NUMBER.matcher(cell).matches()
                                    && GROUPED.matcher(cell).matches()
                            ? 1
                            : SURE;
                    points += cell.lastIndexOf('.') > cell.lastIndexOf(',') ? weight : 0;
                    commas += cell.lastIndexOf(',') > cell.lastIndexOf('.') ? weight : 0;
                }
            }
        }
        return Math.min(points, commas) >= SURE
                ? either
                : new Dialect(either.separator, points >= commas, commas >= points);
    }

    private static char separatorOf(List<String> rows, List<String> lines) {
        for (char separator : new char[] {';', '|', '\t'}) {
            if (most(rows, row -> row.strip().indexOf(separator) >= 0 && !row.contains(",\t"))) {
                return separator;
            }
        }
        if (most(rows, row -> SPACED_COMMA_NUMBERS.matcher(row).matches())) {
            return ' ';
        }
        if (most(rows, row -> LONE_COMMA_NUMBER.matcher(row).matches())
                && rows.stream().map(row -> row.split(",", -1)[0]).distinct().count() < rows.size()
                && lines.stream()
                        .noneMatch(line ->
                                line.contains(",") && !DATA_LINE.matcher(line).lookingAt())) {
            return ';';
        }
        return most(rows, row -> !row.contains(",") && row.strip().contains(" ")) ? ' ' : ',';
    }

    private static boolean most(List<String> rows, Predicate<String> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    /** The cells of a line, without their quotes and padding. */
    List<String> split(String line) {
        String text = separator == ' '
                ? BLANKS.matcher(DATE_AND_TIME.matcher(line.strip()).replaceAll("$1T"))
                        .replaceAll(" ")
                : line;
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '"' && quoted && text.startsWith("\"", i + 1)) {
                cell.append(text.charAt(++i));
            } else if (letter == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (letter == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else {
                cell.append(letter == '\u00A0' || letter < ' ' ? ' ' : letter);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }

    /** Infinite for an over-range mark; NaN for a blank and for text, which {@link #isText} tells apart. */
    double value(String cell) {
        String text = cell.replace('−', '-');
        if (NUMBER.matcher(text).matches() && isDecimal(text)) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String plain = text.replace(grouped.group(1), "");
            return isDecimal(plain) ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
        }
        return OVER_RANGE.matcher(text).matches() ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    boolean isText(String cell) {
        return !NO_VALUE.matcher(cell).matches() && Double.isNaN(value(cell)) && !Stamps.isStamp(cell);
    }

    /** A number or a time stamp. */
    boolean isNumber(String cell) {
        return Double.isFinite(value(cell)) || Stamps.isStamp(cell);
    }

    private boolean isDecimal(String number) {
        return (decimalPoint || number.indexOf('.') < 0) && (decimalComma || number.indexOf(',') < 0);
    }
}
