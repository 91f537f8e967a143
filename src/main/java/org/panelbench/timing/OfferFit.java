package org.panelbench.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/**
 * How a panel takes an offered timing, in the mode that suits it best.
 *
 * @param drive null where the timing cannot be put to this panel at all: another size, or a line that does not divide
 */
public record OfferFit(PanelMode table, @Nullable Drive drive, List<Finding> findings) {
    public static OfferFit of(Offer offer, Panel panel) {
        List<OfferFit> modes = PanelMode.of(panel).stream()
                .map(table -> in(table, offer.timing()))
                .toList();
        List<Drive> drives =
                modes.stream().map(OfferFit::drive).filter(Objects::nonNull).toList();
        Drive suited = drives.isEmpty() ? null : Drive.best(drives);
        OfferFit best = modes.stream()
                .filter(mode -> Objects.equals(mode.drive, suited))
                .findFirst()
                .orElseThrow();
        Optional<Finding> hint =
                offer.pasted() && Finding.anyError(best.findings) ? mixUp(panel, offer.timing()) : Optional.empty();
        List<Finding> findings = Stream.concat(best.findings.stream(), hint.stream())
                .map(finding -> finding.of(panel))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        return new OfferFit(best.table, best.drive, findings);
    }

    /** The counts of channels above one, each once. */
    public static List<Integer> channels(List<OfferFit> fits) {
        return fits.stream()
                .map(fit -> fit.table.pixelsPerClock())
                .filter(count -> count > 1)
                .distinct()
                .sorted()
                .toList();
    }

    public String summary() {
        if (drive == null) {
            return "Does not fit";
        }
        if (findings.isEmpty()) {
            return "In range";
        }
        if (findings.get(0).code().equals("timing.resolution")) {
            return "Other resolution";
        }
        boolean checked = Arrays.stream(Parameter.values())
                .anyMatch(row -> table.range(row).hasLimit());
        return switch (findings.get(0).severity()) {
            case ERROR -> "Out of range";
            case WARNING -> "Doubtful";
            case NOTE -> checked ? "Partly checked" : "Not checked";
        };
    }

    /** The plan with this as the panel's timing; unchanged where it does not fit. */
    public Plan keptIn(Plan plan) {
        return drive == null ? plan : TimingPlan.keep(plan, drive);
    }

    private static OfferFit in(PanelMode table, VideoTiming video) {
        Integer width = table.wholeActive(Axis.H);
        Integer height = table.wholeActive(Axis.V);
        int channels = table.pixelsPerClock();
        if ((width != null && width != video.hActive()) || (height != null && height != video.vActive())) {
            return refused(
                    table,
                    "timing.resolution",
                    "The timing is for %s × %s pixels, but the panel has %s × %s."
                            .formatted(
                                    video.hActive(),
                                    video.vActive(),
                                    Objects.toString(width, "?"),
                                    Objects.toString(height, "?")));
        }
        if (video.hTotal() % channels != 0) {
            int below = video.hTotal() / channels * channels;
            return refused(
                    table,
                    "timing.channels-uneven",
                    "A line of %s pixels does not divide among %s %ss. The nearest that do are %s and %s."
                            .formatted(video.hTotal(), channels, table.share(), below, below + channels));
        }
        try {
            return checked(new Drive(table, perChannel(video, channels)), video);
        } catch (BadInput impossible) {
            return refused(table, "timing.impossible", BadInput.sentence(impossible));
        }
    }

    private static OfferFit checked(Drive drive, VideoTiming video) {
        PanelMode table = drive.table();
        int channels = table.pixelsPerClock();
        List<Finding> findings = new ArrayList<>(drive.findings());
        // That hint is worded for figures typed per channel.
        findings.removeIf(finding -> finding.code().equals(ChannelHint.CODE));
        Porches h = drive.timing().hPorches();
        if (h != null && (video.hSync() % channels != 0 || video.hBack() % channels != 0)) {
            findings.add(Finding.warning(
                    "timing.porches-uneven",
                    "The H porches and sync of %s pixels do not divide among %s %ss. They are taken as %s clocks each."
                            .formatted(
                                    new Porches(video.hFront(), video.hSync(), video.hBack()).text(),
                                    channels,
                                    table.share(),
                                    h.text())));
        }
        return new OfferFit(table, drive, findings);
    }

    private static OfferFit refused(PanelMode table, String code, String message) {
        return new OfferFit(table, null, List.of(Finding.error(code, message)));
    }

    /** What the sync and the back porch lose to rounding goes to the front porch, so the line keeps its length. */
    private static Timing perChannel(VideoTiming video, int channels) {
        int total = video.hTotal() / channels;
        int sync = video.hSync() / channels;
        int back = video.hBack() / channels;
        int active = (video.hActive() - 1) / channels + 1;
        return new Timing(
                video.clockMHz() / channels,
                total,
                video.vTotal(),
                new Porches(total - active - sync - back, sync, back),
                new Porches(video.vFront(), video.vSync(), video.vBack()));
    }

    private static Optional<Finding> mixUp(Panel panel, VideoTiming video) {
        return PanelMode.of(panel).stream()
                .filter(table -> table.pixelsPerClock() > 1)
                .flatMap(table -> mixUp(table, video).stream())
                .findFirst()
                .map(message -> Finding.warning(ChannelHint.CODE, message));
    }

    /** Tries the ways in which a datasheet's figures for one channel end up in a timing for the whole picture. */
    private static Optional<String> mixUp(PanelMode table, VideoTiming video) {
        int channels = table.pixelsPerClock();
        String advice =
                " like the datasheet's for one %s. A modeline or a devicetree counts the whole picture: multiply by %s."
                        .formatted(table.share(), channels);
        if (Objects.equals(table.wholeActive(Axis.H), video.hActive() * channels)) {
            return Optional.of("The horizontal figures look" + advice);
        }
        if (suits(table, scaled(video, channels, 1))) {
            return Optional.of("The clock of " + Parameter.CLOCK.text(video.clockMHz()) + " looks" + advice);
        }
        return suits(table, scaled(video, channels, channels))
                ? Optional.of("The clock, the H porches and the H sync look" + advice)
                : Optional.empty();
    }

    private static boolean suits(PanelMode table, VideoTiming video) {
        return !Finding.anyError(in(table, video).findings);
    }

    private static VideoTiming scaled(VideoTiming video, int clock, int porches) {
        return new VideoTiming(
                video.clockMHz() * clock,
                video.hActive(),
                video.hFront() * porches,
                video.hSync() * porches,
                video.hBack() * porches,
                video.vActive(),
                video.vFront(),
                video.vSync(),
                video.vBack());
    }
}
