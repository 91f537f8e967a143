package org.panelbench.library;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.fit.host.HostFit;
import org.panelbench.fit.swap.Swap;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Display;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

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
    }

    public Match match(Panel panel) {
        return mentionsWords(panel)
                ? Collections.max(List.of(
                        link(panel),
                        size(panel),
                        supply(panel),
                        refresh(panel),
                        luminance(panel),
                        fits(panel),
                        replaces(panel)))
                : Match.NO;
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

    private boolean mentionsWords(Panel panel) {
        if (words.isBlank()) {
            return true;
        }
        Display display = panel.display();
        String text = Names.plain(panel.title()
                + panel.link().text()
                + display.technology()
                + display.application()
                + light(panel.backlight())
                + (display.pixels() == null
                        ? ""
                        : display.pixels().h() + "x" + display.pixels().v()));
        return Stream.of(words.replace('×', 'x').split(" ")).map(Names::plain).allMatch(text::contains);
    }

    private static String light(Backlight light) {
        return light.kind() == null
                ? ""
                : switch (light.kind()) {
                    case NONE -> "open cell";
                    case WITH_DRIVER -> "LED driver";
                    case BARE_LEDS -> "bare LEDs";
                };
    }

    private Match link(Panel panel) {
        if (links.isEmpty()) {
            return Match.YES;
        }
        return panel.link().type() == null
                ? Match.UNKNOWN
                : Match.of(links.contains(panel.link().type()));
    }

    private Match size(Panel panel) {
        if (!sizeInch.hasLimit()) {
            return Match.YES;
        }
        Double inch = panel.display().sizeInch();
        // To the tenth of an inch that the library shows.
        return inch == null
                ? Match.UNKNOWN
                : Match.of(sizeInch.allows(inch) || sizeInch.allows(Math.round(inch * 10) / 10.0));
    }

    private Match supply(Panel panel) {
        return supplyVolts == null
                ? Match.YES
                : anyTakes(panel.supplies(Supply.Feeds.LCD).stream().map(Supply::volts), supplyVolts);
    }

    private Match refresh(Panel panel) {
        return refreshHz == null
                ? Match.YES
                : panel.modes().stream()
                        .map(mode -> takes(mode, refreshHz))
                        .min(Comparator.naturalOrder())
                        .orElse(Match.UNKNOWN);
    }

    /** A mode that states no rate takes those that its clock range gives at the typical totals, and perhaps more. */
    private static Match takes(Mode mode, double hz) {
        Double clocks = mode.hTotal().typ();
        Double lines = mode.vTotal().typ();
        if (!mode.refreshHz().isEmpty() || clocks == null || lines == null) {
            return takes(mode.refreshHz(), hz);
        }
        return takes(mode.clockMHz(), hz * clocks * lines / 1e6) == Match.YES ? Match.YES : Match.UNKNOWN;
    }

    private Match luminance(Panel panel) {
        if (minLuminanceCdM2 == null) {
            return Match.YES;
        }
        Range luminance = panel.optics().luminanceCdM2();
        Double stated = luminance.typ() != null ? luminance.typ() : luminance.min();
        if (stated == null) {
            return panel.backlight().kind() == Backlight.Kind.NONE ? Match.NO : Match.UNKNOWN;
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

    private static Match anyTakes(Stream<Range> ranges, double value) {
        return ranges.map(range -> takes(range, value))
                .min(Comparator.naturalOrder())
                .orElse(Match.UNKNOWN);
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
