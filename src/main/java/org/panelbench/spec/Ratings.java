package org.panelbench.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Absolute maximum ratings. Those of a supply stand with the supply.
 *
 * @param signalOverRail where the signals' maximum is a rail's voltage plus a margin: that rail
 * @param signalOverRailVolts that margin
 */
public record Ratings(
        Range signalVolts,
        String signalOverRail,
        @Nullable Double signalOverRailVolts,
        Range operatingC,
        Range storageC,
        Range operatingHumidityPercent,
        Range storageHumidityPercent,
        Range surfaceC,
        Range driverSurfaceC,
        Range ledMa,
        @Nullable Double esdKv,
        String source,
        Map<String, Remark> about)
        implements Section {}
