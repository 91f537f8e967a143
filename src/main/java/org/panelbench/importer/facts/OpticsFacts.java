package org.panelbench.importer.facts;

import java.util.List;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.spec.Optics;
import org.panelbench.spec.Range;

/** Colour coordinates, and the optical figures that mean nothing without the way they were measured. */
final class OpticsFacts {
    private static final Field RESPONSE = new Field("/optics/responseMs", "Optics", "Response time", "ms", 0.5, 500);
    private static final Field GAMUT = new Field("/optics/gamutPercent", "Optics", "Gamut", "%", 20, 150);
    private static final Field RATIO = new Field("/optics/uniformity", "Optics", "Uniformity", "", 1, 2.5);
    private static final Field SHARE = new Field("/optics/uniformity", "Optics", "Uniformity", "%", 40, 100);

    /** Each with the part of the CIE 1931 diagram where a panel's colour of that name can lie. */
    private static final List<Colour> COLOURS = List.of(
            new Colour("red", 0.48, 0.76, 0.24, 0.43),
            new Colour("green", 0.12, 0.43, 0.45, 0.82),
            new Colour("blue", 0.08, 0.23, 0, 0.23),
            new Colour("white", 0.2, 0.4, 0.2, 0.43));

    private OpticsFacts() {}

    private record Colour(String name, double lowX, double highX, double lowY, double highY) {}

    static void read(List<Statement> statements, DraftBuilder draft) {
        for (Statement statement : statements) {
            if (!statement.inColumns()) {
                continue;
            }
            String words = statement.fullName();
            if (statement.is("response") && !draft.has(RESPONSE.pointer())) {
                response(statement, draft);
            } else if (statement.is("/optics/uniformity") && !draft.has(RATIO.pointer())) {
                boolean ratio = RATIO.isPlausible(statement.range(""));
                if ((ratio ? RATIO : SHARE).putRange(draft, statement.range(""), statement)) {
                    draft.set(
                            "/optics/uniformityAs",
                            ratio ? Optics.UniformityAs.MAX_OVER_MIN : Optics.UniformityAs.MIN_OVER_MAX_PERCENT);
                }
            } else if (Vocabulary.says(GAMUT.pointer(), words)
                    && !statement.range("").isEmpty()
                    && !draft.has(GAMUT.pointer())) {
                if (GAMUT.putRange(draft, statement.range(""), statement)) {
                    draft.set("/optics/gamutAs", gamutAs(words));
                }
            } else if (!statement.isUnder("backlight") || statement.isUnder("optical")) {
                COLOURS.forEach(colour -> coordinate(colour, statement, draft));
            }
        }
    }

    private static Optics.GamutAs gamutAs(String words) {
        if (words.contains("srgb")) {
            return Optics.GamutAs.SRGB;
        }
        return words.matches(".*(u ?['’′] ?v|1976).*") ? Optics.GamutAs.NTSC_UV : Optics.GamutAs.NTSC_XY;
    }

    private static void response(Statement statement, DraftBuilder draft) {
        boolean grey = Vocabulary.says("grey to grey", statement.fullName());
        if (!grey && !Vocabulary.says("rise plus fall", statement.fullName())) {
            RESPONSE.leaveOut(draft, statement, "is neither rise plus fall nor grey to grey");
        } else if (RESPONSE.putRange(draft, statement.range("ms"), statement)) {
            draft.set("/optics/responseAs", grey ? Optics.ResponseAs.GREY_TO_GREY : Optics.ResponseAs.RISE_PLUS_FALL);
        }
    }

    private static void coordinate(Colour colour, Statement statement, DraftBuilder draft) {
        char initial = colour.name().charAt(0);
        for (String axis : List.of("x", "y")) {
            String wording =
                    ".*(\\b(%1$sc?_? ?%2$s|%2$s_? ?%1$s)|%3$s.*\\b%2$s)\\W*".formatted(initial, axis, colour.name());
            boolean isX = axis.equals("x");
            Field field = new Field(
                    "/optics/" + colour.name() + "/" + axis,
                    "Optics",
                    "Chromaticity, " + colour.name() + " " + axis,
                    "",
                    isX ? colour.lowX() : colour.lowY(),
                    isX ? colour.highX() : colour.highY());
            if ((statement.name().matches(wording) || statement.fullName().matches(wording))
                    && !draft.has(field.pointer())) {
                Range range = Amounts.coordinate(statement.row());
                if (range.typ() != null || (range.min() != null && range.max() != null)) {
                    field.putRange(draft, range, statement);
                }
            }
        }
    }
}
