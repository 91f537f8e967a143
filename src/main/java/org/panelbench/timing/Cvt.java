package org.panelbench.timing;

import org.panelbench.spec.BadInput;
import org.panelbench.spec.Numbers;

/**
 * VESA Coordinated Video Timings, progressive and without margins. Where the standard leaves room, the results are
 * those of edid-decode. The order of the arithmetic matters, since a last bit can move a value across a rounding step.
 */
public enum Cvt {
    STANDARD("CVT"),
    REDUCED("CVT-RB"),
    REDUCED_V2("CVT-RBv2");

    public static final int MAX_PIXELS = 16_384;
    public static final int MAX_HZ = 1000;

    private static final int CELL = 8;
    private static final int V_FRONT = 3;
    private static final int MIN_V_BACK = 7;
    private static final double MIN_SYNC_AND_BACK_US = 550;
    private static final double MIN_REDUCED_BLANK_US = 460;

    private final String label;

    Cvt(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** @throws BadInput where the request is past the limits, or too small for the formula to give a signal */
    public VideoTiming timing(int width, int height, double hz) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_PIXELS) {
            throw new BadInput(
                    "Width and height must be from 1 to %s, not %s × %s.".formatted(MAX_PIXELS, width, height));
        }
        if (!(hz >= 1 && hz <= MAX_HZ)) {
            throw new BadInput("The refresh rate must be from 1 to " + MAX_HZ + " Hz.");
        }
        VideoTiming timing =
                switch (this) {
                    case STANDARD -> standard(width, height, hz);
                    case REDUCED -> reduced(width, height, hz);
                    case REDUCED_V2 -> reducedV2(width, height, hz);
                };
        if (timing.clockMHz() <= 0 || timing.hSync() <= 0) {
            throw new BadInput("%s has no timing for %s × %s at %s Hz: its clock or its sync rounds down to zero."
                    .formatted(label, width, height, Numbers.text(hz)));
        }
        return timing;
    }

    /** The polarities tell a monitor which blanking it gets. */
    public String polarities() {
        return this == STANDARD ? "-hsync +vsync" : "+hsync -vsync";
    }

    private static VideoTiming standard(int width, int height, double hz) {
        double lineUs = (1 / hz - MIN_SYNC_AND_BACK_US / 1e6) / (height + V_FRONT) * 1e6;
        int vSync = vSync(width, height);
        int vBack = Math.max(MIN_V_BACK, (int) (MIN_SYNC_AND_BACK_US / lineUs) + 1 - vSync);
        double blankPercent = Math.max(20, 30 - 300 * lineUs / 1000);
        int hBlank = 2 * wholeCells((int) (wholeCells(width) * blankPercent / (100 - blankPercent) / 2));
        int hTotal = wholeCells(width) + hBlank;
        int hSync = wholeCells((int) (hTotal * 0.08));
        int hBack = hBlank / 2;
        return new VideoTiming(
                stepped(hTotal / lineUs, 0.25), width, hBack - hSync, hSync, hBack, height, V_FRONT, vSync, vBack);
    }

    private static VideoTiming reduced(int width, int height, double hz) {
        int vSync = vSync(width, height);
        int vBlank = Math.max(reducedBlankLines(height, hz), V_FRONT + vSync + MIN_V_BACK);
        double clockMHz = stepped(hz * (height + vBlank) * (wholeCells(width) + 160) / 1e6, 0.25);
        return new VideoTiming(clockMHz, width, 48, 32, 80, height, V_FRONT, vSync, vBlank - V_FRONT - vSync);
    }

    private static VideoTiming reducedV2(int width, int height, double hz) {
        int vSync = 8;
        int vBack = 6;
        int vFront = Math.max(1, reducedBlankLines(height, hz) - vSync - vBack);
        double clockMHz = stepped(hz * (height + vFront + vSync + vBack) * (width + 80) / 1e6, 0.001);
        return new VideoTiming(clockMHz, width, 8, 32, 40, height, vFront, vSync, vBack);
    }

    private static int reducedBlankLines(int height, double hz) {
        double lineUs = (1e6 / hz - MIN_REDUCED_BLANK_US) / height;
        return (int) (MIN_REDUCED_BLANK_US / lineUs) + 1;
    }

    /** The length of the sync encodes the aspect ratio. */
    private static int vSync(int width, int height) {
        if (width == height * 4 / 3) {
            return 4;
        }
        if (width == height * 16 / 9) {
            return 5;
        }
        if (width == height * 16 / 10) {
            return 6;
        }
        return width * 4 == height * 5 || width == height * 15 / 9 ? 7 : 10;
    }

    private static int wholeCells(int pixels) {
        return pixels / CELL * CELL;
    }

    private static double stepped(double mHz, double stepMHz) {
        return Math.round(Math.floor(mHz / stepMHz) * stepMHz * 1000) / 1000.0;
    }
}
