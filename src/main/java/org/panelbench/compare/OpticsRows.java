package org.panelbench.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Optics;
import org.panelbench.spec.Optics.Chromaticity;
import org.panelbench.spec.Optics.Stereo;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** Optical rows. Where makers measure differently, a figure is converted if it can be and labelled if not. */
final class OpticsRows {
    /** The triangle of the 1953 NTSC primaries in CIE 1931 xy. */
    private static final double NTSC_AREA = 0.1582;

    private static final Part<Optics> OPTICS = Part.of("optics", Panel::optics);

    static final Measure LUMINANCE = OPTICS.range("Luminance", "luminanceCdM2", Optics::luminanceCdM2, "cd/m²")
            .needsLight()
            .higherIsBetter();
    static final Measure CONTRAST =
            OPTICS.range("Contrast", "contrast", Optics::contrast, ":1").higherIsBetter();

    private OpticsRows() {}

    static List<Measure> flat() {
        return List.of(
                LUMINANCE.always(),
                CONTRAST.always(),
                OPTICS.row("Response time", OpticsRows::response)
                        .lowerIsBetter()
                        .always(),
                OPTICS.row("Uniformity, max/min", (fields, optics) -> uniformity(fields, optics.uniformity(), optics))
                        .lowerIsBetter(),
                angle("left", "viewLeftDeg", Optics::viewLeftDeg),
                angle("right", "viewRightDeg", Optics::viewRightDeg),
                angle("up", "viewUpDeg", Optics::viewUpDeg),
                angle("down", "viewDownDeg", Optics::viewDownDeg),
                OPTICS.range("Transmittance", "transmittancePercent", Optics::transmittancePercent, "%")
                        .higherIsBetter());
    }

    static List<Measure> colour() {
        return List.of(
                OPTICS.row("Gamut", OpticsRows::gamut).higherIsBetter(),
                Measure.derived("Gamut area against NTSC", panel -> gamutArea(panel.optics()))
                        .higherIsBetter(),
                OPTICS.row("Red x, y", (fields, optics) -> point(fields, "red", optics.red())),
                OPTICS.row("Green x, y", (fields, optics) -> point(fields, "green", optics.green())),
                OPTICS.row("Blue x, y", (fields, optics) -> point(fields, "blue", optics.blue())),
                OPTICS.row("White x, y", (fields, optics) -> point(fields, "white", optics.white())),
                OPTICS.text("Illuminant", "illuminant", Optics::illuminant));
    }

    static List<Measure> stereo() {
        Part<Stereo> part = Part.of("optics.stereo", panel -> panel.optics().stereo());
        return List.of(
                part.row("3D luminance", OpticsRows::stereoLuminance)
                        .needsLight()
                        .higherIsBetter(),
                part.range("3D crosstalk", "crosstalkPercent", Stereo::crosstalkPercent, "%")
                        .lowerIsBetter(),
                part.range("3D viewing angle, up plus down", "viewUpPlusDownDeg", Stereo::viewUpPlusDownDeg, "°"),
                part.range("3D viewing angle, up", "viewUpDeg", Stereo::viewUpDeg, "°"),
                part.range("3D viewing angle, down", "viewDownDeg", Stereo::viewDownDeg, "°"),
                Measure.of(
                                "3D uniformity, max/min",
                                panel -> uniformity(
                                        new Fields(panel.optics().stereo(), "optics.stereo"),
                                        panel.optics().stereo().uniformity(),
                                        panel.optics()))
                        .lowerIsBetter());
    }

    private static Measure angle(String side, String field, Function<Optics, Range> range) {
        return OPTICS.range("Viewing angle, " + side, field, range, "°").higherIsBetter();
    }

    private static Reading response(Fields fields, Optics optics) {
        Optics.ResponseAs method = optics.responseAs();
        return fields.range("responseMs", optics.responseMs(), "ms")
                .measured(
                        method == null
                                ? Reading.UNKNOWN_METHOD
                                : Names.of(method).replace('-', ' '));
    }

    private static Reading gamut(Fields fields, Optics optics) {
        Optics.GamutAs space = optics.gamutAs();
        return fields.range("gamutPercent", optics.gamutPercent(), "%")
                .measured(
                        space == null
                                ? Reading.UNKNOWN_METHOD
                                : switch (space) {
                                    case NTSC_XY -> "of NTSC in xy";
                                    case NTSC_UV -> "of NTSC in u'v'";
                                    case SRGB -> "of sRGB";
                                })
                .noted(optics.remark("gamutAs").note());
    }

    private static Reading uniformity(Fields fields, Range stated, Optics optics) {
        Reading printed = fields.range("uniformity", stated, "");
        if (optics.uniformityAs() == Optics.UniformityAs.MAX_OVER_MIN || stated.isEmpty()) {
            return printed;
        }
        if (optics.uniformityAs() == null
                || Stream.of(stated.min(), stated.typ(), stated.max())
                        .anyMatch(percent -> percent != null && percent < 1)) {
            return printed.measured(Reading.UNKNOWN_METHOD);
        }
        return fields.range("uniformity", new Range(ratio(stated.max()), ratio(stated.typ()), ratio(stated.min())), "")
                .convertedFrom("min/max of " + stated.text("%"));
    }

    private static @Nullable Double ratio(@Nullable Double percent) {
        return percent == null ? null : Double.valueOf(Numbers.rounded(100 / percent, 2));
    }

    private static Reading stereoLuminance(Fields fields, Stereo stereo) {
        Function<Range, Reading> read = range -> fields.range("luminanceCdM2", range, "cd/m²");
        Range stated = stereo.luminanceCdM2();
        if (stereo.luminanceAs() == null || stated.isEmpty()) {
            return read.apply(stated).measured(Reading.UNKNOWN_METHOD);
        }
        return switch (stereo.luminanceAs()) {
            case MEAN_OF_EYES -> read.apply(stated).measured("per eye");
            case WITHOUT_GLASSES ->
                read.apply(stated)
                        .measured("without glasses")
                        .noted(stereo.remark("luminanceAs").note());
            case SUM_OF_EYES ->
                read.apply(stated.times(0.5))
                        .measured("per eye")
                        .convertedFrom("sum of both eyes, " + stated.text("cd/m²"));
        };
    }

    private static Reading point(Fields fields, String colour, Chromaticity point) {
        if (point.x().typ() != null && point.y().typ() != null) {
            return fields.text(
                            colour,
                            Numbers.text(point.x().typ()) + ", "
                                    + Numbers.text(point.y().typ()))
                    .noted("Limits: x " + point.x().limits("") + ", y "
                            + point.y().limits("") + ".");
        }
        boolean absent = point.x().isEmpty() && point.y().isEmpty();
        return fields.text(
                colour,
                absent ? "" : "x " + point.x().text("") + ", y " + point.y().text(""));
    }

    private static Reading gamutArea(Optics optics) {
        Fields fields = new Fields(optics, "optics");
        List<Chromaticity> corners = List.of(optics.red(), optics.green(), optics.blue());
        return Reading.derived(
                "The triangle of the typical primaries over that of NTSC, in CIE 1931 xy.",
                List.of(
                        point(fields, "red", optics.red()),
                        point(fields, "green", optics.green()),
                        point(fields, "blue", optics.blue())),
                () -> {
                    double twice = 0;
                    for (int i = 0; i < 3; i++) {
                        Double x = corners.get(i).x().typ();
                        Double next = corners.get((i + 1) % 3).y().typ();
                        Double last = corners.get((i + 2) % 3).y().typ();
                        if (x == null || next == null || last == null) {
                            return Reading.notStated();
                        }
                        twice += x * (next - last);
                    }
                    return Reading.number(100 * Math.abs(twice) / 2 / NTSC_AREA, 1, "%")
                            .measured(optics.illuminant().isEmpty() ? "" : "illuminant " + optics.illuminant());
                });
    }
}
