package org.panelbench.edid;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.panelbench.edid.Field.Bits;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Size;
import org.panelbench.timing.VideoTiming;

/** The 18-byte descriptors of E-EDID 1.4, section 3.10. */
final class Descriptors {
    static final int LENGTH = 18;

    static final Field CLOCK = new Field("pixel clock", "MHz", 0.01, 1, Bits.whole(0), Bits.whole(1));
    static final Field H_ACTIVE = count("active width", "pixels", 2, new Bits(4, 4, 4));
    static final Field H_BLANK = count("horizontal blanking", "pixels", 3, new Bits(4, 0, 4));
    static final Field V_ACTIVE = count("active height", "lines", 5, new Bits(7, 4, 4));
    static final Field V_BLANK = count("vertical blanking", "lines", 6, new Bits(7, 0, 4));
    static final Field H_FRONT = count("horizontal front porch", "pixels", 8, new Bits(11, 6, 2));
    static final Field H_SYNC = count("horizontal sync", "pixels", 9, new Bits(11, 4, 2));
    static final Field V_FRONT =
            new Field("vertical front porch", "lines", 1, 0, new Bits(10, 4, 4), new Bits(11, 2, 2));
    static final Field V_SYNC = new Field("vertical sync", "lines", 1, 0, new Bits(10, 0, 4), new Bits(11, 0, 2));
    static final Field WIDTH = count("image width", "mm", 12, new Bits(14, 4, 4));
    static final Field HEIGHT = count("image height", "mm", 13, new Bits(14, 0, 4));

    static final int FLAGS = 17;
    static final int DIGITAL_SEPARATE_SYNC = 0x18;
    static final int V_SYNC_POSITIVE = 0x04;
    static final int H_SYNC_POSITIVE = 0x02;

    static final int TAG = 3;
    static final int PRODUCT_NAME = 0xFC;
    static final int FREE_TEXT = 0xFE;
    static final int DUMMY = 0x10;
    static final int TEXT = 5;
    static final int TEXT_LENGTH = LENGTH - TEXT;

    private Descriptors() {}

    static byte[] timing(VideoTiming timing, Mode mode, @Nullable Size imageMm) {
        byte[] bytes = new byte[LENGTH];
        CLOCK.write(bytes, timing.clockMHz());
        H_ACTIVE.write(bytes, timing.hActive());
        H_BLANK.write(bytes, timing.hTotal() - timing.hActive());
        V_ACTIVE.write(bytes, timing.vActive());
        V_BLANK.write(bytes, timing.vTotal() - timing.vActive());
        H_FRONT.write(bytes, timing.hFront());
        H_SYNC.write(bytes, timing.hSync());
        V_FRONT.write(bytes, timing.vFront());
        V_SYNC.write(bytes, timing.vSync());
        if (imageMm != null) {
            WIDTH.write(bytes, imageMm.h());
            HEIGHT.write(bytes, imageMm.v());
        }
        bytes[FLAGS] = (byte) (DIGITAL_SEPARATE_SYNC
                | (mode.vSyncPolarity() == Polarity.POSITIVE ? V_SYNC_POSITIVE : 0)
                | (mode.hSyncPolarity() == Polarity.POSITIVE ? H_SYNC_POSITIVE : 0));
        return bytes;
    }

    /** The three descriptors after the timing. */
    static byte[] name(WrittenName name) {
        ByteBuffer bytes = ByteBuffer.allocate(3 * LENGTH).put(text(PRODUCT_NAME, name.product()));
        name.freeText().forEach(part -> bytes.put(text(FREE_TEXT, part)));
        while (bytes.hasRemaining()) {
            bytes.put(tagged(DUMMY));
        }
        return bytes.array();
    }

    private static byte[] text(int tag, String text) {
        byte[] bytes = tagged(tag);
        byte[] padded = (text + "\n" + " ".repeat(TEXT_LENGTH)).getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(padded, 0, bytes, TEXT, TEXT_LENGTH);
        return bytes;
    }

    private static byte[] tagged(int tag) {
        byte[] bytes = new byte[LENGTH];
        bytes[TAG] = (byte) tag;
        return bytes;
    }

    private static Field count(String name, String unit, int lowByte, Bits high) {
        return new Field(name, unit, 1, 0, Bits.whole(lowByte), high);
    }
}
