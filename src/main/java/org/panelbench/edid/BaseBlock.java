package org.panelbench.edid;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.panelbench.edid.Field.Bits;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Optics;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Size;
import org.panelbench.timing.VideoTiming;

/** The first block of E-EDID 1.4, section 3. */
public final class BaseBlock {
    /** Stands for a maker whose PNP ID is not known: the format has no "unknown". */
    public static final String UNKNOWN_MAKER = "XXX";

    /** The header, then maker ID, product code, serial number, week, year (2006, the earliest allowed) and version. */
    private static final String OPENING = Edid.HEADER + "%04X" + "0000" + "00000000" + "00" + "10" + "0104";

    static final int INPUT = 0x14;
    static final int DIGITAL = 0x80;
    private static final int DISPLAY_PORT = 0x05;
    static final List<Integer> DEPTHS = List.of(6, 8, 10, 12, 14, 16);
    /** Zero in one of the two would turn the other into an aspect ratio. */
    static final Field WIDTH = new Field("screen width", "mm", 10, 1, Bits.whole(0x15), Bits.NONE);

    static final Field HEIGHT = new Field("screen height", "mm", 10, 1, Bits.whole(0x16), Bits.NONE);
    static final int GAMMA = 0x17;
    private static final byte GAMMA_NOT_HERE = (byte) 0xFF;
    static final int FEATURES = 0x18;
    private static final byte FIRST_TIMING_IS_NATIVE = 0x02;
    private static final int COLOUR_LOW_BITS = 0x19;
    private static final int COLOUR_HIGH_BITS = 0x1B;
    static final List<String> COLOURS = List.of("red", "green", "blue", "white");
    static final int STANDARD_TIMINGS = 0x26;
    private static final byte UNUSED_TIMING = 0x01;
    static final int DESCRIPTORS = 0x36;

    private BaseBlock() {}

    /** Throws BadInput, with a clause that names the value, where one does not fit its field. */
    public static byte[] of(Panel panel, Mode mode, VideoTiming timing) {
        String maker = PnpIds.of(panel.maker()).stream().findFirst().orElse(UNKNOWN_MAKER);
        byte[] block = Arrays.copyOf(HexFormat.of().parseHex(OPENING.formatted(PnpIds.code(maker))), Edid.BLOCK);
        block[INPUT] =
                (byte) (DIGITAL | depthCode(panel) << 4 | (panel.link().type() == Link.Type.EDP ? DISPLAY_PORT : 0));
        Size area = panel.display().activeAreaMm();
        if (area != null) {
            WIDTH.write(block, area.h());
            HEIGHT.write(block, area.v());
        }
        block[GAMMA] = GAMMA_NOT_HERE;
        block[FEATURES] = FIRST_TIMING_IS_NATIVE;
        writeColours(block, panel.optics());
        Arrays.fill(block, STANDARD_TIMINGS, DESCRIPTORS, UNUSED_TIMING);
        ByteBuffer.wrap(block)
                .position(DESCRIPTORS)
                .put(Descriptors.timing(timing, mode, area))
                .put(Descriptors.name(WrittenName.of(panel.model())));
        int sum = 0;
        for (byte value : block) {
            sum += value;
        }
        block[Edid.BLOCK - 1] = (byte) -sum;
        return block;
    }

    private static int depthCode(Panel panel) {
        Integer bits = panel.display().bitsPerColor();
        if (bits == null) {
            return 0;
        }
        if (!DEPTHS.contains(bits)) {
            throw new BadInput("the colour depth is " + bits + " bits, but an EDID holds 6, 8, 10, 12, 14 or 16.");
        }
        return DEPTHS.indexOf(bits) + 1;
    }

    /** A colour without typical coordinates stays at 0, 0, which is no colour. */
    private static void writeColours(byte[] block, Optics optics) {
        List<Optics.Chromaticity> points = List.of(optics.red(), optics.green(), optics.blue(), optics.white());
        for (int i = 0; i < points.size(); i++) {
            Double x = points.get(i).x().typ();
            Double y = points.get(i).y().typ();
            if (x != null && y != null) {
                coordinate(COLOURS.get(i) + " x", 2 * i).write(block, x);
                coordinate(COLOURS.get(i) + " y", 2 * i + 1).write(block, y);
            }
        }
    }

    static Field coordinate(String name, int index) {
        Bits low = new Bits(COLOUR_LOW_BITS + index / 4, 6 - 2 * (index % 4), 2);
        return new Field(name + " coordinate", "", 1.0 / 1024, 0, low, Bits.whole(COLOUR_HIGH_BITS + index));
    }
}
