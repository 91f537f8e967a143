package org.panelbench.importer.edid;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbench.spec.BadInput;

/** The records that EEPROM programmers read and write. */
final class IntelHex {
    private static final Pattern RECORD = Pattern.compile("(?m)^[ \\t\"]*+:(\\p{XDigit}{10,}+)");
    private static final int FRAME = 5;
    private static final int DATA = 0;

    private IntelHex() {}

    static boolean holds(String text) {
        return RECORD.matcher(text).find();
    }

    static byte[] bytes(String origin, String text) {
        Map<Integer, byte[]> byAddress = new TreeMap<>();
        List<String> lines = text.lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            Matcher found = RECORD.matcher(lines.get(line));
            if (found.find()) {
                String digits = found.group(1);
                byte[] record = HexFormat.of().parseHex(digits, 0, digits.length() / 2 * 2);
                if (record.length != FRAME + Byte.toUnsignedInt(record[0])
                        || (byte) IntStream.range(0, record.length)
                                        .map(i -> record[i])
                                        .sum()
                                != 0) {
                    throw new BadInput(
                            origin + ", line " + (line + 1) + ": the Intel HEX record has a wrong length or checksum.");
                }
                if (record[3] == DATA) {
                    byAddress.put(
                            HexFormat.fromHexDigits(digits, 2, 6), Arrays.copyOfRange(record, 4, record.length - 1));
                }
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int start = byAddress.keySet().stream().findFirst().orElse(0);
        byAddress.forEach((address, data) -> {
            if (address != start + bytes.size()) {
                throw new BadInput(
                        "%s: no Intel HEX record starts at address 0x%04X.".formatted(origin, start + bytes.size()));
            }
            bytes.writeBytes(data);
        });
        return bytes.toByteArray();
    }
}
