package org.panelbench.ui.editor;

import java.util.List;
import java.util.Locale;
import org.panelbench.spec.Caution;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Optics;
import org.panelbench.ui.form.Form;

/** The fields for what a panel is: its name, size, optics and the datasheet's prose. */
final class BodyForms {
    static final String SOURCE = "Datasheet section";

    private BodyForms() {}

    static void general(Form form) {
        form.text("Maker", "maker")
                .text("Model", "model")
                .group("Datasheet", "datasheet", sheet -> sheet.text("Revision", "revision")
                        .text("Date", "date")
                        .flag("Preliminary", "preliminary")
                        .text(SOURCE, "source"))
                .hint("Only the maker and the model are required. Leave out what the datasheet does not state: it is"
                        + " reported as not checked. The button beside a value records its source, a note, or that it"
                        + " is TBD, not applicable or inferred.");
    }

    static void display(Form form) {
        form.group("Picture", "display", display -> display.number("Diagonal", "diagonalInch", "in")
                        .size("Resolution", "pixels", "px")
                        .size("Active area", "activeAreaMm", "mm")
                        .size("Pixel pitch", "pitchMm", "mm")
                        .whole("Bits per colour", "bitsPerColor", "")
                        .text("Technology", "technology")
                        .text("Pixel arrangement", "arrangement")
                        .text("Operating mode", "operatingMode")
                        .text("Surface", "surface")
                        .text("Application", "application")
                        .text(SOURCE, "source"))
                .group("Body", "mechanical", body -> body.size("Outline", "outlineMm", "mm")
                        .range("Depth", "depthMm", "mm")
                        .size("Bezel opening", "bezelOpeningMm", "mm")
                        .range("Weight", "weightG", "g")
                        .text(SOURCE, "source"));
    }

    static void optics(Form form) {
        form.range("Luminance", "luminanceCdM2", "cd/m²")
                .range("Contrast ratio", "contrast", "")
                .range("Uniformity", "uniformity", "")
                .choice("Uniformity is", "uniformityAs", Optics.UniformityAs.class, as -> switch (as) {
                    case MAX_OVER_MIN -> "Brightest / darkest";
                    case MIN_OVER_MAX_PERCENT -> "Darkest / brightest, in %";
                })
                .range("Response time", "responseMs", "ms")
                .choice("Response time is", "responseAs", Optics.ResponseAs.class)
                .range("Colour gamut", "gamutPercent", "%")
                .choice("Gamut is a share of", "gamutAs", Optics.GamutAs.class, as -> switch (as) {
                    case NTSC_XY -> "NTSC, in CIE 1931 xy";
                    case NTSC_UV -> "NTSC, in CIE 1976 u'v'";
                    case SRGB -> "sRGB";
                })
                .range("Transmittance", "transmittancePercent", "%")
                .text(SOURCE, "source")
                .group("Chromaticity, CIE 1931", colours -> {
                    for (String colour : List.of("Red", "Green", "Blue", "White")) {
                        String member = colour.toLowerCase(Locale.ROOT);
                        colours.range(colour + " x", member + "/x", "").range(colour + " y", member + "/y", "");
                    }
                    colours.text("Illuminant", "illuminant");
                })
                .group("Viewing angles", view -> view.range("Left", "viewLeftDeg", "°")
                        .range("Right", "viewRightDeg", "°")
                        .range("Up", "viewUpDeg", "°")
                        .range("Down", "viewDownDeg", "°"))
                .group("In 3D mode", "stereo", stereo -> stereo.range("Luminance", "luminanceCdM2", "cd/m²")
                        .choice("Luminance is", "luminanceAs", Optics.LuminanceAs.class)
                        .range("Crosstalk", "crosstalkPercent", "%")
                        .range("Viewing angle, up + down", "viewUpPlusDownDeg", "°")
                        .range("Viewing angle, up", "viewUpDeg", "°")
                        .range("Viewing angle, down", "viewDownDeg", "°")
                        .range("Uniformity", "uniformity", "")
                        .text(SOURCE, "source"));
    }

    static void packing(Form form) {
        form.whole("Panels per box", "panelsPerBox", "")
                .number("Box weight", "boxKg", "kg")
                .numbers("Box L, W, H in mm", "boxMm", "600, 400, 300")
                .whole("Boxes per pallet", "boxesPerPallet", "")
                .whole("Panels per pallet", "panelsPerPallet", "")
                .numbers("Pallet L, W, H in mm", "palletMm", "1200, 800, 140")
                .lines("Notes, one a line", "notes")
                .text(SOURCE, "source");
    }

    static void facts(Form form) {
        form.caption("Reliability tests", "reliability")
                .list("Test", "reliability", BodyForms::fact)
                .caption("Standards", "standards")
                .list("Standard", "standards", BodyForms::fact)
                .caption("Anything else that the datasheet states", "facts")
                .list("Fact", "facts", BodyForms::fact);
    }

    static void cautions(Form form) {
        form.caption("Cautions (electrical ones are printed on pinout sheets)", "cautions")
                .list("Caution", "cautions", caution -> caution.choice("Topic", "topic", Caution.Topic.class)
                        .paragraph("Text", "text")
                        .text(SOURCE, "source"))
                .caption("Where the datasheet disagrees with itself", "discrepancies")
                .list("Discrepancy", "discrepancies", conflict -> conflict.choice(
                                "Severity", "severity", Finding.Severity.class)
                        .text("Finding code", "code")
                        .paragraph("Message", "message")
                        .text("Value, such as supplies.VDD.watts", "path")
                        .text(SOURCE, "source"));
    }

    private static void fact(Form form) {
        form.text("Name", "name").paragraph("Text", "text").text(SOURCE, "source");
    }
}
