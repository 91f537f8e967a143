package org.panelbench.edid;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Size;

/** A decoded EDID. Whatever is wrong after the header and a whole first block is a finding, not a refusal. */
public final class Edid {
    public static final int BLOCK = 128;
    public static final int MAX_BYTES = 256 * BLOCK;
    public static final String HEADER = "00FFFFFFFFFFFF00";

    private final byte[] bytes;
    private final Decoding decoded;
    private final BaseFields base;

    private Edid(byte[] bytes) {
        this.bytes = bytes;
        decoded = new Decoding(bytes);
        base = new BaseFields(decoded);
        base.read();
        Extensions.read(decoded);
    }

    /** Throws BadInput with a clause that says why the bytes are no EDID. */
    public static Edid of(byte[] bytes) {
        if (!startsAt(bytes, 0)) {
            throw new BadInput("an EDID starts with 00 FF FF FF FF FF FF 00, and these bytes do not.");
        }
        if (bytes.length < BLOCK) {
            throw new BadInput("the EDID breaks off after " + bytes.length + " of its first 128 bytes.");
        }
        if (bytes.length > MAX_BYTES) {
            throw new BadInput("an EDID holds at most " + MAX_BYTES + " bytes, and these are " + bytes.length + ".");
        }
        return new Edid(bytes.clone());
    }

    public static boolean startsAt(byte[] bytes, int offset) {
        byte[] header = HexFormat.of().parseHex(HEADER);
        return offset + header.length <= bytes.length
                && Arrays.equals(bytes, offset, offset + header.length, header, 0, header.length);
    }

    /** The byte that a finding about an EDID points at. */
    public static OptionalInt offset(Finding finding) {
        return finding.target() instanceof Finding.Value value && value.path().startsWith(Decoding.BYTE_PATH)
                ? OptionalInt.of(Integer.parseInt(value.path().substring(Decoding.BYTE_PATH.length())))
                : OptionalInt.empty();
    }

    /** All that was read, surplus included. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The blocks that belong to the EDID, without any surplus. */
    public byte[] ownBytes() {
        return Arrays.copyOf(bytes, decoded.blocks() * BLOCK);
    }

    /** The PNP ID. */
    public String maker() {
        return base.maker();
    }

    public String makerName() {
        return PnpIds.name(maker()).orElse(maker());
    }

    public int product() {
        return decoded.word(BaseFields.PRODUCT);
    }

    /** Maker and product as Windows and Linux show them: three letters and four hex digits. */
    public String id() {
        return "%s%04X".formatted(maker(), product());
    }

    /** The product name, or else the last free text that looks like a part number, as notebook panels give it. */
    public Optional<String> model() {
        return base.model();
    }

    public String title() {
        return model().map(model -> makerName() + " " + model).orElse(id());
    }

    public @Nullable Integer bitsPerColor() {
        return base.bitsPerColor();
    }

    /** CIE 1931 x and y by colour, for the colours that are given. */
    public Map<String, List<Double>> chromaticity() {
        return base.chromaticity();
    }

    public List<DetailedTiming> timings() {
        return List.copyOf(decoded.timings);
    }

    /** Of the whole screen, also where it is driven as tiles. */
    public Optional<Pixels> pixels() {
        return Optional.ofNullable(decoded.tiled).or(() -> nativeTiming().map(DetailedTiming::pixels));
    }

    /** The preferred timing, unless another is larger: a base block cannot hold the largest modes. */
    Optional<DetailedTiming> nativeTiming() {
        return timings().stream()
                .filter(timing -> timing.possible() && !timing.interlaced())
                .reduce((best, next) -> next.offset() >= BLOCK
                                && decoded.at(next.offset() / BLOCK * BLOCK) == Extensions.DISPLAY_ID
                                && next.video().hActive() > best.video().hActive()
                        ? next
                        : best);
    }

    /** The first timing's image size, where it agrees with the screen size: some hold an aspect ratio instead. */
    public Optional<Size> imageMm() {
        return timings().stream()
                .map(DetailedTiming::imageMm)
                .filter(Objects::nonNull)
                .findFirst()
                .filter(base::agrees);
    }

    public List<Entry> entries() {
        return List.copyOf(decoded.entries);
    }

    public List<Finding> findings() {
        return List.copyOf(decoded.findings);
    }
}
