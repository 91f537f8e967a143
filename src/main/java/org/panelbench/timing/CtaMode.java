package org.panelbench.timing;

import java.util.List;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Numbers;

/** A progressive format of CTA-861, known by its video identification code. */
public record CtaMode(int vic, VideoTiming timing) {
    public static final List<CtaMode> COMMON = List.of(
            new CtaMode(1, new VideoTiming(25.175, 640, 16, 96, 48, 480, 10, 2, 33)),
            new CtaMode(2, new VideoTiming(27, 720, 16, 62, 60, 480, 9, 6, 30)),
            new CtaMode(3, new VideoTiming(27, 720, 16, 62, 60, 480, 9, 6, 30)),
            new CtaMode(17, new VideoTiming(27, 720, 12, 64, 68, 576, 5, 5, 39)),
            new CtaMode(18, new VideoTiming(27, 720, 12, 64, 68, 576, 5, 5, 39)),
            new CtaMode(19, new VideoTiming(74.25, 1280, 440, 40, 220, 720, 5, 5, 20)),
            new CtaMode(4, new VideoTiming(74.25, 1280, 110, 40, 220, 720, 5, 5, 20)),
            new CtaMode(41, new VideoTiming(148.5, 1280, 440, 40, 220, 720, 5, 5, 20)),
            new CtaMode(47, new VideoTiming(148.5, 1280, 110, 40, 220, 720, 5, 5, 20)),
            new CtaMode(32, new VideoTiming(74.25, 1920, 638, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(33, new VideoTiming(74.25, 1920, 528, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(34, new VideoTiming(74.25, 1920, 88, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(31, new VideoTiming(148.5, 1920, 528, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(16, new VideoTiming(148.5, 1920, 88, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(64, new VideoTiming(297, 1920, 528, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(63, new VideoTiming(297, 1920, 88, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(89, new VideoTiming(185.625, 2560, 548, 44, 148, 1080, 4, 5, 36)),
            new CtaMode(90, new VideoTiming(198, 2560, 248, 44, 148, 1080, 4, 5, 11)),
            new CtaMode(93, new VideoTiming(297, 3840, 1276, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(94, new VideoTiming(297, 3840, 1056, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(95, new VideoTiming(297, 3840, 176, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(96, new VideoTiming(594, 3840, 1056, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(97, new VideoTiming(594, 3840, 176, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(117, new VideoTiming(1188, 3840, 1056, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(118, new VideoTiming(1188, 3840, 176, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(98, new VideoTiming(297, 4096, 1020, 88, 296, 2160, 8, 10, 72)),
            new CtaMode(101, new VideoTiming(594, 4096, 968, 88, 128, 2160, 8, 10, 72)),
            new CtaMode(102, new VideoTiming(594, 4096, 88, 88, 128, 2160, 8, 10, 72)));

    public static CtaMode of(int vic) {
        return COMMON.stream()
                .filter(mode -> mode.vic == vic)
                .findFirst()
                .orElseThrow(() -> new BadInput("VIC %s is not among the presets, which are the progressive formats %s."
                        .formatted(
                                vic,
                                Numbers.runs(COMMON.stream()
                                        .map(CtaMode::vic)
                                        .sorted()
                                        .toList()))));
    }

    /** "VIC 16: 1920 × 1080, 60 Hz". */
    public String title() {
        return "VIC %s: %s × %s, %s Hz"
                .formatted(vic, timing.hActive(), timing.vActive(), Numbers.rounded(timing.refreshHz(), 2));
    }
}
