package org.panelbench.timing.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.TimingPlan;

/** What a panel's link carries in one mode, at a clock per channel. */
public record LinkBudget(PanelMode table, double clockMHz) {
    public static final List<Double> EDP_RATES_GBPS = List.of(1.62, 2.7, 5.4, 8.1);
    private static final List<Integer> EDP_LANES = List.of(1, 2, 4);

    public record Line(String name, String value) {}

    /** At the plan's timing, or else at the mode's typical clock. Empty where there is neither. */
    public static Optional<LinkBudget> of(Plan plan, Panel panel) {
        PanelMode table = TimingPlan.of(plan, panel).table(panel);
        return TimingPlan.current(plan, panel)
                .map(drive -> drive.timing().clockMHz())
                .or(() -> Optional.ofNullable(table.mode().clockMHz().typ()))
                .map(clock -> new LinkBudget(table, clock));
    }

    public boolean is(Link.Type type) {
        return link().type() == type;
    }

    public double pixelClockMHz() {
        return clockMHz * table.pixelsPerClock();
    }

    public @Nullable Integer bitsPerPixel() {
        Integer bits = table.panel().display().bitsPerColor();
        return bits == null ? null : 3 * bits;
    }

    /** An LVDS pair's rate. */
    public double pairMbps() {
        return LinkRates.lvdsPairMbps(clockMHz);
    }

    /** An LVDS slot's length. */
    public double bitNs() {
        return 1000 / pairMbps();
    }

    public SkewMargin margin() {
        return SkewMargin.at(link(), clockMHz);
    }

    /** The bits per pixel that are worth comparing on eDP. */
    public List<Integer> depths() {
        return Stream.of(18, 24, Objects.requireNonNullElse(bitsPerPixel(), 30))
                .distinct()
                .sorted()
                .toList();
    }

    /** Every eDP lane count and rate that the panel has, or the standard's where its spec is silent. */
    public List<LaneUse> lanes(int bitsPerPixel) {
        if (!is(Link.Type.EDP)) {
            return List.of();
        }
        int most = Objects.requireNonNullElse(link().channels(), 4);
        List<Double> rates = link().laneRatesGbps().isEmpty() ? EDP_RATES_GBPS : link().laneRatesGbps();
        return Stream.concat(EDP_LANES.stream().filter(lanes -> lanes < most), Stream.of(most))
                .flatMap(lanes ->
                        rates.stream().sorted().map(rate -> new LaneUse(lanes, rate, bitsPerPixel, pixelClockMHz())))
                .toList();
    }

    public List<Line> lines() {
        Integer bits = bitsPerPixel();
        Integer channels = link().channels();
        List<Line> lines = new ArrayList<>();
        lines.add(new Line("Interface", link().remark("type").mark(link().text())));
        lines.add(new Line(
                "Pixel clock",
                Numbers.rounded(pixelClockMHz(), 3) + " MHz"
                        + (table.pixelsPerClock() > 1
                                ? ", as " + table.pixelsPerClock() + " × " + Numbers.rounded(clockMHz, 3) + " MHz"
                                : "")));
        lines.add(new Line(
                "Video data rate",
                bits == null
                        ? "Unknown: the colour depth is not stated"
                        : gbps(LinkRates.videoGbps(pixelClockMHz(), bits)) + " at "
                                + table.panel().display().remark("bitsPerColor").mark(bits + " bits per pixel")
                                + ", blanking included"));
        if (is(Link.Type.LVDS)) {
            String all = "";
            if (bits != null && channels != null) {
                int pairs = channels * LinkRates.lvdsPairs(bits);
                all = "; " + gbps(pairs * pairMbps() / 1000) + " on all " + pairs + " data pairs";
            }
            lines.add(new Line("Bit rate per pair", Numbers.rounded(pairMbps(), 2) + " Mbit/s" + all));
            lines.add(new Line(
                    "Bit time",
                    Numbers.rounded(bitNs(), 3) + " ns, a seventh of the clock's " + Numbers.rounded(1000 / clockMHz, 3)
                            + " ns"));
            lines.add(new Line("Skew margin", margin().text()));
            if (link().channelSkewPs().hasLimit()) {
                lines.add(new Line(
                        "Skew between channels",
                        link().remark("channelSkewPs")
                                .mark(link().channelSkewPs().limits("ps"))));
            }
        } else if (is(Link.Type.RGB)) {
            lines.add(new Line(
                    "Clock period", Numbers.rounded(1000 / clockMHz, 3) + " ns, for one bit on each data line"));
        } else if (!is(Link.Type.EDP) && bits != null && channels != null) {
            lines.add(new Line(
                    "Video data per lane",
                    gbps(LinkRates.videoGbps(pixelClockMHz(), bits) / channels)
                            + ", before line coding and packet overhead"));
        }
        return lines;
    }

    public List<Finding> findings() {
        List<Finding> found = new ArrayList<>();
        Range allowed = table.mode().clockMHz();
        if (!allowed.allows(clockMHz)) {
            found.add(Finding.error(
                    "link.clock",
                    "The clock of " + Numbers.rounded(clockMHz, 3) + " MHz breaks the mode's limit: "
                            + allowed.limits("MHz") + "."));
        }
        if (is(Link.Type.EDP)) {
            found.addAll(laneFindings());
        } else if (!is(Link.Type.LVDS)) {
            found.add(Finding.note(
                    "link.unchecked",
                    link().text() + ": only the data rate is given. Data windows apply to LVDS, and lane use to eDP."));
        } else if (margin().basis() != SkewMargin.Basis.STATED) {
            found.add(Finding.note(
                    "link.margin-" + Names.of(margin().basis()),
                    "The skew margin at " + Numbers.rounded(clockMHz, 3) + " MHz is " + Names.of(margin().basis())
                            + ": " + margin().explanation() + "."));
        }
        return found.stream().map(finding -> finding.of(table.panel())).toList();
    }

    private List<Finding> laneFindings() {
        Integer bits = bitsPerPixel();
        if (bits == null || link().channels() == null || link().laneRatesGbps().isEmpty()) {
            return List.of(Finding.note(
                    "link.unchecked",
                    "The spec lacks "
                            + (bits == null
                                    ? "the depth"
                                    : link().channels() == null ? "the lane count" : "the lane rates")
                            + ", so every standard choice is shown. The panel may not take them all."));
        }
        List<LaneUse> uses = lanes(bits);
        LaneUse widest = uses.get(uses.size() - 1);
        if (widest.fit() == LaneUse.Fit.TOO_SLOW) {
            return List.of(Finding.error("link.too-slow", "Even on " + filled(widest) + "."));
        }
        return uses.stream()
                .filter(use -> use.fit() == LaneUse.Fit.NO_MARGIN)
                .map(use -> Finding.warning(
                        "link.no-margin", "On " + filled(use) + ", which leaves no margin for 0.5 % down-spread."))
                .toList();
    }

    private static String filled(LaneUse use) {
        return use.link() + ", " + use.bitsPerPixel() + "-bit video takes " + Numbers.rounded(use.percent(), 2)
                + " % of the link";
    }

    private static String gbps(double rate) {
        return Numbers.rounded(rate, 3) + " Gbit/s";
    }

    private Link link() {
        return table.panel().link();
    }
}
