package org.panelbench.importer.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;

/** Goes through a file line by line. A line of plain numbers is parsed from its bytes, without making an object. */
final class Lines {
    private static final int MAX_LINE_BYTES = 1 << 18;
    private static final long MAX_MANTISSA = 100_000_000_000_000_000L;
    private static final double[] TENS = IntStream.rangeClosed(0, 60)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private final Path file;
    private final TextSource source;
    private final byte separator;
    private final byte decimal;
    private final byte[] buffer = new byte[2 * MAX_LINE_BYTES + 1];

    private int at;
    /** Just past the last line end in the buffer, so that no scan needs to look for the buffer's end. */
    private int whole;

    private int filled;
    private int number;
    private boolean unended;

    Lines(Path file, TextSource source, Dialect dialect) {
        this.file = file;
        this.source = source;
        separator = (byte) dialect.separator();
        decimal = (byte) (dialect.decimalPoint() || separator == ',' ? '.' : ',');
    }

    boolean hasNext() throws IOException {
        return at < whole || refill();
    }

    /** Of the line last taken, from 1. */
    int number() {
        return number;
    }

    /** The line last taken ended with the file, not with a line end. */
    boolean wasUnended() {
        return unended;
    }

    String takeText() {
        int end = at;
        while (!isLineEnd(buffer[end])) {
            end++;
        }
        String text = TextFiles.decode(Arrays.copyOfRange(buffer, at, end));
        endLine(end);
        return text;
    }

    /**
     * Takes the next line if it holds only numbers and blanks, which become NaN.
     *
     * @param needed the fewest cells; the most is the array's length
     */
    boolean takeNumbers(double[] cells, int needed) {
        byte[] bytes = buffer;
        int place = at;
        int count = 0;
        while (count < cells.length) {
            place = cell(bytes, place, cells, count++);
            if (place < 0) {
                return false;
            }
            int end = place;
            while (bytes[place] == ' ') {
                place++;
            }
            if (bytes[place] == separator) {
                place++;
            } else if (isLineEnd(bytes[place])) {
                if (count < needed) {
                    return false;
                }
                Arrays.fill(cells, count, cells.length, Double.NaN);
                endLine(place);
                return true;
            } else if (separator != ' ' || place == end) {
                return false;
            }
        }
        return false;
    }

    /** @return the place after the cell, or -1 where it is more than a plain number */
    private int cell(byte[] bytes, int from, double[] cells, int column) {
        int place = from;
        while (bytes[place] == ' ') {
            place++;
        }
        int start = place;
        // Noise about zero makes the sign unpredictable, so it is taken without a branch.
        int first = bytes[place] & 0xFF;
        int minus = ((first ^ '-') - 1) >>> 31;
        place += minus | (((first ^ '+') - 1) >>> 31);
        int digitsFrom = place;
        long mantissa = 0;
        int digit;
        while ((digit = bytes[place] - '0') >= 0 && digit <= 9) {
            mantissa = 10 * mantissa + digit;
            place++;
        }
        if (place == digitsFrom || place - digitsFrom > 17) {
            cells[column] = Double.NaN;
            return place == start ? place : -1;
        }
        int power = 0;
        if (bytes[place] == decimal) {
            while ((digit = bytes[++place] - '0') >= 0 && digit <= 9) {
                if (mantissa < MAX_MANTISSA) {
                    mantissa = 10 * mantissa + digit;
                    power--;
                }
            }
        }
        if ((bytes[place] | 0x20) == 'e') {
            byte sign = bytes[++place];
            place += sign == '-' || sign == '+' ? 1 : 0;
            digitsFrom = place;
            int exponent = 0;
            while ((digit = bytes[place] - '0') >= 0 && digit <= 9) {
                exponent = 10 * exponent + digit;
                place++;
            }
            if (place == digitsFrom || place - digitsFrom > 4) {
                return -1;
            }
            power += sign == '-' ? -exponent : exponent;
        }
        if (Math.abs(power) >= TENS.length) {
            return -1;
        }
        double signed = (double) ((mantissa ^ -minus) + minus);
        cells[column] = power < 0 ? signed / TENS[-power] : signed * TENS[power];
        return place;
    }

    private static boolean isLineEnd(byte letter) {
        return letter == '\n' || letter == '\r';
    }

    private void endLine(int end) {
        at = end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1);
        number++;
    }

    private boolean refill() throws IOException {
        if (unended) {
            return false;
        }
        filled -= whole;
        System.arraycopy(buffer, whole, buffer, 0, filled);
        at = 0;
        whole = 0;
        while (whole == 0) {
            if (filled > MAX_LINE_BYTES) {
                throw new BadInput(file + ", line " + (number + 1) + ": the line is longer than the limit of "
                        + (MAX_LINE_BYTES >> 10) + " kB.");
            }
            int count = source.read(buffer, filled, MAX_LINE_BYTES);
            if (count < 0) {
                if (filled == 0) {
                    return false;
                }
                unended = buffer[filled - 1] != '\r';
                buffer[filled++] = '\n';
            }
            filled += Math.max(0, count);
            // A carriage return at the very end may be half of a line end.
            whole = filled > 0 && buffer[filled - 1] == '\r' ? filled - 1 : filled;
            while (whole > 0 && !isLineEnd(buffer[whole - 1])) {
                whole--;
            }
        }
        return true;
    }
}
