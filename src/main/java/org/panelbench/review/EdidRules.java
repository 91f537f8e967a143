package org.panelbench.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;

/** The EDID that a datasheet lists, against its checksums and the timing tables. Layout: VESA E-EDID 1.4, 3.10.2. */
final class EdidRules {
    private static final String PATH = "edid.hex";
    private static final int BLOCK = 128;
    private static final int DESCRIPTOR = 18;
    private static final int FIRST_DESCRIPTOR = 54;
    private static final int EXTENSION_COUNT = 126;
    private static final int CTA_TAG = 2;
    private static final int CTA_HEADER = 4;
    private static final byte[] HEADER = HexFormat.of().parseHex("00FFFFFFFFFFFF00");

    private EdidRules() {}

    static void check(Review review) {
        byte[] bytes = review.panel().edid().bytes();
        if (bytes.length == 0) {
            return;
        }
        if (bytes.length % BLOCK != 0 || !Arrays.equals(bytes, 0, HEADER.length, HEADER, 0, HEADER.length)) {
            review.error(
                    "edid-form",
                    PATH,
                    "An EDID is whole blocks of 128 bytes and starts with 00 FF FF FF FF FF FF 00;" + " the "
                            + bytes.length + " bytes listed are not one.");
            return;
        }
        int extensions = bytes.length / BLOCK - 1;
        int announced = Byte.toUnsignedInt(bytes[EXTENSION_COUNT]);
        if (announced != extensions) {
            review.warning(
                    "edid-blocks",
                    PATH,
                    "The EDID announces %s, but lists %s."
                            .formatted(Numbers.count(announced, "extension block"), extensions));
        }
        List<Timing> timings = new ArrayList<>();
        for (int start = 0; start < bytes.length; start += BLOCK) {
            int[] block = IntStream.range(start, start + BLOCK)
                    .map(i -> Byte.toUnsignedInt(bytes[i]))
                    .toArray();
            checksum(review, start / BLOCK, block);
            int first =
                    start == 0 ? FIRST_DESCRIPTOR : block[0] == CTA_TAG && block[2] >= CTA_HEADER ? block[2] : BLOCK;
            for (int at = first; at + DESCRIPTOR < BLOCK; at += DESCRIPTOR) {
                if (block[at] != 0 || block[at + 1] != 0) {
                    timings.add(Timing.decode(Arrays.copyOfRange(block, at, at + DESCRIPTOR)));
                }
            }
        }
        for (int i = 0; i < timings.size(); i++) {
            timing(review, i, timings.get(i));
        }
    }

    private static void checksum(Review review, int number, int[] block) {
        int sum = IntStream.of(block).sum() & 0xFF;
        if (sum != 0) {
            review.error(
                    "edid-checksum",
                    PATH,
                    "EDID block %s ends with the checksum 0x%02X, but its bytes need 0x%02X."
                            .formatted(number, block[BLOCK - 1], (block[BLOCK - 1] - sum) & 0xFF));
        }
    }

    private static void timing(Review review, int index, Timing timing) {
        Panel panel = review.panel();
        List<String> labels = panel.edid().timingModes();
        String name = "EDID timing " + (index + 1);
        List<String> fitting = panel.modes().stream()
                .filter(mode -> timing.conflicts(panel, mode).isEmpty())
                .map(Mode::name)
                .toList();
        if (panel.modes().isEmpty()) {
            review.couldNotCheck("the EDID's timings");
        } else if (index < labels.size()) {
            String label = labels.get(index);
            Optional<Mode> mode = panel.modes().stream()
                    .filter(each -> each.name().equals(label))
                    .findFirst();
            if (mode.isEmpty()) {
                review.warning(
                        "unknown-mode",
                        "edid.timingModes",
                        name + " is labelled " + label + ", but no mode has that name.");
            } else if (!fitting.contains(label)) {
                review.warning(
                        "edid-timing",
                        "modes." + label + "."
                                + timing.conflicts(panel, mode.get())
                                        .keySet()
                                        .iterator()
                                        .next(),
                        "%s is labelled %s, but has %s.%s"
                                .formatted(
                                        name,
                                        label,
                                        Review.list(timing.conflicts(panel, mode.get())
                                                .values()),
                                        fitting.isEmpty() ? "" : " It fits " + Review.list(fitting) + "."));
            }
        } else if (fitting.isEmpty()) {
            Mode nearest = Collections.min(panel.modes(), Comparator.comparingInt(mode -> timing.conflicts(panel, mode)
                    .size()));
            review.warning(
                    "edid-timing",
                    PATH,
                    "%s fits no mode. Against %s, it has %s."
                            .formatted(
                                    name,
                                    nearest.name(),
                                    Review.list(timing.conflicts(panel, nearest).values())));
        }
    }

    private record Axis(int active, int blank, int front, int sync) {
        int total() {
            return active + blank;
        }

        int back() {
            return blank - front - sync;
        }
    }

    private record Timing(double clockMHz, Axis h, Axis v) {
        static Timing decode(int[] d) {
            return new Timing(
                    (d[0] | d[1] << 8) / 100.0,
                    new Axis(
                            d[2] | (d[4] >> 4) << 8,
                            d[3] | (d[4] & 15) << 8,
                            d[8] | (d[11] >> 6) << 8,
                            d[9] | (d[11] >> 4 & 3) << 8),
                    new Axis(
                            d[5] | (d[7] >> 4) << 8,
                            d[6] | (d[7] & 15) << 8,
                            d[10] >> 4 | (d[11] >> 2 & 3) << 4,
                            (d[10] & 15) | (d[11] & 3) << 4));
        }

        /** A phrase for each of the mode's fields that this timing breaks. An EDID counts over all channels. */
        Map<String, String> conflicts(Panel panel, Mode mode) {
            int channels = panel.pixelsPerClock(mode);
            Map<String, String> found = new LinkedHashMap<>();
            Pixels pixels = panel.display().pixels();
            if (pixels != null && (pixels.h() != h.active || pixels.v() != v.active)) {
                found.put("hActive", "%s × %s pixels (the panel has %s)".formatted(h.active, v.active, pixels.text()));
            }
            compare(found, "clockMHz", clockMHz, mode.clockMHz().times(channels));
            compare(found, "hTotal", h.total(), mode.hTotal().times(channels));
            compare(found, "vTotal", v.total(), mode.vTotal());
            if (!mode.deOnly()) {
                compare(found, "hSync", h.sync, mode.hSync().times(channels));
                compare(found, "hFront", h.front, mode.hFront().times(channels));
                compare(found, "hBack", h.back(), mode.hBack().times(channels));
                compare(found, "vSync", v.sync, mode.vSync());
                compare(found, "vFront", v.front, mode.vFront());
                compare(found, "vBack", v.back(), mode.vBack());
            }
            return found;
        }

        private static void compare(Map<String, String> found, String field, double value, Range range) {
            if (!range.allows(value)) {
                FieldName name = FieldName.of(field);
                found.put(
                        field,
                        "a %s of %s (the table needs %s)"
                                .formatted(name.words(), Numbers.text(value, name.unit()), range.limits(name.unit())));
            }
        }
    }
}
