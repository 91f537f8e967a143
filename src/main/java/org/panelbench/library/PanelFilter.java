package org.panelbench.library;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.fit.host.HostFit;
import org.panelbench.fit.swap.Swap;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;

/**
 * Narrows the library. A criterion that is null or empty is not applied.
 *
 * @param words each must occur in the panel's name or description
 * @param supplyVolts what the board gives the LCD's logic
 * @param host what must be able to drive the panel
 * @param replaced the panel whose board it must suit with no change
 */
public record PanelFilter(
        String words,
        Set<Link.Type> links,
        Range sizeInch,
        @Nullable Double supplyVolts,
        @Nullable Double refreshHz,
        @Nullable Double minLuminanceCdM2,
        @Nullable Host host,
        @Nullable Panel replaced) {
    public static final PanelFilter NONE = new PanelFilter("", Set.of(), Range.NONE, null, null, null);

    public PanelFilter(
            String words,
            Set<Link.Type> links,
            Range sizeInch,
            @Nullable Double supplyVolts,
            @Nullable Double refreshHz,
            @Nullable Double minLuminanceCdM2) {
        this(words, links, sizeInch, supplyVolts, refreshHz, minLuminanceCdM2, null, null);
    }

    public PanelFilter suiting(@Nullable Host driver, @Nullable Panel original) {
        return new PanelFilter(words, links, sizeInch, supplyVolts, refreshHz, minLuminanceCdM2, driver, original);
    }

    /** From best to worst. */
    public enum Match {
        YES,
        /** The spec lacks a figure that the filter asks about. */
        UNKNOWN,
        NO;

        static Match of(boolean matches) {
            return matches ? YES : NO;
        }

        public Match and(Match other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    public Match match(Panel panel) {
        Match listed = onListings().apply(Listing.of(panel));
        return listed == Match.NO ? listed : listed.and(suits(panel));
    }

    /** All that a listing can tell. Where {@link #needsSpec}, {@link #suits} must agree. */
    public Function<Listing, Match> onListings() {
        String[] wanted =
                Stream.of(words.replace('×', 'x').split(" ")).map(Names::plain).toArray(String[]::new);
        return panel -> mentions(panel, wanted) && !hasOtherLink(panel)
                ? link(panel)
                        .and(size(panel))
                        .and(supply(panel))
                        .and(refresh(panel))
                        .and(luminance(panel))
                : Match.NO;
    }

    public boolean needsSpec() {
        return host != null || replaced != null;
    }

    /** The host and replacement checks, which take about a millisecond. */
    public Match suits(Panel panel) {
        return fits(panel).and(replaces(panel));
    }

    /** How many criteria are set, apart from the words. */
    public long criteria() {
        return Stream.of(
                        !links.isEmpty(),
                        sizeInch.hasLimit(),
                        supplyVolts != null,
                        refreshHz != null,
                        minLuminanceCdM2 != null,
                        host != null,
                        replaced != null)
                .filter(Boolean::booleanValue)
                .count();
    }

    private static boolean mentions(Listing panel, String[] wanted) {
        for (String word : wanted) {
            if (!panel.words().contains(word)) {
                return false;
            }
        }
        return true;
    }

    /** Spares reading a spec that the replacement check would refuse at once. */
    private boolean hasOtherLink(Listing panel) {
        Link.Type sent = replaced == null ? null : replaced.link().type();
        return sent != null && panel.link() != null && panel.link() != sent;
    }

    private Match link(Listing panel) {
        if (links.isEmpty()) {
            return Match.YES;
        }
        return panel.link() == null ? Match.UNKNOWN : Match.of(links.contains(panel.link()));
    }

    private Match size(Listing panel) {
        if (!sizeInch.hasLimit()) {
            return Match.YES;
        }
        Double inch = panel.sizeInch();
        // To the tenth of an inch that the library shows.
        return inch == null
                ? Match.UNKNOWN
                : Match.of(sizeInch.allows(inch) || sizeInch.allows(Math.round(inch * 10) / 10.0));
    }

    private Match supply(Listing panel) {
        return supplyVolts == null ? Match.YES : best(panel.lcdVolts(), volts -> takes(volts, supplyVolts));
    }

    private Match refresh(Listing panel) {
        return refreshHz == null ? Match.YES : best(panel.modes(), mode -> takes(mode, refreshHz));
    }

    /** A mode that states no rate takes those that its clock range gives at the typical totals, and perhaps more. */
    private static Match takes(Listing.Rates mode, double hz) {
        Double clocks = mode.hTotal();
        Double lines = mode.vTotal();
        if (!mode.refreshHz().isEmpty() || clocks == null || lines == null) {
            return takes(mode.refreshHz(), hz);
        }
        return takes(mode.clockMHz(), hz * clocks * lines / 1e6) == Match.YES ? Match.YES : Match.UNKNOWN;
    }

    private Match luminance(Listing panel) {
        if (minLuminanceCdM2 == null) {
            return Match.YES;
        }
        Double stated = panel.luminanceCdM2();
        if (stated == null) {
            return panel.openCell() ? Match.NO : Match.UNKNOWN;
        }
        return Match.of(stated >= minLuminanceCdM2);
    }

    private Match replaces(Panel panel) {
        if (replaced == null) {
            return Match.YES;
        }
        return switch (Swap.of(replaced, panel).verdict()) {
            case DROP_IN -> Match.YES;
            case CANNOT_TELL -> Match.UNKNOWN;
            case NEEDS_CHANGES, WILL_DAMAGE, INCOMPATIBLE -> Match.NO;
        };
    }

    private Match fits(Panel panel) {
        if (host == null) {
            return Match.YES;
        }
        HostFit.Verdict verdict = HostFit.of(panel, host, Plan.EMPTY).verdict();
        return verdict == HostFit.Verdict.CANNOT_TELL ? Match.UNKNOWN : Match.of(verdict.works());
    }

    private static <T> Match best(List<T> options, Function<T, Match> match) {
        return options.stream().map(match).min(Comparator.naturalOrder()).orElse(Match.UNKNOWN);
    }

    /** A range vouches only for what lies between its stated members. */
    private static Match takes(Range range, double value) {
        Range vouched = new Range(
                range.min() != null ? range.min() : range.typ(), null, range.max() != null ? range.max() : range.typ());
        if (vouched.min() != null && vouched.max() != null && vouched.allows(value)) {
            return Match.YES;
        }
        return range.allows(value) ? Match.UNKNOWN : Match.NO;
    }
}
