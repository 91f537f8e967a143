package org.panelbench.edid;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** EDIDs put together from the standards' layouts and CTA-861's 1080p and 720p timings. */
public final class Samples {
    public static final String FULL_HD = "023A801871382D40582C4500 58C21000001E";
    static final String HD = "011D007251D01E206E285500 58C21000001E";

    private Samples() {}

    /** ABC's product 0x1234, named "SAMPLE 15", 344 × 194 mm. */
    public static byte[] of(String... extensions) {
        String base = "00FFFFFFFFFFFF00 0443 3412 00000000 0A1E 0104 A5 2213 78 02 EE91A3544C99260F5054 000000"
                + "01".repeat(16)
                + FULL_HD
                + "000000FC00 53414D504C45203135 0A202020"
                + ("0000001000" + "00".repeat(13)).repeat(2)
                + "%02X".formatted(extensions.length);
        byte[] bytes = Arrays.copyOf(hex(base), Edid.BLOCK * (1 + extensions.length));
        for (int i = 0; i < extensions.length; i++) {
            System.arraycopy(hex(extensions[i]), 0, bytes, Edid.BLOCK * (i + 1), hex(extensions[i]).length);
        }
        return sealed(bytes);
    }

    public static byte[] withCta() {
        return of("02030400" + HD);
    }

    /** With every checksum put right. */
    public static byte[] sealed(byte[] bytes) {
        for (int start = 0; start < bytes.length; start += Edid.BLOCK) {
            bytes[start + 127] = (byte)
                    -IntStream.range(start, start + 127).map(i -> bytes[i]).sum();
        }
        return bytes;
    }

    /** Sixteen bytes to a line, each line behind a prefix made from its offset. */
    public static String rows(byte[] bytes, IntFunction<String> prefix, HexFormat format) {
        return IntStream.range(0, bytes.length / 16)
                .mapToObj(row -> prefix.apply(16 * row) + format.formatHex(bytes, 16 * row, 16 * row + 16) + "\n")
                .collect(Collectors.joining());
    }

    public static String xrandr(String output, byte[] bytes) {
        return output + " connected 1920x1080+0+0\n\tEDID: \n" + rows(bytes, at -> "\t\t", HexFormat.of())
                + "\tscaling mode: None\n";
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }
}
