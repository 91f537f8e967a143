package org.panelbench.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The module's body. */
public record Mechanical(
        @Nullable Size outlineMm,
        Range depthMm,
        @Nullable Size bezelOpeningMm,
        Range weightG,
        String source,
        Map<String, Remark> about)
        implements Section {}
