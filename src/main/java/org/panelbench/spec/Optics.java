package org.panelbench.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Optical figures, each with the way it was measured where makers differ. */
public record Optics(
        Range luminanceCdM2,
        Range contrast,
        Range uniformity,
        @Nullable UniformityAs uniformityAs,
        Range responseMs,
        @Nullable ResponseAs responseAs,
        Range gamutPercent,
        @Nullable GamutAs gamutAs,
        Range transmittancePercent,
        Chromaticity red,
        Chromaticity green,
        Chromaticity blue,
        Chromaticity white,
        String illuminant,
        Range viewLeftDeg,
        Range viewRightDeg,
        Range viewUpDeg,
        Range viewDownDeg,
        Stereo stereo,
        String source,
        Map<String, Remark> about)
        implements Section {

    public enum UniformityAs {
        MAX_OVER_MIN,
        MIN_OVER_MAX_PERCENT
    }

    public enum ResponseAs {
        GREY_TO_GREY,
        RISE_PLUS_FALL
    }

    /** The colour space and the diagram in which the gamut's area is compared. */
    public enum GamutAs {
        NTSC_XY,
        NTSC_UV,
        SRGB
    }

    public enum LuminanceAs {
        MEAN_OF_EYES,
        SUM_OF_EYES,
        WITHOUT_GLASSES
    }

    /** CIE 1931. */
    public record Chromaticity(Range x, Range y) implements EmptyWhenAbsent {}

    /** Figures in 3D mode. */
    public record Stereo(
            Range luminanceCdM2,
            @Nullable LuminanceAs luminanceAs,
            Range crosstalkPercent,
            Range viewUpPlusDownDeg,
            Range viewUpDeg,
            Range viewDownDeg,
            Range uniformity,
            String source,
            Map<String, Remark> about)
            implements Section {}
}
