package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Solution;
import org.panelbench.timing.Timing;

/** The timing command's result as JSON. */
final class TimingJson {
    private TimingJson() {}

    static ObjectNode of(Solution result) {
        if (!result.found()) {
            ObjectNode empty = Subcommand.object();
            Stream.of("clockMHz", "hTotal", "vTotal", "refreshHz", "lineKHz").forEach(empty::putNull);
            return empty;
        }
        ObjectNode first = of(result.drives().get(0));
        ArrayNode each = first.putArray("panels");
        result.drives().forEach(drive -> each.add(of(drive)));
        return first;
    }

    private static ObjectNode of(Drive drive) {
        Timing timing = drive.timing();
        ObjectNode node = Subcommand.object()
                .put("model", drive.table().panel().model())
                .put("mode", drive.table().mode().name())
                .put("pixelsPerClock", drive.table().pixelsPerClock())
                .put("clockMHz", timing.clockMHz())
                .put("hTotal", timing.hTotal())
                .put("vTotal", timing.vTotal())
                .put("refreshHz", tidy(timing.refreshHz()))
                .put("lineKHz", tidy(timing.lineKHz()));
        drive.whole().ifPresent(whole -> node.putPOJO("wholePicture", whole));
        return node;
    }

    /** Drops binary rounding, so that 60 Hz does not print as 59.99999999999999. */
    private static double tidy(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }
}
