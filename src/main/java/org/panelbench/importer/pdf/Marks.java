package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.panelbench.drawing.Box;

/** Gathers what a page draws, and turns it the way its text reads. */
final class Marks {
    private record Spot(String text, int direction, long x, long y) {
        static Spot of(Glyph glyph, int direction) {
            return new Spot(
                    glyph.text(),
                    Math.floorMod(direction, 4),
                    Math.round(glyph.left() / 2),
                    Math.round(glyph.baseline() / 2));
        }

        Spot moved(int dx, int dy) {
            return new Spot(text, direction, x + dx, y + dy);
        }
    }

    /** Far more than a full page of small print or an outline drawing has. */
    private static final int MAX_MARKS = 500_000;

    private final Box paper;
    private final List<List<Glyph>> byDirection =
            List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final Map<Spot, Glyph> taken = new HashMap<>();
    private final List<Box> rules = new ArrayList<>();
    private boolean hasPicture;

    Marks(Box paper) {
        this.paper = paper;
    }

    /** @param direction of the writing, in quarter turns clockwise; the glyph has been turned back by as many */
    void glyph(int direction, Glyph glyph) {
        if (taken.size() < MAX_MARKS
                && new Turn(-direction).of(paper).contains(glyph.centerX(), glyph.centerY())
                && !isOverprint(direction, glyph)) {
            byDirection.get(Math.floorMod(direction, 4)).add(glyph);
        }
    }

    /** Printer drivers fake bold type by drawing a glyph several times, a hair apart. */
    private boolean isOverprint(int direction, Glyph glyph) {
        Spot spot = Spot.of(glyph, direction);
        for (int i = 0; i < 9; i++) {
            Glyph twin = taken.get(spot.moved(i % 3 - 1, i / 3 - 1));
            if (twin != null
                    && Math.abs(twin.baseline() - glyph.baseline()) < 0.25 * glyph.size()
                    && Math.abs(twin.left() - glyph.left()) <= 0.4 * (glyph.right() - glyph.left())) {
                return true;
            }
        }
        taken.put(spot, glyph);
        return false;
    }

    /** Edited PDFs keep the old value under a white patch, with the new one on top. */
    void whiteOut(Box patch, Predicate<Box> unclipped) {
        for (int direction = 0; direction < 4; direction++) {
            Turn turn = new Turn(direction);
            Box area = turn.back().of(patch);
            byDirection
                    .get(direction)
                    .removeIf(glyph -> area.contains(glyph.centerX(), glyph.baseline() - 0.6 * glyph.size())
                            && area.contains(glyph.centerX(), glyph.baseline())
                            && unclipped.test(turn.of(glyph.box()))
                            && taken.remove(Spot.of(glyph, turn.quarters()), glyph));
        }
    }

    void rule(Box box) {
        if (rules.size() < MAX_MARKS) {
            rules.add(box);
        }
    }

    void picture() {
        hasPicture = true;
    }

    /** @param rotation the quarter turns clockwise with which the page is shown */
    Page page(int number, int rotation) {
        int main = IntStream.range(0, 4)
                .boxed()
                .max(Comparator.comparingInt(
                        direction -> byDirection.get(direction).size()))
                .orElseThrow();
        Turn turn = new Turn(-main);
        List<Rule> level = new ArrayList<>();
        List<Rule> upright = new ArrayList<>();
        for (Box drawn : rules) {
            Box box = turn.of(drawn);
            if (box.width() >= 0.8 * box.height()) {
                level.add(new Rule(box.centerY(), box.x(), box.right()));
            }
            if (box.height() >= 0.8 * box.width()) {
                upright.add(new Rule(box.centerX(), box.y(), box.bottom()));
            }
        }
        List<Page.Label> sideways = new ArrayList<>();
        for (int offset = 1; offset < 4; offset++) {
            for (TextLine line : TextLines.of(byDirection.get((main + offset) % 4))) {
                for (TextLine phrase : line.phrases()) {
                    sideways.add(new Page.Label(phrase.text(), new Turn(offset).of(phrase.box())));
                }
            }
        }
        return new Page(
                number,
                turn.of(paper),
                new Turn(main + rotation),
                byDirection.get(main),
                sideways,
                Rule.joined(level),
                Rule.joined(upright),
                hasPicture);
    }
}
