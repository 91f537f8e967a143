package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.panelbench.timing.Offer;
import org.panelbench.timing.VideoTiming;

/** A standard or pasted timing, for a terminal and as JSON. */
final class OfferText {
    private OfferText() {}

    static ObjectNode json(VideoTiming timing) {
        return Subcommand.object()
                .put("clockMHz", timing.clockMHz())
                .put("hActive", timing.hActive())
                .put("hFront", timing.hFront())
                .put("hSync", timing.hSync())
                .put("hBack", timing.hBack())
                .put("vActive", timing.vActive())
                .put("vFront", timing.vFront())
                .put("vSync", timing.vSync())
                .put("vBack", timing.vBack());
    }

    static String text(Offer offer, List<Integer> channels) {
        TextTable table = new TextTable();
        table.row(offer.title());
        if (!channels.isEmpty()) {
            table.row(Stream.concat(
                            Stream.of("", "Whole picture"),
                            channels.stream().map(count -> "Each of " + count + " channels"))
                    .toList());
        }
        for (Offer.Row row : offer.rows(channels)) {
            table.row(Stream.concat(Stream.of(row.label(), row.whole()), row.shares().stream())
                    .toList());
        }
        return table.toString();
    }
}
