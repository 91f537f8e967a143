package org.panelbench.library;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Display;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/**
 * What lists, searches and quick filters need of a panel, so that a large library need not keep whole specs in memory.
 *
 * @param words what a search looks through, as {@link Names#plain} spells it
 * @param luminanceCdM2 the typical figure, or else the minimum
 * @param edidHex the EDID that the datasheet lists; empty where it lists none
 */
public record Listing(
        String key,
        String maker,
        String model,
        @Nullable Double sizeInch,
        @Nullable Pixels pixels,
        Link.@Nullable Type link,
        String linkText,
        String words,
        List<Range> lcdVolts,
        List<Rates> modes,
        @Nullable Double luminanceCdM2,
        boolean openCell,
        String edidHex) {

    /** How fast one mode runs, with its typical totals. */
    record Rates(Range refreshHz, Range clockMHz, @Nullable Double hTotal, @Nullable Double vTotal) {}

    static Listing of(Panel panel) {
        Range luminance = panel.optics().luminanceCdM2();
        return new Listing(
                panel.key(),
                panel.maker(),
                panel.model(),
                panel.display().sizeInch(),
                panel.display().pixels(),
                panel.link().type(),
                panel.link().text(),
                words(panel),
                panel.supplies(Supply.Feeds.LCD).stream().map(Supply::volts).toList(),
                panel.modes().stream()
                        .map(mode -> new Rates(
                                mode.refreshHz(),
                                mode.clockMHz(),
                                mode.hTotal().typ(),
                                mode.vTotal().typ()))
                        .toList(),
                luminance.typ() != null ? luminance.typ() : luminance.min(),
                panel.backlight().kind() == Backlight.Kind.NONE,
                String.join("", panel.edid().hex()).replace(" ", ""));
    }

    public String title() {
        return maker + " " + model;
    }

    public byte[] edid() {
        return HexFormat.of().parseHex(edidHex);
    }

    private static String words(Panel panel) {
        Display display = panel.display();
        Pixels pixels = display.pixels();
        return Names.plain(panel.title()
                + panel.link().text()
                + display.technology()
                + display.application()
                + light(panel.backlight())
                + (pixels == null ? "" : pixels.h() + "x" + pixels.v()));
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
}
