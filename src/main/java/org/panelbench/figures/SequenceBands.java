package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;

/** Finds each dimension a free place in the bands between the traces. Band n lies under trace n. */
final class SequenceBands {
    record Placed(SequenceDimension dimension, int band, int row, double textX) {
        private double textLeft() {
            return textX - dimension.textWidth() / 2;
        }

        private double textRight() {
            return textX + dimension.textWidth() / 2;
        }

        /** Arrows may meet tip to tip, but no text may stand over another's arrow or text. */
        private boolean collides(Placed other) {
            return band == other.band
                    && row == other.row
                    && Math.min(textLeft(), dimension.left())
                            < Math.max(other.textRight(), other.dimension.right()) - 0.01
                    && Math.min(other.textLeft(), other.dimension.left())
                            < Math.max(textRight(), dimension.right()) - 0.01;
        }
    }

    private final double width;
    private final List<Placed> placed = new ArrayList<>();

    SequenceBands(double width) {
        this.width = width;
    }

    /** Between its two traces where there is room, else beside them, else in a further row. */
    void add(SequenceDimension dimension, int fromTrace, int toTrace) {
        int upper = Math.min(fromTrace, toTrace);
        int lower = Math.max(fromTrace, toTrace);
        List<Integer> bands = new ArrayList<>(List.of(upper));
        for (int band = upper + 1; band <= Math.max(lower, upper + 1); band++) {
            if (band < lower || rows(band) > 0) {
                bands.add(band);
            }
        }
        if (upper > 0) {
            bands.add(upper - 1);
        }
        double half = dimension.textWidth() / 2;
        for (int row = 0; ; row++) {
            for (int band : bands) {
                for (double x : dimension.textPlaces()) {
                    Placed place = new Placed(dimension, band, row, Math.max(half, Math.min(width - half, x)));
                    if (placed.stream().noneMatch(place::collides)) {
                        placed.add(place);
                        return;
                    }
                }
            }
        }
    }

    List<Placed> placed() {
        return placed;
    }

    int rows(int band) {
        return placed.stream()
                .filter(place -> place.band() == band)
                .mapToInt(place -> place.row() + 1)
                .max()
                .orElse(0);
    }
}
