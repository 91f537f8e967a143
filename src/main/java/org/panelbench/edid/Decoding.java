package org.panelbench.edid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Pixels;

/** The bytes of an EDID, and what has been read from them so far. */
final class Decoding {
    static final String BYTE_PATH = "edid.byte.";
    static final int EXTENSION_COUNT = 126;

    final byte[] bytes;
    final List<Entry> entries = new ArrayList<>();
    final List<DetailedTiming> timings = new ArrayList<>();
    final List<Finding> findings = new ArrayList<>();
    /** All tiles together. */
    @Nullable
    Pixels tiled;

    private String group = "";

    Decoding(byte[] bytes) {
        this.bytes = bytes;
    }

    int at(int offset) {
        return Byte.toUnsignedInt(bytes[offset]);
    }

    /** Low byte first. */
    int word(int offset) {
        return at(offset) | at(offset + 1) << 8;
    }

    /** HDMI 2.1 lets the first data block of the first extension override the base block's count. */
    int announcedExtensions() {
        int first = Edid.BLOCK;
        boolean overridden = at(EXTENSION_COUNT) == 1
                && bytes.length >= 2 * Edid.BLOCK
                && at(first) == Extensions.CTA
                && at(first + 2) >= 7
                && word(first + 4) == 0x78E2;
        return overridden ? Math.max(1, at(first + 6)) : at(EXTENSION_COUNT);
    }

    /** Those that are both announced and present. */
    int blocks() {
        return Math.min(1 + announcedExtensions(), bytes.length / Edid.BLOCK);
    }

    void group(String name) {
        group = name;
    }

    void add(String name, String value, int offset, int length) {
        add(name, value, IntStream.range(offset, offset + length).boxed().toList());
    }

    void add(String name, String value, List<Integer> offsets) {
        entries.add(new Entry(group, name, value, offsets));
    }

    void find(Finding finding, int offset) {
        findings.add(pointing(finding, offset));
    }

    static Finding pointing(Finding finding, int offset) {
        return finding.at(new Finding.Value(BYTE_PATH + offset));
    }

    void checksum(int block) {
        int last = (block + 1) * Edid.BLOCK - 1;
        int needed = -IntStream.range(block * Edid.BLOCK, last).map(this::at).sum() & 0xFF;
        boolean right = needed == at(last);
        add(
                "Checksum",
                "0x%02X, %s".formatted(at(last), right ? "right" : "should be 0x%02X".formatted(needed)),
                last,
                1);
        if (!right) {
            find(
                    Finding.error(
                            "edid-checksum",
                            "EDID block %s ends with the checksum 0x%02X, but its bytes need 0x%02X."
                                    .formatted(block, at(last), needed)),
                    last);
        }
    }
}
