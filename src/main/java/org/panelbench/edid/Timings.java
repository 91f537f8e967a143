package org.panelbench.edid;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Size;
import org.panelbench.timing.VideoTiming;

/** Reads detailed timings in their two layouts. */
final class Timings {
    static final int DISPLAY_ID_LENGTH = 20;

    private static final int INTERLACED = 0x80;
    private static final int BORDERS = 15;

    private Timings() {}

    /** E-EDID 1.4, section 3.10.2, which CTA-861 uses too. */
    static void descriptor(Decoding edid, int at) {
        ToIntFunction<Field> count = field -> (int) field.read(edid.bytes, at);
        int hFront = count.applyAsInt(Descriptors.H_FRONT) + edid.at(at + BORDERS);
        int vFront = count.applyAsInt(Descriptors.V_FRONT) + edid.at(at + BORDERS + 1);
        int hSync = count.applyAsInt(Descriptors.H_SYNC);
        int vSync = count.applyAsInt(Descriptors.V_SYNC);
        VideoTiming video = new VideoTiming(
                edid.word(at) / 100.0,
                count.applyAsInt(Descriptors.H_ACTIVE),
                hFront,
                hSync,
                count.applyAsInt(Descriptors.H_BLANK) - hFront - hSync,
                count.applyAsInt(Descriptors.V_ACTIVE),
                vFront,
                vSync,
                count.applyAsInt(Descriptors.V_BLANK) - vFront - vSync);
        int flags = edid.at(at + Descriptors.FLAGS);
        boolean separate = (flags & Descriptors.DIGITAL_SEPARATE_SYNC) == Descriptors.DIGITAL_SEPARATE_SYNC;
        int width = count.applyAsInt(Descriptors.WIDTH);
        int height = count.applyAsInt(Descriptors.HEIGHT);
        Size image = width > 0 && height > 0 ? new Size(width, height) : null;
        DetailedTiming timing = new DetailedTiming(
                video,
                (flags & INTERLACED) != 0,
                edid.word(at + BORDERS) != 0,
                separate ? polarity(flags & Descriptors.H_SYNC_POSITIVE) : null,
                separate ? polarity(flags & Descriptors.V_SYNC_POSITIVE) : null,
                image,
                at);
        begin(edid, timing, 2);
        edid.add(
                "Active",
                video.hActive() + " × " + video.vActive(),
                Field.offsets(at, Descriptors.H_ACTIVE, Descriptors.V_ACTIVE));
        edid.add(
                "Horizontal blanking",
                horizontal(video),
                Field.offsets(at, Descriptors.H_BLANK, Descriptors.H_FRONT, Descriptors.H_SYNC));
        edid.add(
                "Vertical blanking",
                vertical(video),
                Field.offsets(at, Descriptors.V_BLANK, Descriptors.V_FRONT, Descriptors.V_SYNC));
        edid.add(
                "Image size",
                image == null ? "not given" : image.text("mm"),
                Field.offsets(at, Descriptors.WIDTH, Descriptors.HEIGHT));
        edid.add(
                "Borders",
                timing.bordered() ? edid.at(at + BORDERS) + " × " + edid.at(at + BORDERS + 1) : "none",
                at + BORDERS,
                2);
        edid.add("Scan and sync", signal(timing), at + Descriptors.FLAGS, 1);
    }

    /** DisplayID's types I and VII, which differ in the clock's unit. Each number is stored less one. */
    static void displayId(Decoding edid, int at, double stepsPerMHz) {
        IntUnaryOperator count = offset -> edid.word(at + offset) + 1;
        IntUnaryOperator front = offset -> (edid.word(at + offset) & 0x7FFF) + 1;
        VideoTiming video = new VideoTiming(
                (count.applyAsInt(0) + (edid.at(at + 2) << 16)) / stepsPerMHz,
                count.applyAsInt(4),
                front.applyAsInt(8),
                count.applyAsInt(10),
                count.applyAsInt(6) - front.applyAsInt(8) - count.applyAsInt(10),
                count.applyAsInt(12),
                front.applyAsInt(16),
                count.applyAsInt(18),
                count.applyAsInt(14) - front.applyAsInt(16) - count.applyAsInt(18));
        DetailedTiming timing = new DetailedTiming(
                video,
                (edid.at(at + 3) & 0x10) != 0,
                false,
                polarity(edid.at(at + 9) & 0x80),
                polarity(edid.at(at + 17) & 0x80),
                null,
                at);
        begin(edid, timing, 3);
        edid.add("Active", video.hActive() + " × " + video.vActive(), List.of(at + 4, at + 5, at + 12, at + 13));
        edid.add("Horizontal blanking", horizontal(video), at + 6, 6);
        edid.add("Vertical blanking", vertical(video), at + 14, 6);
        edid.add("Scan and sync", signal(timing), List.of(at + 3, at + 9, at + 17));
    }

    private static void begin(Decoding edid, DetailedTiming timing, int clockBytes) {
        edid.timings.add(timing);
        int number = edid.timings.size();
        edid.group("Timing " + number + ": " + timing.text());
        edid.add("Pixel clock", Numbers.text(timing.video().clockMHz(), "MHz"), timing.offset(), clockBytes);
        if (!timing.possible()) {
            edid.find(
                    Finding.warning(
                            "edid-impossible-timing",
                            "EDID timing %s (%s) has %s."
                                    .formatted(
                                            number,
                                            timing.text(),
                                            timing.video().hActive() == 0
                                                            || timing.video().vActive() == 0
                                                    ? "no picture"
                                                    : "a front porch and a sync that are longer than its blanking")),
                    timing.offset());
        }
    }

    private static String horizontal(VideoTiming video) {
        return blanking(video.hFront(), video.hSync(), video.hBack(), video.hTotal());
    }

    private static String vertical(VideoTiming video) {
        return blanking(video.vFront(), video.vSync(), video.vBack(), video.vTotal());
    }

    private static String blanking(int front, int sync, int back, int total) {
        return "front %s, sync %s, back %s (total %s)".formatted(front, sync, back, total);
    }

    private static String signal(DetailedTiming timing) {
        return (timing.interlaced() ? "interlaced, " : "progressive, ")
                + (timing.hSync() == null || timing.vSync() == null
                        ? "analog or composite sync"
                        : "H " + Names.of(timing.hSync()) + ", V " + Names.of(timing.vSync()));
    }

    private static Polarity polarity(int bit) {
        return bit == 0 ? Polarity.NEGATIVE : Polarity.POSITIVE;
    }
}
