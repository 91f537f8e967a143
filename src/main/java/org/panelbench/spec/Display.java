package org.panelbench.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The picture area. */
public record Display(
        @Nullable Double diagonalInch,
        @Nullable Pixels pixels,
        @Nullable Size activeAreaMm,
        @Nullable Size pitchMm,
        @Nullable Integer bitsPerColor,
        String technology,
        String arrangement,
        String operatingMode,
        String surface,
        String application,
        String source,
        Map<String, Remark> about)
        implements Section {

    private static final double MM_PER_INCH = 25.4;

    public Display {
        Require.positive("diagonalInch", diagonalInch);
        Require.between("bitsPerColor", bitsPerColor, 1, 16);
    }

    /** The stated diagonal, or else that of the active area. */
    public @Nullable Double sizeInch() {
        if (diagonalInch != null || activeAreaMm == null) {
            return diagonalInch;
        }
        return Math.hypot(activeAreaMm.h(), activeAreaMm.v()) / MM_PER_INCH;
    }
}
