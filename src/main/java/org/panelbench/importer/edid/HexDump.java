package org.panelbench.importer.edid;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbench.edid.Edid;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.BadInput;

/**
 * Finds EDIDs in text by their header, and reads on for as long as the lines keep the shape of the header's line:
 * plain rows, rows behind an address or a log's prefix, C arrays, registry values and the like.
 */
final class HexDump {
    private static final Pattern SEPARATORS =
            Pattern.compile("[\\s\\p{Z},;\"'<>{}()\\[\\]=:|\\\\`]+|(?<=\\b\\p{XDigit}{2})-(?=\\p{XDigit}{2}\\b)");
    private static final Pattern HEX = Pattern.compile("(?:0?X|\\$)?([0-9A-F]++)[HU]?");
    private static final Pattern COMMENT = Pattern.compile("/\\*.{0,200}?\\*/|(?:^|\\s)(?://|#).*");
    private static final Pattern OUTPUT = Pattern.compile("^\"?(\\S+) (?:dis)?connected|\\\\DISPLAY\\\\(\\w+)\\\\");
    private static final Pattern DECIMAL_HEADER = Pattern.compile("\\b0(?:[\\s,;]{1,9}255){6}[\\s,;]{1,9}0\\b");
    /** Under this title, edid-decode prints bytes that its dump has shown already. */
    private static final String REPRINT = "Unknown EDID Extension Block";

    private static final int BLOCK_DIGITS = 2 * Edid.BLOCK;
    private static final int MOST_TITLE_LINES = 3;

    private final List<String> lines;
    /** Each line's words: hex digits alone where the word is a number, or else empty. */
    private final List<List<String>> rows;

    private final StringBuilder digits = new StringBuilder();
    private int next;

    private HexDump(String text) {
        lines = text.lines().toList();
        boolean decimal = DECIMAL_HEADER.matcher(text).find();
        boolean swapped = text.contains("ff00 ffff ffff 00ff");
        rows = lines.stream()
                .map(line -> SEPARATORS
                        .splitAsStream(COMMENT.matcher(line).replaceAll(" ").toUpperCase(Locale.ROOT))
                        .filter(word -> !word.isEmpty())
                        .map(word -> number(word, decimal, swapped))
                        .toList())
                .toList();
    }

    static Haul read(String origin, String text) {
        return new HexDump(text).read(origin);
    }

    /** @param swapped plain hexdump prints 16-bit words, low byte last */
    private static String number(String word, boolean decimal, boolean swapped) {
        if (decimal) {
            return word.matches("\\d{1,3}") && Integer.parseInt(word) <= 0xFF
                    ? "%02X".formatted(Integer.parseInt(word))
                    : "";
        }
        Matcher hex = HEX.matcher(word);
        String number = hex.matches() ? hex.group(1) : "";
        if (swapped && number.length() == 4) {
            return number.substring(2) + number.substring(0, 2);
        }
        return number.length() == 1 ? "0" + number : number;
    }

    private Haul read(String origin) {
        Haul haul = Haul.empty();
        String output = "";
        int lastEnd = -1;
        while (next < rows.size()) {
            int line = next++;
            Matcher named = OUTPUT.matcher(lines.get(line));
            if (named.find()) {
                output = Objects.requireNonNullElse(named.group(1), named.group(2));
            }
            int column = headerColumn(line);
            if (column >= 0 && !(line > 0 && lines.get(line - 1).contains(REPRINT))) {
                String name = output;
                int before = haul.edids().size();
                haul.attempt(() -> Haul.of(edidAt(origin, name, line, column)));
                if (line == lastEnd
                        && name.isEmpty()
                        && before > 0
                        && haul.edids().size() > before) {
                    joinRepeat(haul.edids());
                }
                lastEnd = next;
                output = "";
            }
        }
        return haul;
    }

    /** An EEPROM that is read past its end starts again, and that is surplus rather than another display. */
    private static void joinRepeat(List<FoundEdid> found) {
        FoundEdid first = found.get(found.size() - 2);
        byte[] head = first.edid().bytes();
        byte[] tail = found.get(found.size() - 1).edid().bytes();
        if (Arrays.equals(head, 0, Edid.BLOCK, tail, 0, Edid.BLOCK) && head.length + tail.length <= Edid.MAX_BYTES) {
            byte[] both = ByteBuffer.allocate(head.length + tail.length)
                    .put(head)
                    .put(tail)
                    .array();
            found.remove(found.size() - 1);
            found.set(found.size() - 1, FoundEdid.of(first.origin(), first.output(), first.place(), both, List.of()));
        }
    }

    private FoundEdid edidAt(String origin, String output, int line, int column) {
        List<String> first = rows.get(line);
        digits.setLength(0);
        digits.append(bytes(first, column));
        if (column == 1 && !first.get(0).isEmpty() && first.get(0).length() <= 8) {
            addressedRows(first.get(0));
        } else {
            if (column == 0
                    && first.contains("")
                    && next < rows.size()
                    && !rows.get(next).contains("")) {
                // A remark beside the first row may start with a number, so the second row gives the width.
                int width = bytes(rows.get(next), 0).length();
                digits.setLength(width >= Edid.HEADER.length() ? Math.min(width, digits.length()) : digits.length());
            }
            plainRows(first.size(), column);
        }
        if (digits.length() < BLOCK_DIGITS) {
            throw new BadInput("%s, line %s: the EDID breaks off after %s of its first 128 bytes."
                    .formatted(origin, Math.min(next + 1, rows.size()), digits.length() / 2));
        }
        return FoundEdid.of(
                origin, output, Place.onLine(line + 1), HexFormat.of().parseHex(digits), List.of());
    }

    /** The word at which a header starts, which may run on over the next lines; or -1. */
    private int headerColumn(int line) {
        List<String> row = rows.get(line);
        for (int column = 0; column < row.size(); column++) {
            String word = row.get(column);
            if (word.startsWith("00") && (Edid.HEADER.startsWith(word) || word.startsWith(Edid.HEADER))) {
                List<String> start = row.subList(column, Math.min(row.size(), column + 8));
                StringBuilder seen = new StringBuilder(bytes(start, 0));
                for (int more = line + 1;
                        !start.contains("")
                                && seen.length() < Edid.HEADER.length()
                                && more < Math.min(rows.size(), line + 16)
                                && !rows.get(more).contains("");
                        more++) {
                    seen.append(bytes(rows.get(more), 0));
                }
                if (seen.toString().startsWith(Edid.HEADER)) {
                    return column;
                }
            }
        }
        return -1;
    }

    private void plainRows(int words, int column) {
        int width = digits.length();
        int titles = 0;
        for (; next < rows.size() && !startsAnother(); next++) {
            List<String> row = rows.get(next);
            if (!row.contains("")
                    && bytes(row, 0).length() == String.join("", row).length()) {
                digits.append(bytes(row, 0));
            } else if (width >= Edid.HEADER.length()
                    && (column == 0 || row.size() == words)
                    && bytes(row, column).length() >= width) {
                digits.append(bytes(row, column), 0, width);
            } else if (awaitsBlock() && titles < MOST_TITLE_LINES) {
                titles++;
            } else {
                return;
            }
        }
    }

    /** Addresses are hex, or decimal or octal, and may start again with each block. A "*" stands for repeats. */
    private void addressedRows(String firstAddress) {
        int width = digits.length();
        List<Integer> radixes = new ArrayList<>(List.of(16, 10, 8));
        boolean repeats = false;
        int titles = 0;
        for (; next < rows.size() && !startsAnother(); next++) {
            List<String> row = rows.get(next);
            if (row.isEmpty() || lines.get(next).strip().equals("*")) {
                repeats |= !row.isEmpty();
                continue;
            }
            IntToLongFunction offset = radix -> address(row.get(0), radix) - address(firstAddress, radix);
            while (repeats && digits.length() / 2 < Math.min(offset.applyAsLong(radixes.get(0)), Edid.MAX_BYTES)) {
                digits.append(digits.substring(digits.length() - width));
            }
            repeats = false;
            int have = digits.length() / 2;
            List<Integer> fitting = radixes.stream()
                    .filter(radix -> List.of((long) have, (long) have % Edid.BLOCK, have % 256L)
                            .contains(offset.applyAsLong(radix)))
                    .toList();
            String data = bytes(row, 1);
            boolean ruler = data.startsWith("0102030405060708");
            if (!fitting.isEmpty() && !ruler) {
                radixes.retainAll(fitting);
                digits.append(data, 0, Math.min(width, data.length()));
            } else if (awaitsBlock() && titles < MOST_TITLE_LINES) {
                titles++;
            } else {
                return;
            }
        }
    }

    private static long address(String word, int radix) {
        boolean valid = !word.isEmpty()
                && word.length() <= 8
                && word.chars().allMatch(digit -> Character.digit(digit, radix) >= 0);
        return valid ? Long.parseLong(word, radix) : Integer.MIN_VALUE;
    }

    private boolean startsAnother() {
        return digits.length() % BLOCK_DIGITS == 0
                && (headerColumn(next) >= 0 || OUTPUT.matcher(lines.get(next)).find());
    }

    private boolean awaitsBlock() {
        return digits.length() % BLOCK_DIGITS == 0
                && digits.length() / BLOCK_DIGITS
                        <= HexFormat.fromHexDigits(digits, BLOCK_DIGITS - 4, BLOCK_DIGITS - 2);
    }

    /** The digits of the words from this one up to the first that is not whole bytes. */
    private static String bytes(List<String> row, int column) {
        return row.stream()
                .skip(column)
                .takeWhile(word -> !word.isEmpty() && word.length() % 2 == 0)
                .collect(Collectors.joining());
    }
}
