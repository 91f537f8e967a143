package org.panelbench.importer.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.cells.Values;
import org.panelbench.importer.document.Block;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Size;

/** The picture's geometry, each figure checked against the others, and its colours. */
final class DisplayFacts {
    private static final Field PIXELS = new Field("/display/pixels", "Display", "Resolution");
    private static final Field AREA = new Field("/display/activeAreaMm", "Display", "Active area");
    private static final Field PITCH = new Field("/display/pitchMm", "Display", "Pixel pitch");
    private static final Field DIAGONAL = new Field("/display/diagonalInch", "Display", "Diagonal");
    private static final Field BITS = new Field("/display/bitsPerColor", "Display", "Bits per colour");
    private static final List<Field> WORDS = List.of(
            new Field("/display/technology", "Display", "Technology"),
            new Field("/display/arrangement", "Display", "Pixel arrangement"),
            new Field("/display/operatingMode", "Display", "Operating mode"),
            new Field("/display/surface", "Display", "Surface"));

    private static final double MM_PER_INCH = 25.4;
    /** Pitches are printed to as few as two digits. */
    private static final double PITCH_SLACK = 0.02;
    /** Diagonals are rounded to a selling size. */
    private static final double DIAGONAL_SLACK = 0.04;
    /** How far from square a pixel can be. */
    private static final double SQUARE_SLACK = 0.25;

    private static final Pattern INCHES = Pattern.compile("(\\d+(?:\\.\\d+)?)[ -]?(?:inch|[\"”″]|''|′′|’’)");
    private static final Map<Integer, Pattern> COLOURS = Map.of(
            6, Pattern.compile("\\b262(?:[ ,.]?144| ?k)"),
            8, Pattern.compile("\\b16(?:[.,][1278]\\d? ?m|[ ,.]?777|,194| ?m)"),
            10, Pattern.compile("\\b1[.,]0[67]\\d? ?[bg]|\\b1,?073"));
    private static final Pattern BIT_COUNT = Pattern.compile("\\D*(6|8|10)[ -]?bits?\\b(?!.*frc).*");

    private DisplayFacts() {}

    static void read(List<Statement> statements, DraftBuilder draft) {
        List<Dimensions> areas = Dimensions.all(statements, "active area").stream()
                .filter(area -> Math.min(area.h(), area.v()) >= 5 && Math.max(area.h(), area.v()) < 3000)
                .toList();
        Dimensions pixels = pixels(statements, areas, draft);
        List<Dimensions> pitches = pitches(statements);
        Dimensions area = areas.stream()
                .filter(each ->
                        pixels != null && pitches.stream().anyMatch(pitch -> dotsPerPixel(pitch, pixels, each) > 0))
                .findFirst()
                .orElse(areas.isEmpty() ? null : areas.get(0));
        boolean diagonalAgrees = diagonal(statements, area, draft);
        boolean pitchAgrees = pixels != null && area != null && pitch(pitches, pixels, area, draft);
        if (area == null) {
            return;
        }
        if (pixels != null && !isSquare(pixels.h(), pixels.v(), area) && !pitchAgrees) {
            AREA.leaveOut(draft, area.from(), "has another shape than the resolution");
        } else if (pixels != null && !pitches.isEmpty() && !pitchAgrees && !diagonalAgrees) {
            AREA.leaveOut(draft, area.from(), "is not the pitch times the resolution");
        } else {
            AREA.put(draft, area.size(), area.from());
        }
    }

    static void readColoursAndWords(List<Statement> statements, DraftBuilder draft) {
        for (Statement statement : statements) {
            if (statement.is("colours") && !draft.has(BITS.pointer())) {
                bits(statement, draft);
            }
            for (Field field : WORDS) {
                if (statement.row().passage().block() instanceof Block.Table
                        && statement.is(field.pointer())
                        && statement.text().matches("(?=.*[A-Za-z]{3}).{3,100}")
                        && !Values.isTbd(statement.text())
                        && !draft.has(field.pointer())) {
                    field.put(draft, statement.text(), statement);
                }
            }
        }
    }

    private static @Nullable Dimensions pixels(List<Statement> statements, List<Dimensions> areas, DraftBuilder draft) {
        for (Dimensions each : Dimensions.all(statements, "pixels")) {
            if (each.h() % 1 != 0
                    || each.v() % 1 != 0
                    || Math.min(each.h(), each.v()) < 32
                    || Math.max(each.h(), each.v()) > 16384) {
                continue;
            }
            boolean dots = each.h() % 3 == 0
                    && !areas.isEmpty()
                    && isSquare(each.h() / 3, each.v(), areas.get(0))
                    && !isSquare(each.v(), each.h(), areas.get(0));
            Dimensions pixels = dots ? new Dimensions(each.h() / 3, each.v(), null, each.from()) : each;
            PIXELS.put(draft, new Pixels((int) pixels.h(), (int) pixels.v()), each.from());
            if (dots) {
                draft.note(PIXELS.pointer(), each.from().quote() + " counts three dots to a pixel.");
            }
            return pixels;
        }
        return null;
    }

    private static List<Dimensions> pitches(List<Statement> statements) {
        List<Dimensions> pitches = new ArrayList<>(Dimensions.all(statements, "pitch"));
        for (Statement statement : statements) {
            List<Double> figures = statement.is("pitch") ? Dimensions.figures(statement, false) : List.of();
            if (figures.size() == 1) {
                pitches.add(new Dimensions(figures.get(0), figures.get(0), null, statement));
            }
        }
        return pitches;
    }

    private static boolean pitch(List<Dimensions> pitches, Dimensions pixels, Dimensions area, DraftBuilder draft) {
        for (Dimensions pitch : pitches) {
            int dots = dotsPerPixel(pitch, pixels, area);
            if (dots > 0) {
                double h = BigDecimal.valueOf(pitch.h())
                        .multiply(BigDecimal.valueOf(dots))
                        .doubleValue();
                PITCH.put(draft, new Size(h, pitch.v()), pitch.from());
                if (dots > 1) {
                    draft.note(PITCH.pointer(), pitch.from().quote() + " is the pitch of a dot, three to a pixel.");
                }
                return true;
            }
            PITCH.leaveOut(draft, pitch.from(), "is not the active area divided by the resolution");
        }
        return false;
    }

    /** 1 or 3 where pitch times resolution is the area, otherwise 0. */
    private static int dotsPerPixel(Dimensions pitch, Dimensions pixels, Dimensions area) {
        return IntStream.of(1, 3)
                .filter(dots -> near(pitch.h() * dots * pixels.h(), area.h(), PITCH_SLACK)
                        && near(pitch.v() * pixels.v(), area.v(), PITCH_SLACK))
                .findFirst()
                .orElse(0);
    }

    /** Returns whether a stated diagonal bears out the area. */
    private static boolean diagonal(List<Statement> statements, @Nullable Dimensions area, DraftBuilder draft) {
        for (Statement statement : statements) {
            Double inches = statement.is("diagonal") ? inches(statement, area != null) : null;
            if (inches == null || inches < 0.5 || inches > 130) {
                continue;
            }
            if (area == null || near(inches * MM_PER_INCH, Math.hypot(area.h(), area.v()), DIAGONAL_SLACK)) {
                DIAGONAL.put(draft, Math.round(inches * 100) / 100.0, statement);
                return area != null;
            }
            DIAGONAL.leaveOut(draft, statement, "is not the diagonal of the active area");
        }
        return false;
    }

    /** A figure without a unit is taken for inches only where the active area can bear it out. */
    private static @Nullable Double inches(Statement statement, boolean checkable) {
        Matcher inches = INCHES.matcher(Texts.key(statement.text()));
        if (inches.find()) {
            return Double.valueOf(inches.group(1));
        }
        return Values.in(
                statement.text().replaceAll("(?i)\\(?diagonal\\)?", ""),
                checkable && statement.row().unit().isEmpty()
                        ? "inch"
                        : statement.row().unit(),
                "inch");
    }

    private static void bits(Statement statement, DraftBuilder draft) {
        String text = Texts.key(statement.text());
        List<Integer> depths = COLOURS.entrySet().stream()
                .filter(depth -> depth.getValue().matcher(text).find())
                .map(Map.Entry::getKey)
                .toList();
        Matcher count = BIT_COUNT.matcher(text);
        if (depths.size() > 1) {
            BITS.leaveOut(draft, statement, "names more than one depth");
        } else if (depths.size() == 1 || count.matches()) {
            BITS.put(draft, depths.isEmpty() ? Integer.valueOf(count.group(1)) : depths.get(0), statement);
        }
    }

    private static boolean isSquare(double columns, double rows, Dimensions area) {
        return near(area.h() / columns, area.v() / rows, SQUARE_SLACK);
    }

    private static boolean near(double a, double b, double slack) {
        return Math.abs(a - b) <= slack * b;
    }
}
