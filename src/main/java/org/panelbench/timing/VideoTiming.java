package org.panelbench.timing;

/**
 * A timing for the whole picture, over all channels, as a devicetree, an EDID or a modeline holds it. A back porch
 * excludes the sync.
 */
public record VideoTiming(
        double clockMHz, int hActive, int hFront, int hSync, int hBack, int vActive, int vFront, int vSync, int vBack) {

    public int hTotal() {
        return hActive + hFront + hSync + hBack;
    }

    public int vTotal() {
        return vActive + vFront + vSync + vBack;
    }

    public double lineKHz() {
        return clockMHz * 1e3 / hTotal();
    }

    public double refreshHz() {
        return clockMHz * 1e6 / hTotal() / vTotal();
    }
}
