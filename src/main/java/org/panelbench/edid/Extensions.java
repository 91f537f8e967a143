package org.panelbench.edid;

import java.util.List;
import java.util.stream.IntStream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pixels;

/** Reads the blocks after the first, as far as they hold detailed timings. */
final class Extensions {
    static final int CTA = 0x02;
    static final int DISPLAY_ID = 0x70;

    private static final int CHECKSUM = Edid.BLOCK - 1;
    private static final int CTA_HEADER = 4;
    private static final int DISPLAY_ID_HEADER = 5;
    private static final int DATA_HEADER = 3;
    private static final int TYPE_I = 0x03;
    private static final int TYPE_VII = 0x22;
    private static final List<Integer> TILING = List.of(0x12, 0x28);
    private static final int TILING_LENGTH = 8;
    private static final List<String> CTA_DATA = List.of(
            "reserved", "audio", "video codes", "vendor", "speakers", "transfer curve", "video formats", "extended");

    private Extensions() {}

    static void read(Decoding edid) {
        for (int block = 1; block < edid.blocks(); block++) {
            int start = block * Edid.BLOCK;
            switch (edid.at(start)) {
                case CTA -> cta(edid, start);
                case DISPLAY_ID -> displayId(edid, start);
                default -> {
                    edid.group("Block " + block);
                    edid.add("Extension", "type 0x%02X, not decoded".formatted(edid.at(start)), start, CHECKSUM);
                }
            }
            edid.group("End of block " + block);
            edid.checksum(block);
        }
        count(edid);
    }

    private static void count(Decoding edid) {
        int announced = edid.announcedExtensions();
        int present = edid.bytes.length / Edid.BLOCK - 1;
        int used = edid.blocks() * Edid.BLOCK;
        if (present != announced) {
            edid.find(
                    Finding.warning(
                            "edid-blocks",
                            "The EDID announces %s, but has %s.%s"
                                    .formatted(
                                            Numbers.count(announced, "extension block"),
                                            present,
                                            present > announced ? " The surplus is not decoded." : "")),
                    present > announced ? used : Decoding.EXTENSION_COUNT);
        }
        int stray = edid.bytes.length % Edid.BLOCK;
        if (stray > 0) {
            edid.find(
                    Finding.warning(
                            "edid-length",
                            "The EDID ends with " + Numbers.count(stray, "byte") + " outside a whole block of 128."),
                    edid.bytes.length - stray);
        }
        if (used < edid.bytes.length) {
            edid.group("Surplus");
            edid.add("Not decoded", Numbers.count(edid.bytes.length - used, "byte"), used, edid.bytes.length - used);
        }
    }

    /** CTA-861, section 7.5. */
    private static void cta(Decoding edid, int start) {
        edid.group("Block " + start / Edid.BLOCK + ": CTA-861");
        edid.add("Extension", "CTA-861, revision " + edid.at(start + 1), start, CTA_HEADER);
        int first = edid.at(start + 2);
        if (first < CTA_HEADER || first > CHECKSUM) {
            if (first != 0) {
                damaged(edid, start + 2, "places its timings at byte " + first);
            }
            return;
        }
        int at = start + CTA_HEADER;
        while (edid.at(start + 1) >= 3 && at < start + first) {
            int length = Math.min(1 + (edid.at(at) & 31), start + first - at);
            edid.add("Data block", CTA_DATA.get(edid.at(at) >> 5) + ", not decoded", at, length);
            at += length;
        }
        for (at = start + first;
                at + Descriptors.LENGTH <= start + CHECKSUM && !padding(edid, at);
                at += Descriptors.LENGTH) {
            DisplayDescriptors.read(edid, at);
        }
    }

    private static boolean padding(Decoding edid, int at) {
        return IntStream.range(at, at + Descriptors.LENGTH).allMatch(offset -> edid.at(offset) == 0);
    }

    /** DisplayID 1.3 and 2.0: a section of data blocks, each with a tag, a revision and a length. */
    private static void displayId(Decoding edid, int start) {
        String group = "Block " + start / Edid.BLOCK + ": DisplayID";
        edid.group(group);
        edid.add(
                "Extension",
                "DisplayID " + (edid.at(start + 1) >> 4) + "." + (edid.at(start + 1) & 15),
                start,
                DISPLAY_ID_HEADER);
        int end = start + Math.min(DISPLAY_ID_HEADER + edid.at(start + 2), CHECKSUM - 1);
        int at = start + DISPLAY_ID_HEADER;
        while (at + DATA_HEADER <= end && (edid.at(at) != 0 || edid.at(at + 2) != 0)) {
            int tag = edid.at(at);
            int next = at + DATA_HEADER + edid.at(at + 2);
            if (next > end) {
                damaged(edid, at, "has a data block that runs past its end");
                return;
            }
            edid.group(group);
            if (tag == TYPE_I || tag == TYPE_VII) {
                edid.add("Data block", "detailed timings, type " + (tag == TYPE_I ? "I" : "VII"), at, DATA_HEADER);
                int length = Timings.DISPLAY_ID_LENGTH + (tag == TYPE_VII ? edid.at(at + 1) >> 4 & 7 : 0);
                for (int timing = at + DATA_HEADER; timing + length <= next; timing += length) {
                    Timings.displayId(edid, timing, tag == TYPE_I ? 100 : 1000);
                }
            } else if (TILING.contains(tag) && edid.at(at + 2) >= TILING_LENGTH) {
                tiling(edid, at, next - at);
            } else {
                edid.add("Data block", "type 0x%02X, not decoded".formatted(tag), at, next - at);
            }
            at = next;
        }
    }

    /** A tiled display takes a cable or a stream for each tile, so a timing may cover only a part of it. */
    private static void tiling(Decoding edid, int at, int length) {
        int data = at + DATA_HEADER;
        int across = 1 + (edid.at(data + 1) >> 4 | (edid.at(data + 3) >> 6) << 4);
        int down = 1 + ((edid.at(data + 1) & 15) | (edid.at(data + 3) & 0x30));
        Pixels tile = new Pixels(edid.word(data + 4) + 1, edid.word(data + 6) + 1);
        edid.add("Tiles", "%s × %s, each %s".formatted(across, down, tile.text()), at, length);
        edid.tiled = new Pixels(across * tile.h(), down * tile.v());
    }

    private static void damaged(Decoding edid, int offset, String how) {
        edid.find(
                Finding.warning(
                        "edid-extension",
                        "EDID block " + offset / Edid.BLOCK + " " + how + ", so the rest of it is not decoded."),
                offset);
    }
}
