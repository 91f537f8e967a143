package org.panelbench.spec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the panels are shipped. Sizes are length, width and height. */
public record Packing(
        @Nullable Integer panelsPerBox,
        @Nullable Double boxKg,
        List<Double> boxMm,
        @Nullable Integer boxesPerPallet,
        @Nullable Integer panelsPerPallet,
        List<Double> palletMm,
        List<String> notes,
        String source,
        Map<String, Remark> about)
        implements Section {}
