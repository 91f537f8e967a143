package org.panelbench.review;

import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Display;
import org.panelbench.spec.Mechanical;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Packing;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;
import org.panelbench.spec.Size;

/** Sizes and weights: pitch, diagonal, outline and packing. */
final class BodyRules {
    private static final double MM_PER_INCH = 25.4;
    private static final double PITCH_TOLERANCE = 0.002;
    /** A diagonal is often the size class: 15.6 inches for 15.55. */
    private static final double DIAGONAL_TOLERANCE = 0.01;

    private static final int SUB_PIXELS = 3;

    private BodyRules() {}

    static void check(Review review) {
        Display display = review.panel().display();
        Size area = display.activeAreaMm();
        Size pitch = display.pitchMm();
        Pixels pixels = display.pixels();
        if (area == null || pitch == null || pixels == null) {
            review.couldNotCheck("pitch against active area");
        } else {
            pitch(review, "horizontal", pitch.h(), area.h(), pixels.h());
            pitch(review, "vertical", pitch.v(), area.v(), pixels.v());
        }
        diagonal(review, display.diagonalInch(), area);
        Mechanical body = review.panel().mechanical();
        inside(review, "active area", area, "outline", body.outlineMm(), "outlineMm");
        inside(review, "active area", area, "bezel opening", body.bezelOpeningMm(), "bezelOpeningMm");
        inside(review, "bezel opening", body.bezelOpeningMm(), "outline", body.outlineMm(), "outlineMm");
        packing(review, review.panel().packing(), body.weightG());
    }

    private static void pitch(Review review, String direction, double pitchMm, double lengthMm, int pixels) {
        Printed actual = Printed.of(lengthMm).times(1.0 / pixels).within(PITCH_TOLERANCE);
        if (Printed.of(pitchMm).meets(actual)) {
            return;
        }
        String message = "The %s pitch is given as %s, but %s over %s pixels is %s mm."
                .formatted(
                        direction,
                        Numbers.text(pitchMm, "mm"),
                        Numbers.text(lengthMm, "mm"),
                        pixels,
                        Numbers.rounded(lengthMm / pixels, 5));
        if (Printed.of(pitchMm).times(SUB_PIXELS).meets(actual)) {
            review.note("sub-pixel-pitch", "display.pitchMm", message + " The figure is the sub-pixel's pitch.");
        } else {
            review.warning("pitch", "display.pitchMm", message);
        }
    }

    private static void diagonal(Review review, @Nullable Double inch, @Nullable Size area) {
        if (inch == null || area == null) {
            review.couldNotCheck("diagonal against active area");
            return;
        }
        double actual = Math.hypot(area.h(), area.v()) / MM_PER_INCH;
        if (!Printed.of(inch).meets(new Printed(actual, actual).within(DIAGONAL_TOLERANCE))) {
            review.warning(
                    "diagonal",
                    "display.diagonalInch",
                    "The diagonal is given as %s inches, but that of the %s active area is %s."
                            .formatted(Numbers.text(inch), area.text("mm"), Numbers.rounded(actual, 2)));
        }
    }

    private static void inside(
            Review review,
            String innerName,
            @Nullable Size inner,
            String outerName,
            @Nullable Size outer,
            String field) {
        if (inner != null
                && outer != null
                && (inner.h() > Printed.of(outer.h()).high()
                        || inner.v() > Printed.of(outer.v()).high())) {
            review.error(
                    "size",
                    "mechanical." + field,
                    "The %s of %s does not fit in the %s of %s."
                            .formatted(innerName, inner.text("mm"), outerName, outer.text("mm")));
        }
    }

    private static void packing(Review review, Packing packing, Range weightG) {
        Integer perBox = packing.panelsPerBox();
        if (perBox == null) {
            return;
        }
        Double grams = weightG.typ() != null ? weightG.typ() : weightG.min();
        Double boxKg = packing.boxKg();
        if (grams != null
                && boxKg != null
                && perBox * grams / 1000 > Printed.of(boxKg).high()) {
            review.warning(
                    "packing-weight",
                    "packing.boxKg",
                    "A full box is given as %s, but its %s of %s alone weigh %s."
                            .formatted(
                                    Numbers.text(boxKg, "kg"), Numbers.count(perBox, "panel"),
                                    Numbers.text(grams / 1000, "kg"), Numbers.text(perBox * grams / 1000, "kg")));
        }
        Integer boxes = packing.boxesPerPallet();
        Integer perPallet = packing.panelsPerPallet();
        if (boxes != null && perPallet != null && (long) boxes * perBox != perPallet) {
            review.warning(
                    "packing-count",
                    "packing.panelsPerPallet",
                    "A pallet is given as %s panels, but %s boxes of %s are %s."
                            .formatted(perPallet, boxes, perBox, (long) boxes * perBox));
        }
    }
}
