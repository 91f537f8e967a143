package org.panelbench.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panelbench.edid.DetailedTiming;
import org.panelbench.edid.Edid;
import org.panelbench.edid.ModeFit;
import org.panelbench.edid.PanelCheck;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Panel;
import org.panelbench.timing.VideoTiming;

/** The EDID that a datasheet lists, against its checksums and the timing tables. */
final class EdidRules {
    private static final String PATH = "edid.hex";

    private EdidRules() {}

    static void check(Review review) {
        byte[] bytes = review.panel().edid().bytes();
        if (bytes.length == 0) {
            return;
        }
        Edid edid = PanelCheck.listed(review.panel()).orElse(null);
        if (edid == null || bytes.length % Edid.BLOCK != 0) {
            review.error(
                    "edid-form",
                    PATH,
                    "An EDID is whole blocks of 128 bytes and starts with 00 FF FF FF FF FF FF 00;" + " the "
                            + bytes.length + " bytes listed are not one.");
            return;
        }
        for (Finding finding : edid.findings()) {
            if (finding.severity() == Finding.Severity.ERROR) {
                review.error(finding.code(), PATH, finding.message());
            } else {
                review.warning(finding.code(), PATH, finding.message());
            }
        }
        List<DetailedTiming> timings = edid.timings();
        for (int i = 0; i < timings.size(); i++) {
            timing(review, i, timings.get(i).video());
        }
    }

    private static void timing(Review review, int index, VideoTiming timing) {
        Panel panel = review.panel();
        List<String> labels = panel.edid().timingModes();
        String name = "EDID timing " + (index + 1);
        List<String> fitting = panel.modes().stream()
                .filter(mode -> conflicts(timing, panel, mode).isEmpty())
                .map(Mode::name)
                .toList();
        if (panel.modes().isEmpty()) {
            review.couldNotCheck("the EDID's timings");
        } else if (index < labels.size()) {
            String label = labels.get(index);
            Optional<Mode> mode = panel.modes().stream()
                    .filter(each -> each.name().equals(label))
                    .findFirst();
            if (mode.isEmpty()) {
                review.warning(
                        "unknown-mode",
                        "edid.timingModes",
                        name + " is labelled " + label + ", but no mode has that name.");
            } else if (!fitting.contains(label)) {
                review.warning(
                        "edid-timing",
                        "modes." + label + "."
                                + conflicts(timing, panel, mode.get())
                                        .keySet()
                                        .iterator()
                                        .next(),
                        "%s is labelled %s, but has %s.%s"
                                .formatted(
                                        name,
                                        label,
                                        Review.list(conflicts(timing, panel, mode.get())
                                                .values()),
                                        fitting.isEmpty() ? "" : " It fits " + Review.list(fitting) + "."));
            }
        } else if (fitting.isEmpty()) {
            Mode nearest = Collections.min(panel.modes(), Comparator.comparingInt(mode -> conflicts(timing, panel, mode)
                    .size()));
            review.warning(
                    "edid-timing",
                    PATH,
                    "%s fits no mode. Against %s, it has %s."
                            .formatted(
                                    name,
                                    nearest.name(),
                                    Review.list(
                                            conflicts(timing, panel, nearest).values())));
        }
    }

    private static Map<String, String> conflicts(VideoTiming timing, Panel panel, Mode mode) {
        return ModeFit.of(timing, panel, mode).conflicts();
    }
}
