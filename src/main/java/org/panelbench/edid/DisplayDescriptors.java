package org.panelbench.edid;

import java.nio.charset.StandardCharsets;

/** Reads an 18-byte descriptor: E-EDID 1.4, section 3.10. */
final class DisplayDescriptors {
    private static final int SERIAL_TEXT = 0xFF;
    private static final int RANGE_LIMITS = 0xFD;
    private static final int LAST_MAKER_TAG = 0x0F;

    private DisplayDescriptors() {}

    static void read(Decoding edid, int offset) {
        if (edid.word(offset) != 0) {
            Timings.descriptor(edid, offset);
            return;
        }
        edid.group("Descriptors");
        int tag = edid.at(offset + Descriptors.TAG);
        switch (tag) {
            case Descriptors.PRODUCT_NAME -> edid.add("Product name", text(edid, offset), offset, Descriptors.LENGTH);
            case Descriptors.FREE_TEXT -> edid.add("Text", text(edid, offset), offset, Descriptors.LENGTH);
            case SERIAL_TEXT -> edid.add("Serial number text", text(edid, offset), offset, Descriptors.LENGTH);
            case RANGE_LIMITS -> edid.add("Range limits", limits(edid, offset), offset, Descriptors.LENGTH);
            case Descriptors.DUMMY -> edid.add("Descriptor", "unused", offset, Descriptors.LENGTH);
            default ->
                edid.add(
                        "Descriptor",
                        tag <= LAST_MAKER_TAG ? "the maker's own data" : "type 0x%02X, not decoded".formatted(tag),
                        offset,
                        Descriptors.LENGTH);
        }
    }

    /** A dot stands for each byte that is not a printable character. */
    private static String text(Decoding edid, int offset) {
        return spacedText(edid, offset).strip();
    }

    static String spacedText(Decoding edid, int offset) {
        return new String(edid.bytes, offset + Descriptors.TEXT, Descriptors.TEXT_LENGTH, StandardCharsets.ISO_8859_1)
                .replaceFirst("(?s)[\\x00 ]*(\n.*)?\\z", "")
                .replaceAll("[^ -~]", "·");
    }

    private static String limits(Decoding edid, int offset) {
        int[] limit = new int[4];
        for (int i = 0; i < limit.length; i++) {
            // A flag bit adds 255 to each of the four limits.
            limit[i] = edid.at(offset + 5 + i) + 255 * (edid.at(offset + 4) >> i & 1);
        }
        return "%s to %s Hz, %s to %s kHz, up to %s MHz"
                .formatted(limit[0], limit[1], limit[2], limit[3], 10 * edid.at(offset + 9));
    }
}
