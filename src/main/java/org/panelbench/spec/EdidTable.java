package org.panelbench.spec;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The EDID as the datasheet lists it.
 *
 * @param hex rows of bytes, such as "00 FF FF FF"
 * @param timingModes for each detailed timing in order, the name of the mode that the datasheet labels it with
 */
public record EdidTable(List<String> hex, List<String> timingModes, String source, Map<String, Remark> about)
        implements Section {

    public EdidTable {
        for (String row : hex) {
            if (!row.replace(" ", "").matches("\\p{XDigit}*+")
                    || row.replace(" ", "").length() % 2 != 0) {
                throw new BadInput("\"" + row + "\" is not a row of hexadecimal bytes");
            }
        }
    }

    public byte[] bytes() {
        return HexFormat.of().parseHex(String.join("", hex).replace(" ", ""));
    }
}
