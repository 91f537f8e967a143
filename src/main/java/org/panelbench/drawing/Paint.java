package org.panelbench.drawing;

import java.util.HexFormat;

/** A colour. Use an {@link Ink} unless the colour itself is the subject, as in a gamut or a test picture. */
public sealed interface Paint permits Ink, Paint.Rgb, Paint.Faded {
    /** As 0xRRGGBB. */
    int rgb(Theme theme);

    default double opacity() {
        return 1;
    }

    default Paint faded(double opacity) {
        return new Faded(this, opacity() * opacity);
    }

    default String hex(Theme theme) {
        return "#" + HexFormat.of().toHexDigits(rgb(theme), 6);
    }

    record Rgb(int value) implements Paint {
        @Override
        public int rgb(Theme theme) {
            return value;
        }
    }

    record Faded(Paint base, double opacity) implements Paint {
        @Override
        public int rgb(Theme theme) {
            return base.rgb(theme);
        }
    }
}
