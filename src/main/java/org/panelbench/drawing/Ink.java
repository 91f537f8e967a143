package org.panelbench.drawing;

import java.util.EnumSet;
import java.util.List;

/** Colours by role. All but the four backgrounds (paper, shade, grid, line) are readable as text in both themes. */
public enum Ink implements Paint {
    PAPER(0xffffff, 0x0d1117),
    SHADE(0xf3f5f7, 0x1a2029),
    GRID(0xd8dee4, 0x30363d),
    LINE(0x8c959f, 0x6e7681),
    MUTED(0x57606a, 0x9ba5b0),
    TEXT(0x1f2328, 0xe0e6ed),
    ACCENT(0x0969da, 0x58a6ff),
    OK(0x1a7f37, 0x3fb950),
    WARNING(0x9a6700, 0xd29922),
    ERROR(0xcf222e, 0xff6b63),
    BLUE(0x1f66c1, 0x5ea7ff),
    ORANGE(0xb8560a, 0xf59a47),
    TEAL(0x0b7b76, 0x38c5bb),
    PURPLE(0x7c45c9, 0xb98cff),
    PINK(0xb93680, 0xf57fbf),
    OLIVE(0x667a0a, 0xb2c740),
    BROWN(0x82553a, 0xcda283),
    CYAN(0x0a7ea4, 0x6fd4f5),
    INDIGO(0x3b3f9e, 0x9198f2),
    GREEN(0x2c6e49, 0x7fd49a),
    PLUM(0x7a2c6b, 0xd9a0d4),
    SLATE(0x4c6378, 0xa5bace);

    private static final List<Ink> SERIES = List.copyOf(EnumSet.range(BLUE, SLATE));

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** The colour of the n-th panel or trace. None is red, which is kept for errors. */
    public static Ink series(int index) {
        return SERIES.get(Math.floorMod(index, SERIES.size()));
    }

    @Override
    public int rgb(Theme theme) {
        return theme == Theme.DARK ? dark : light;
    }
}
