package org.panelbench.compare;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panelbench.spec.Datasheet;
import org.panelbench.spec.Display;
import org.panelbench.spec.Mechanical;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Packing;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Ratings;
import org.panelbench.spec.Size;

/** Rows about the picture area, the module's body, what it survives and how it ships. */
final class BodyRows {
    private static final double MM_PER_INCH = 25.4;
    private static final Part<Display> DISPLAY = Part.of("display", Panel::display);
    private static final Part<Mechanical> BODY = Part.of("mechanical", Panel::mechanical);

    private static final Measure PIXELS =
            DISPLAY.row("Resolution", (fields, display) -> fields.value("pixels", display.pixels(), Pixels::text));
    static final Measure AREA = DISPLAY.size("Active area", "activeAreaMm", Display::activeAreaMm);
    private static final Measure OUTLINE = BODY.size("Outline", "outlineMm", Mechanical::outlineMm);

    static final Measure DIAGONAL = DISPLAY.number("Diagonal", "diagonalInch", Display::diagonalInch, "in")
            .then((panel, stated) -> stated.state() == Reading.State.NOT_STATED ? diagonal(panel) : stated);
    static final Measure DENSITY =
            Measure.derived("Pixel density", BodyRows::density).higherIsBetter();
    static final Measure DEPTH = DISPLAY.number("Colour depth", "bitsPerColor", Display::bitsPerColor, "bit");

    private BodyRows() {}

    static List<Measure> display() {
        return List.of(
                DIAGONAL.always(),
                PIXELS.always(),
                AREA.always(),
                DISPLAY.size("Pixel pitch", "pitchMm", Display::pitchMm),
                DENSITY,
                DEPTH.higherIsBetter().always());
    }

    static List<Measure> construction() {
        return List.of(
                DISPLAY.text("Operating mode", "operatingMode", Display::operatingMode),
                DISPLAY.text("Surface", "surface", Display::surface),
                DISPLAY.text("Technology", "technology", Display::technology),
                DISPLAY.text("Pixel arrangement", "arrangement", Display::arrangement),
                DISPLAY.text("Application", "application", Display::application));
    }

    static List<Measure> mechanical() {
        return List.of(
                OUTLINE.always(),
                BODY.range("Depth", "depthMm", Mechanical::depthMm, "mm"),
                BODY.size("Bezel opening", "bezelOpeningMm", Mechanical::bezelOpeningMm),
                bezel("Bezel width, sides", Size::h),
                bezel("Bezel width, top and bottom", Size::v),
                BODY.range("Weight", "weightG", Mechanical::weightG, "g")
                        .then(BodyRows::cellAlone)
                        .lowerIsBetterForItsSize()
                        .always());
    }

    static List<Measure> ratings() {
        Part<Ratings> part = Part.of("ratings", Panel::ratings);
        return List.of(
                part.range("Operating temperature", "operatingC", Ratings::operatingC, "°C")
                        .always(),
                part.range("Storage temperature", "storageC", Ratings::storageC, "°C"),
                part.range("Operating humidity", "operatingHumidityPercent", Ratings::operatingHumidityPercent, "%"),
                part.range("Storage humidity", "storageHumidityPercent", Ratings::storageHumidityPercent, "%"),
                part.range("Surface temperature", "surfaceC", Ratings::surfaceC, "°C"),
                part.range("Driver surface temperature", "driverSurfaceC", Ratings::driverSurfaceC, "°C"),
                part.row("Signal voltage", BodyRows::signalRating),
                part.range("LED string current limit", "ledMa", Ratings::ledMa, "mA")
                        .needsLight(),
                part.number("ESD", "esdKv", Ratings::esdKv, "kV"));
    }

    static List<Measure> packing() {
        Part<Packing> part = Part.of("packing", Panel::packing);
        return List.of(
                part.number("Panels per box", "panelsPerBox", Packing::panelsPerBox, ""),
                part.number("Box weight", "boxKg", Packing::boxKg, "kg"),
                part.text("Box size", "boxMm", packing -> dimensions(packing.boxMm())),
                part.number("Boxes per pallet", "boxesPerPallet", Packing::boxesPerPallet, ""),
                part.number("Panels per pallet", "panelsPerPallet", Packing::panelsPerPallet, ""),
                part.text("Pallet size", "palletMm", packing -> dimensions(packing.palletMm())),
                part.text("Packing notes", "notes", packing -> String.join(" ", packing.notes())));
    }

    static List<Measure> datasheet() {
        Part<Datasheet> part = Part.of("datasheet", Panel::datasheet);
        return List.of(
                part.text("Datasheet revision", "revision", Datasheet::revision).always(),
                part.text("Datasheet date", "date", Datasheet::date).always(),
                Measure.of(
                                "Preliminary",
                                panel -> Reading.plain(panel.datasheet().preliminary() ? "yes" : "not marked so"))
                        .always());
    }

    /** An open cell lacks the backlight and frame that make up most of a module's weight, bezel and power. */
    static Reading cellAlone(Panel panel, Reading reading) {
        return Measure.isOpenCell(panel) ? reading.measured("open cell") : reading;
    }

    private static Reading diagonal(Panel panel) {
        return Reading.derived(
                "Calculated from the active area.", List.of(AREA.read().apply(panel)), () -> Reading.number(
                                Objects.requireNonNull(panel.display().sizeInch()), 2, "in")
                        .detailed("derived"));
    }

    private static Reading density(Panel panel) {
        Size area = panel.display().activeAreaMm();
        return Reading.derived(
                "Pixels along the diagonal, over its length.",
                List.of(
                        PIXELS.read().apply(panel),
                        (area == null ? DIAGONAL : AREA).read().apply(panel)),
                () -> {
                    Pixels pixels = Objects.requireNonNull(panel.display().pixels());
                    double inch = area == null
                            ? Objects.requireNonNull(panel.display().diagonalInch())
                            : Math.hypot(area.h(), area.v()) / MM_PER_INCH;
                    return Reading.number(Math.hypot(pixels.h(), pixels.v()) / inch, 1, "ppi");
                });
    }

    private static Measure bezel(String label, Function<Size, Double> side) {
        return Measure.derived(
                        label,
                        panel -> Reading.derived(
                                "Half of the outline less the active area: the mean of the two edges, which may differ.",
                                List.of(OUTLINE.read().apply(panel), AREA.read().apply(panel)),
                                () -> {
                                    double both = side.apply(Objects.requireNonNull(
                                                    panel.mechanical().outlineMm()))
                                            - side.apply(Objects.requireNonNull(
                                                    panel.display().activeAreaMm()));
                                    return both < 0
                                            ? Reading.notStated().noted("The outline is smaller than the active area.")
                                            : Reading.number(both / 2, 2, "mm");
                                }))
                .then(BodyRows::cellAlone)
                .lowerIsBetter();
    }

    private static Reading signalRating(Fields fields, Ratings ratings) {
        Reading fixed = fields.range("signalVolts", ratings.signalVolts(), "V");
        if (ratings.signalOverRail().isEmpty()) {
            return fixed;
        }
        Double margin = ratings.signalOverRailVolts();
        String ceiling = "≤ " + ratings.signalOverRail() + (margin == null ? "" : " + " + Numbers.text(margin, "V"));
        return fixed.state().hasValue() ? fixed.detailed(ceiling) : fields.text("signalOverRail", ceiling);
    }

    private static String dimensions(List<Double> mm) {
        return mm.isEmpty() ? "" : mm.stream().map(Numbers::text).collect(Collectors.joining(" × ", "", " mm"));
    }
}
