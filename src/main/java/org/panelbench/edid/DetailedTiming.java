package org.panelbench.edid;

import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Size;
import org.panelbench.timing.VideoTiming;

/**
 * One detailed timing of an EDID.
 *
 * @param video the porches include any border; an interlaced timing's vertical figures are as the EDID stores them
 * @param hSync null where the sync is analog or composite
 * @param offset of its first byte in the EDID
 */
public record DetailedTiming(
        VideoTiming video,
        boolean interlaced,
        boolean bordered,
        @Nullable Polarity hSync,
        @Nullable Polarity vSync,
        @Nullable Size imageMm,
        int offset) {
    /** Whether the nine numbers of {@link #video} say all there is to it. */
    public boolean plain() {
        return !interlaced && !bordered;
    }

    public boolean possible() {
        return video.hActive() > 0 && video.vActive() > 0 && video.hBack() >= 0 && video.vBack() >= 0;
    }

    public Pixels pixels() {
        return new Pixels(Math.max(1, video.hActive()), Math.max(1, video.vActive()));
    }

    /** "1920 × 1080 at 59.94 Hz". */
    public String text() {
        return video.hActive() + " × " + video.vActive()
                + (interlaced ? ", interlaced" : " at " + Numbers.rounded(video.refreshHz(), 2) + " Hz");
    }
}
