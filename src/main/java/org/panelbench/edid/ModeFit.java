package org.panelbench.edid;

import java.util.LinkedHashMap;
import java.util.Map;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;
import org.panelbench.timing.VideoTiming;

/** Holds an EDID's timing against one of a panel's timing tables. An EDID counts over all channels. */
public final class ModeFit {
    private final Map<String, String> conflicts = new LinkedHashMap<>();
    private int compared;

    private ModeFit() {}

    public static ModeFit of(VideoTiming timing, Panel panel, Mode mode) {
        ModeFit fit = new ModeFit();
        int channels = panel.pixelsPerClock(mode);
        Pixels pixels = panel.display().pixels();
        if (pixels != null && (pixels.h() != timing.hActive() || pixels.v() != timing.vActive())) {
            fit.conflicts.put(
                    "hActive",
                    "%s × %s pixels (the panel has %s)".formatted(timing.hActive(), timing.vActive(), pixels.text()));
        }
        fit.compare(
                "clockMHz", "clock", "MHz", timing.clockMHz(), mode.clockMHz().times(channels));
        fit.compare(
                "hTotal", "horizontal total", "", timing.hTotal(), mode.hTotal().times(channels));
        fit.compare("vTotal", "vertical total", "", timing.vTotal(), mode.vTotal());
        fit.compare(
                "hBlank",
                "horizontal blanking",
                "",
                timing.hTotal() - timing.hActive(),
                mode.hBlank().times(channels));
        fit.compare("vBlank", "vertical blanking", "", timing.vTotal() - timing.vActive(), mode.vBlank());
        if (!mode.deOnly()) {
            fit.compare(
                    "hSync", "horizontal sync", "", timing.hSync(), mode.hSync().times(channels));
            fit.compare(
                    "hFront",
                    "horizontal front porch",
                    "",
                    timing.hFront(),
                    mode.hFront().times(channels));
            fit.compare(
                    "hBack",
                    "horizontal back porch",
                    "",
                    timing.hBack(),
                    mode.hBack().times(channels));
            fit.compare("vSync", "vertical sync", "", timing.vSync(), mode.vSync());
            fit.compare("vFront", "vertical front porch", "", timing.vFront(), mode.vFront());
            fit.compare("vBack", "vertical back porch", "", timing.vBack(), mode.vBack());
        }
        // A table's "60 Hz" also stands for 59.94.
        if (!mode.refreshHz().allows(Math.rint(timing.refreshHz()))) {
            fit.compare("refreshHz", "refresh rate", "Hz", timing.refreshHz(), mode.refreshHz());
        }
        return fit;
    }

    /** A phrase for each of the mode's fields that the timing breaks. */
    public Map<String, String> conflicts() {
        return conflicts;
    }

    /** False where the table states no limit that could have been broken. */
    boolean checked() {
        return compared > 0;
    }

    private void compare(String field, String words, String unit, double value, Range range) {
        compared += range.hasLimit() ? 1 : 0;
        if (!range.allows(value)) {
            conflicts.put(
                    field,
                    "a %s of %s (the table needs %s)"
                            .formatted(words, (Numbers.rounded(value, 3) + " " + unit).strip(), range.limits(unit)));
        }
    }
}
