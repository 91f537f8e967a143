package org.panelbench.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV that a spreadsheet opens as it was meant: UTF-8 with a byte order mark, and text that stays text. */
public final class Csv {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    /** A spreadsheet shows these just as they are written. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,10})(\\.\\d{0,8}[1-9])?");

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");
    /** Would turn into a date, a time or another number: "8-3", "4000:1", "007", "1.0", "1E5". */
    private static final Pattern NUMBER_LIKE = Pattern.compile("\\d[\\d.,:/-]*+([eE][+-]?\\d+)?");

    private Csv() {}

    /** The whole file, to be written as UTF-8. */
    public static String of(List<List<String>> rows) {
        StringBuilder csv = new StringBuilder(BYTE_ORDER_MARK);
        for (List<String> row : rows) {
            csv.append(CSVFormat.RFC4180.format(row.stream().map(Csv::guarded).toArray()))
                    .append("\r\n");
        }
        return csv.toString();
    }

    /** Tab-separated, for pasting into a spreadsheet. */
    public static String forClipboard(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> guarded(cell.replaceAll("\\p{Cc}", " ")))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    /** Puts an apostrophe before text that a spreadsheet would calculate or convert. */
    public static String guarded(String text) {
        boolean altered =
                FORMULA.matcher(text).lookingAt() || NUMBER_LIKE.matcher(text).matches();
        return altered && !PLAIN_NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
